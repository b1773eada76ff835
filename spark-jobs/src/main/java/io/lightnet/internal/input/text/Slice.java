package io.lightnet.internal.input.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A movable window on bytes of text: a line or a field. Parsing through it allocates nothing. */
public final class Slice {
  /** What text that is not UTF-8 is taken to be. */
  public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** Tells the user that it was. */
  public static final String NOT_UTF8 =
      "Text that is not UTF-8 was read as Windows-1252; --encoding names another character set.";

  private static final int SAFE_DIGITS = 18;
  private static final int LONGEST_NUMBER = 2_000;
  private static final int LONGEST_QUOTE = 60;

  private byte[] bytes = new byte[0];
  private int from;
  private int to;

  /** A window on a text. */
  public static Slice of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return new Slice().set(bytes, 0, bytes.length);
  }

  /** Moves the window. */
  public Slice set(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.from = from;
    this.to = to;
    return this;
  }

  /** Moves the window onto another. */
  public Slice set(Slice other) {
    return set(other.bytes, other.from, other.to);
  }

  byte[] bytes() {
    return bytes;
  }

  int from() {
    return from;
  }

  int to() {
    return to;
  }

  /** The number of bytes. */
  public int length() {
    return to - from;
  }

  /** Whether there are no bytes. */
  public boolean isEmpty() {
    return from == to;
  }

  /** The byte at an index, or -1 past the end. */
  public int at(int index) {
    return from + index < to ? bytes[from + index] & 0xff : -1;
  }

  /** Drops so many bytes from the front. */
  public void skip(int count) {
    from += count;
  }

  /** Moves so many bytes from the front into another window. */
  public Slice take(int count, Slice taken) {
    from += count;
    return taken.set(bytes, from - count, from);
  }

  /** The index of a byte, or -1. */
  public int indexOf(char wanted) {
    for (int i = from; i < to; i++) {
      if (bytes[i] == wanted) {
        return i - from;
      }
    }
    return -1;
  }

  /** Drops white space, no-break spaces included, from both ends. */
  public Slice trim() {
    to = trimmedEnd(bytes, from, to);
    return trimStart();
  }

  /** Drops white space from the front. */
  public Slice trimStart() {
    for (int width; from < to && (width = spaceAt(bytes, from, to)) > 0; ) {
      from += width;
    }
    return this;
  }

  /** Where some bytes end without their trailing white space. */
  static int trimmedEnd(byte[] text, int start, int end) {
    int at = end;
    while (start < at && text[at - 1] <= ' ') {
      if (isSpace(text[at - 1])) {
        at--;
      } else if (at - start >= 2 && spaceAt(text, at - 2, at) == 2) {
        at -= 2;
      } else {
        break;
      }
    }
    return at;
  }

  /** Moves the next word into another window, and says whether there was one. */
  public boolean takeWord(Slice word) {
    byte[] text = bytes;
    int start = trimStart().from;
    int at = start;
    while (at < to && (text[at] > ' ' || spaceAt(text, at, to) == 0)) {
      at++;
    }
    word.set(text, start, at);
    from = at;
    return at > start;
  }

  /** The width in bytes of the white space at an index, or 0. */
  static int spaceAt(byte[] text, int at, int end) {
    if (isSpace(text[at])) {
      return 1;
    }
    return text[at] == (byte) 0xC2 && at + 1 < end && text[at + 1] == (byte) 0xA0 ? 2 : 0;
  }

  private static boolean isSpace(byte b) {
    // 0x1A is the end-of-file mark of DOS.
    return b <= ' ' && (b == ' ' || b == '\t' || b == '\f' || b == 0x0B || b == 0x1A);
  }

  /** Whether this is a keyword, given in lower case, in any letter case. */
  public boolean is(String keyword) {
    if (length() != keyword.length()) {
      return false;
    }
    for (int i = 0; i < keyword.length(); i++) {
      int b = bytes[from + i];
      if ((b >= 'A' && b <= 'Z' ? b + ('a' - 'A') : b) != keyword.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The value of up to 18 digits, or -1 if this is anything else. */
  public long digits() {
    if (from == to || to - from > SAFE_DIGITS) {
      return -1;
    }
    long value = 0;
    for (int i = from; i < to; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /** As {@link #digits}, but -1 if there is a leading zero. */
  public long canonicalNumber() {
    return to - from > 1 && bytes[from] == '0' ? -1 : digits();
  }

  /**
   * Drops a {@link #canonicalNumber} and one of two bytes after it from the front, and returns its
   * value. Returns -1 if the front is anything else.
   */
  public long takeCanonicalNumber(char end, char otherEnd) {
    long value = 0;
    int at = from;
    while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
      value = 10 * value + bytes[at++] - '0';
    }
    int length = at - from;
    if (at == to
        || (bytes[at] != end && bytes[at] != otherEnd)
        || length == 0
        || length > SAFE_DIGITS
        || (length > 1 && bytes[from] == '0')) {
      return -1;
    }
    from = at + 1;
    return value;
  }

  /** The value of a decimal number, or NaN if this is anything else. */
  public double number() {
    if (from == to || to - from > LONGEST_NUMBER) {
      return Double.NaN;
    }
    // The parser also takes Java's literals, such as 1f and 0x1p3.
    byte last = bytes[to - 1];
    boolean hex = (at(1) | ' ') == 'x' || (at(2) | ' ') == 'x';
    if (((last < '0' || last > '9') && last != '.') || hex) {
      return Double.NaN;
    }
    try {
      return JavaDoubleParser.parseDouble(bytes, from, to - from);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** The text, or null if it is not UTF-8. */
  public @Nullable String utf8() {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf(0xFFFD) < 0) {
      return text;
    }
    byte[] again = text.getBytes(UTF_8);
    return Arrays.equals(again, 0, again.length, bytes, from, to) ? text : null;
  }

  /** The text, as UTF-8 or else as Windows-1252. */
  public String text() {
    String text = utf8();
    return text != null ? text : new String(bytes, from, to - from, WINDOWS_1252);
  }

  /** The text in lower case. */
  public String lowerCase() {
    return text().toLowerCase(Locale.ROOT);
  }

  /** The start of the text, in quotes, fit for a message. */
  public String quoted() {
    return quoted(new Slice().set(bytes, from, Math.min(to, from + 8 * LONGEST_QUOTE)).text());
  }

  /** The start of a text, in quotes, fit for a message. */
  public static String quoted(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replace('\t', ' ').replaceAll("\\p{Cc}", "?") + "'";
  }
}
