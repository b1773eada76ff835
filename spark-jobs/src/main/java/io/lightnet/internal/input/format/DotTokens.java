package io.lightnet.internal.input.format;

import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;

/** The tokens of Graphviz's DOT, without its comments. */
final class DotTokens {
  private static final String SYMBOLS = "{}[];,=:+";

  private final Lines lines;
  private final Slice piece = new Slice();
  private Kind kind = Kind.END;
  private String text = "";
  private boolean foreignText;

  private enum Kind {
    WORD,
    STRING,
    SYMBOL,
    END
  }

  DotTokens(Lines lines) throws IOException {
    this.lines = lines;
    advance();
  }

  long line() {
    return lines.number();
  }

  boolean atEnd() {
    return kind == Kind.END;
  }

  /** Whether some text so far was not UTF-8. */
  boolean hadForeignText() {
    return foreignText;
  }

  /** Whether the next token is a keyword or a symbol. */
  boolean sees(String wanted) {
    return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equalsIgnoreCase(wanted);
  }

  /** Takes a keyword or a symbol, if it is next. */
  boolean take(String wanted) throws IOException {
    boolean found = sees(wanted);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String wanted) throws IOException {
    if (!take(wanted)) {
      throw unexpected("'" + wanted + "'");
    }
  }

  /** Takes a name, a number or strings joined by plus signs. */
  String id() throws IOException {
    StringBuilder id = new StringBuilder();
    do {
      if (kind != Kind.WORD && kind != Kind.STRING) {
        throw unexpected("a name");
      }
      append(id, text);
      advance();
    } while (take("+"));
    return id.toString();
  }

  private Malformed unexpected(String wanted) {
    return new Malformed(
        "expected "
            + wanted
            + (atEnd() ? ", so the file is cut short" : ", but found " + Slice.quoted(text)));
  }

  private void advance() throws IOException {
    Slice line = lines.line();
    if (!skipSpace(line)) {
      kind = Kind.END;
    } else if (line.at(0) == '"' || line.at(0) == '<') {
      kind = Kind.STRING;
      text = line.at(0) == '"' ? quoted(line) : html(line);
    } else if (SYMBOLS.indexOf(line.at(0)) >= 0 || isEdgeOperator(line, 0)) {
      kind = Kind.SYMBOL;
      text = take(line, line.at(0) == '-' ? 2 : 1);
    } else {
      int length = 0;
      while (isInWord(line, length)) {
        length++;
      }
      if (length == 0) {
        throw new Malformed("expected a name or a symbol, but found " + line.quoted());
      }
      kind = Kind.WORD;
      text = take(line, length);
    }
  }

  /** Graphviz would split 1e-3 and a-b, which other programs write without quotes. */
  private static boolean isInWord(Slice line, int at) {
    int next = line.at(at);
    boolean exponent = next == '+' && at > 1 && (line.at(at - 1) | ' ') == 'e' && line.at(0) <= '9';
    return next >= 0x80
        || Character.isLetterOrDigit(next)
        || next == '_'
        || next == '.'
        || exponent
        || (next == '-' && !isEdgeOperator(line, at));
  }

  private static boolean isEdgeOperator(Slice line, int at) {
    return line.at(at) == '-' && (line.at(at + 1) == '-' || line.at(at + 1) == '>');
  }

  private boolean skipSpace(Slice line) throws IOException {
    boolean inComment = false;
    while (true) {
      boolean toLineEnd =
          !inComment && (line.trimStart().at(0) == '#' || (line.at(0) == '/' && line.at(1) == '/'));
      if (line.isEmpty() || toLineEnd) {
        if (!lines.next()) {
          return false;
        }
      } else if (line.at(0) == (inComment ? '*' : '/') && line.at(1) == (inComment ? '/' : '*')) {
        inComment = !inComment;
        line.skip(2);
      } else if (inComment) {
        line.skip(1);
      } else {
        return true;
      }
    }
  }

  private String quoted(Slice line) throws IOException {
    long opened = lines.number();
    StringBuilder string = new StringBuilder();
    line.skip(1);
    while (line.at(0) != '"') {
      int length = 0;
      while (length < line.length() && line.at(length) != '"' && line.at(length) != '\\') {
        length++;
      }
      append(string, take(line, length));
      if (line.at(0) == '\\' && line.length() > 1) {
        append(string, line.at(1) == '"' ? "\"" : line.at(1) == '\\' ? "\\\\" : "\\");
        line.skip(line.at(1) == '"' || line.at(1) == '\\' ? 2 : 1);
      } else if (line.at(0) != '"') {
        append(string, line.isEmpty() ? "\n" : "");
        nextLine(opened);
      }
    }
    line.skip(1);
    return string.toString();
  }

  private String html(Slice line) throws IOException {
    long opened = lines.number();
    StringBuilder string = new StringBuilder();
    line.skip(1);
    int depth = 1;
    while (true) {
      for (int at = 0; at < line.length(); at++) {
        depth += line.at(at) == '<' ? 1 : line.at(at) == '>' ? -1 : 0;
        if (depth == 0) {
          append(string, take(line, at));
          line.skip(1);
          return string.toString();
        }
      }
      append(string, take(line, line.length()) + "\n");
      nextLine(opened);
    }
  }

  private void nextLine(long opened) throws IOException {
    if (!lines.next()) {
      throw new Malformed(opened, "a string is opened and never closed");
    }
  }

  /** What is past the longest name is dropped: as a name it is refused, and as a label unused. */
  private static void append(StringBuilder string, String more) {
    if (string.length() <= Limits.NAME_LENGTH) {
      string.append(more);
    }
  }

  private String take(Slice line, int length) {
    String utf8 = line.take(length, piece).utf8();
    foreignText |= utf8 == null;
    return utf8 != null ? utf8 : piece.text();
  }
}
