package io.lightnet.internal.paper;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.stream.Collectors;

/** Text for LaTeX. */
final class Tex {
  private Tex() {}

  /**
   * Whatever a text holds, it is set as it stands, and is never a command, a ligature or an error.
   */
  static String text(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(Tex::character)
        .collect(Collectors.joining())
        .replaceAll("([-,])(?=\\1)", "$1{}");
  }

  private static String character(int code) {
    String self = Character.toString(code);
    return switch (code) {
      case '{', '}', '$', '&', '#', '_', '%' -> "\\" + self;
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '"' -> "\\textquotedbl{}";
      case '\'' -> "\\textquotesingle{}";
      case '`' -> "\\textasciigrave{}";
      // After the end of a row, these would be taken for its arguments.
      case '[', '*' -> "{" + self + "}";
      case '±' -> "$\\pm$";
      case '†' -> "$^\\dagger$";
      default ->
          Character.isISOControl(code) || Character.getType(code) == Character.SURROGATE
              ? " "
              : code < 128 ? self : "\\studychar{%s}{%04X}".formatted(self, code);
    };
  }

  /** A number for pgfplots. */
  static String number(double value) {
    return new BigDecimal(value).round(new MathContext(10)).stripTrailingZeros().toPlainString();
  }
}
