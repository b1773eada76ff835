package io.lightnet.internal.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Splits rows into fields, with the quoting of RFC 4180 and no object for each row. White space
 * round a field is dropped unless it is inside the quotes.
 */
public final class Fields {
  /** The delimiter that stands for any run of white space. */
  public static final char BLANKS = ' ';

  private static final byte PLAIN = 0;
  private static final byte QUOTED = 1;
  private static final byte ESCAPED = 2;

  private static final int LONGEST_TUPLE = 200;

  private final char delimiter;
  private final int mostFields;
  private Slice line = new Slice();

  // Offsets count from the start of the line, which moves when a quoted field extends it.
  private int[] starts = new int[8];
  private int[] ends = new int[8];
  private byte[] kinds = new byte[8];
  private int count;
  private boolean spansLines;

  /** Splits at an ASCII character. */
  public Fields(char delimiter) {
    this(delimiter, Limits.COLUMNS);
  }

  /** As above, for rows of up to so many fields. */
  public Fields(char delimiter, int mostFields) {
    this.delimiter = delimiter;
    this.mostFields = mostFields;
  }

  /** Splits the current line, and reads on where a quoted field has a line break. */
  public void split(Lines lines) throws IOException {
    split(lines.line(), lines);
  }

  /** Splits the current line on trial, and says whether it was a well-formed row by itself. */
  public boolean trySplit(Slice text) throws IOException {
    try (Lines none = new Lines(InputStream.nullInputStream(), 0)) {
      split(text, none);
      return true;
    } catch (Malformed e) {
      return false;
    }
  }

  /** The number of fields. */
  public int count() {
    return count;
  }

  /** The number of fields, without the empty ones at the end. */
  public int filledCount() {
    int filled = count;
    while (filled > 0 && starts[filled - 1] == ends[filled - 1]) {
      filled--;
    }
    return filled;
  }

  /** Whether the row took more than one line. */
  public boolean spansLines() {
    return spansLines;
  }

  /** Whether a field stood in quotes. */
  public boolean isQuoted(int index) {
    return index < count && kinds[index] != PLAIN;
  }

  /** Moves a window onto a field, which is empty if the row is too short. */
  public Slice get(int index, Slice field) {
    if (index >= count) {
      return field.set(line.bytes(), 0, 0);
    }
    int from = line.from() + starts[index];
    int to = line.from() + ends[index];
    if (kinds[index] != ESCAPED) {
      return field.set(line.bytes(), from, to);
    }
    byte[] plain = new byte[to - from];
    int length = 0;
    for (int at = from; at < to; at += line.bytes()[at] == '"' ? 2 : 1) {
      plain[length++] = line.bytes()[at];
    }
    return field.set(plain, 0, length);
  }

  private void split(Slice text, Lines lines) throws IOException {
    line = text;
    count = 0;
    spansLines = false;
    int at = skipSpace(0);
    while (at < line.length()) {
      at = line.at(at) == '"' ? quoted(at + 1, lines) : plain(at);
      if (at < line.length()) {
        at = skipSpace(delimiter == BLANKS ? at : at + 1);
        if (at == line.length() && delimiter != BLANKS) {
          add(at, at, PLAIN);
        }
      }
    }
  }

  /** Takes a field, and returns the offset of the delimiter or the end of the line. */
  private int plain(int start) {
    byte[] bytes = line.bytes();
    int base = line.from();
    int to = line.to();
    int at = base + start;
    if (bytes[at] == '(' || bytes[at] == '[') {
      at = base + endOfTuple(start);
    }
    if (delimiter == BLANKS) {
      while (at < to && (bytes[at] > ' ' || Slice.spaceAt(bytes, at, to) == 0)) {
        at++;
      }
      add(start, at - base, PLAIN);
    } else {
      while (at < to && bytes[at] != delimiter) {
        at++;
      }
      add(start, Slice.trimmedEnd(bytes, base + start, at) - base, PLAIN);
    }
    return at - base;
  }

  /** Where brackets with a comma inside close, as in the name (0, 1); else the start. */
  private int endOfTuple(int start) {
    int depth = 0;
    boolean comma = false;
    for (int at = start; at < Math.min(line.length(), start + LONGEST_TUPLE); at++) {
      int next = line.at(at);
      comma |= next == ',';
      depth += next == '(' || next == '[' ? 1 : next == ')' || next == ']' ? -1 : 0;
      if (depth == 0 || next == '\t') {
        return comma && depth == 0 ? at : start;
      }
    }
    return start;
  }

  private int quoted(int start, Lines lines) throws IOException {
    long opened = lines.number();
    byte kind = QUOTED;
    int at = start;
    while (line.at(at) != '"' || line.at(at + 1) == '"') {
      if (at == line.length()) {
        if (at > Limits.LINE_BYTES / 2 || !lines.extend()) {
          throw Malformed.linesAgo(lines.number() - opened, "a quote is opened and never closed");
        }
        spansLines = true;
      } else if (line.at(at) == '"') {
        kind = ESCAPED;
        at += 2;
      } else {
        at++;
      }
    }
    add(start, at, kind);
    int next = skipSpace(at + 1);
    if (next < line.length()
        && (delimiter == BLANKS ? next == at + 1 : line.at(next) != delimiter)) {
      throw Malformed.linesAgo(
          lines.number() - opened,
          "text follows a closing quote; a quote inside a quoted field must be doubled");
    }
    return next;
  }

  private int skipSpace(int start) {
    byte[] bytes = line.bytes();
    int at = line.from() + start;
    while (at < line.to() && bytes[at] <= ' ' && (delimiter == BLANKS || bytes[at] != delimiter)) {
      int width = Slice.spaceAt(bytes, at, line.to());
      if (width == 0) {
        break;
      }
      at += width;
    }
    return at - line.from();
  }

  private void add(int start, int end, byte kind) {
    if (count == starts.length) {
      if (count >= mostFields) {
        throw new Malformed("the row has more than " + mostFields + " fields");
      }
      starts = Arrays.copyOf(starts, Math.min(mostFields, 2 * count));
      ends = Arrays.copyOf(ends, starts.length);
      kinds = Arrays.copyOf(kinds, starts.length);
    }
    starts[count] = start;
    ends[count] = end;
    kinds[count++] = kind;
  }
}
