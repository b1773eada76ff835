package io.lightnet.internal.input.format;

import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Walks GML's nested lists of keys and values. */
final class GmlTokens {
  private final Lines lines;
  private final Slice token = new Slice();
  private Kind kind = Kind.END;
  private int depth;

  private enum Kind {
    WORD,
    STRING,
    LONG_STRING,
    OPEN,
    CLOSE,
    END
  }

  GmlTokens(Lines lines) {
    this.lines = lines;
  }

  /** Moves to the next value of the current list and returns its key, or null at the list's end. */
  @Nullable String nextKey() throws IOException {
    advance();
    if (kind == Kind.END && depth > 0) {
      throw new Malformed("a list has no closing ], so the file is cut short");
    }
    if (kind == Kind.END || (kind == Kind.CLOSE && depth-- > 0)) {
      return null;
    }
    if (kind != Kind.WORD || !(Character.isLetter(token.at(0)) || token.at(0) == '_')) {
      throw new Malformed("expected a key, but found " + token.quoted());
    }
    String key = token.lowerCase();
    advance();
    if (kind == Kind.END || kind == Kind.CLOSE) {
      throw new Malformed("the key " + Slice.quoted(key) + " has no value");
    }
    if (kind == Kind.OPEN && ++depth > Limits.NESTING) {
      throw new Malformed("lists are nested more than " + Limits.NESTING + " deep");
    }
    return key;
  }

  /** Whether the value is a list, which the caller must then read or skip. */
  boolean isList() {
    return kind == Kind.OPEN;
  }

  /** Whether the value is a number or a string of one line. */
  boolean isSimple() {
    return kind == Kind.WORD || kind == Kind.STRING;
  }

  /** Whether the value stands outside quotes. */
  boolean isWord() {
    return kind == Kind.WORD;
  }

  /** The simple value, without quotes. */
  Slice value() {
    return token;
  }

  /** Passes over the value if it is a list. */
  void skip() throws IOException {
    if (isList()) {
      while (nextKey() != null) {
        skip();
      }
    }
  }

  private void advance() throws IOException {
    Slice line = lines.line();
    while (startsNoToken(line)) {
      if (!lines.next()) {
        kind = Kind.END;
        return;
      }
    }
    int first = line.at(0);
    if (first == '"') {
      readString(line);
      return;
    }
    int length = 1;
    kind = first == '[' ? Kind.OPEN : first == ']' ? Kind.CLOSE : Kind.WORD;
    while (kind == Kind.WORD && line.at(length) > ' ' && "[]\"".indexOf(line.at(length)) < 0) {
      length++;
    }
    line.take(length, token);
  }

  private static boolean startsNoToken(Slice line) {
    return line.trimStart().isEmpty() || line.at(0) == '#';
  }

  /** A string may run over lines. Such a one is passed over, as it is no id or weight. */
  private void readString(Slice line) throws IOException {
    long opened = lines.number();
    line.skip(1);
    while (line.indexOf('"') < 0) {
      if (!lines.next()) {
        throw new Malformed(opened, "a string is opened and never closed");
      }
    }
    line.take(line.indexOf('"'), token);
    line.skip(1);
    kind = lines.number() == opened ? Kind.STRING : Kind.LONG_STRING;
  }
}
