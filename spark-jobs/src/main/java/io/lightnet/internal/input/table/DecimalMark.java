package io.lightnet.internal.input.table;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a table writes its weights. A value that could mean two things is refused. */
enum DecimalMark {
  /** Commas group thousands: the user said so, or the first rows show it. */
  GROUPED_POINT,
  /** Points group thousands, on the same evidence. */
  GROUPED_COMMA,
  /** The first rows have points. */
  POINT,
  /** The first rows have commas. */
  COMMA,
  /** The first rows have whole numbers. */
  UNSEEN;

  private static final int LONGEST = 100;
  private static final Pattern COMMA_NUMBER =
      Pattern.compile("[+-]?(\\d*|\\d{1,3}(\\.\\d{3})+),\\d+([eE][+-]?\\d+)?");
  private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+");
  private static final Pattern POINT_GROUPS = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+");
  private static final Pattern POINT_NUMBER_WITH_GROUPS =
      Pattern.compile("\\d{1,3}(,\\d{3})+\\.\\d+");
  private static final Pattern GROUP_SPACE =
      Pattern.compile("(?<=\\d)[ '\u00a0\u202f](?=\\d{3}(\\D|$))");
  private static final Pattern NUMBER_LIKE = Pattern.compile("[+-]?[\\d.,]+");

  /** Goes by the flag, or else by some weights. Between semicolons, 1,234 has a decimal comma. */
  static DecimalMark of(@Nullable String flag, List<String> weights, char delimiter) {
    if (flag != null) {
      return switch (flag.toLowerCase(Locale.ROOT)) {
        case "point", "." -> GROUPED_POINT;
        case "comma", "," -> GROUPED_COMMA;
        default -> throw new BadInputException("--decimal-mark is point or comma, not " + flag);
      };
    }
    for (String weight : weights) {
      if (weight.contains(".") && weight.contains(",") && isNumber(weight)) {
        return weight.lastIndexOf('.') > weight.lastIndexOf(',') ? GROUPED_POINT : GROUPED_COMMA;
      }
    }
    for (String written : weights) {
      String weight = ungrouped(written);
      if (weight.contains(".") && isPlain(weight) && !POINT_GROUPS.matcher(weight).matches()) {
        return POINT;
      }
      if (COMMA_NUMBER.matcher(weight).matches()
          && (delimiter == ';' || !COMMA_GROUPS.matcher(weight).matches())) {
        return COMMA;
      }
    }
    return weights.stream().anyMatch(weight -> weight.contains(".")) ? POINT : UNSEEN;
  }

  /** Whether a text is a number with either mark. */
  static boolean isNumber(String text) {
    // The rules ask this of every name in a sample, many times over; no pattern below fits a word.
    if (!text.isEmpty() && Character.isLetter(text.charAt(0))) {
      return isPlain(text);
    }
    String number = ungrouped(text);
    return isPlain(number)
        || COMMA_NUMBER.matcher(number).matches()
        || POINT_NUMBER_WITH_GROUPS.matcher(number).matches();
  }

  /** The value of a number with either mark, which is good enough to tell its kind; or NaN. */
  static double roughValue(String text) {
    double plain = Slice.of(text).number();
    if (!Double.isNaN(plain) || !isNumber(text)) {
      return plain;
    }
    String number = ungrouped(text);
    return Slice.of(
            number.lastIndexOf(',') > number.lastIndexOf('.')
                ? number.replace(".", "").replace(',', '.')
                : number.replace(",", ""))
        .number();
  }

  /** The number in a field, which may be negative. */
  double signed(Slice field, Weights weights) {
    if (field.at(0) != '-') {
      return parse(field, weights);
    }
    Slice size = new Slice().set(field);
    size.skip(1);
    return -parse(size, weights);
  }

  boolean isComma() {
    return this == COMMA || this == GROUPED_COMMA;
  }

  /** The weight in a field. */
  double parse(Slice field, Weights weights) {
    boolean comma = isComma();
    if (weights.ignored()) {
      return 1;
    }
    if (!comma || (field.indexOf('.') < 0 && field.indexOf(',') < 0)) {
      double weight = field.number();
      if (Weights.isValid(weight)) {
        return weight;
      }
    }
    String text = ungrouped(field.text());
    if (this == GROUPED_COMMA && POINT_GROUPS.matcher(text).matches()) {
      text = text.replace(".", "");
    } else if (COMMA_NUMBER.matcher(text).matches()
        && (comma || (this == UNSEEN && !COMMA_GROUPS.matcher(text).matches()))) {
      text = text.replace(".", "").replace(',', '.');
    } else if ((!comma && POINT_NUMBER_WITH_GROUPS.matcher(text).matches())
        || (this == GROUPED_POINT && COMMA_GROUPS.matcher(text).matches())) {
      text = text.replace(",", "");
    } else if (text.contains(comma ? "." : ",")
        && (isPlain(text) || NUMBER_LIKE.matcher(text).matches())) {
      throw new Malformed("the weight " + field.quoted() + doubt(comma));
    }
    return weights.parse(Slice.of(text));
  }

  private String doubt(boolean comma) {
    return switch (this) {
      case GROUPED_POINT, GROUPED_COMMA -> " does not fit the decimal mark; see --decimal-mark";
      case POINT, COMMA ->
          " is ambiguous, as others have a decimal "
              + (comma ? "comma" : "point")
              + "; see --decimal-mark";
      case UNSEEN -> " is ambiguous; give --decimal-mark point or --decimal-mark comma";
    };
  }

  private static boolean isPlain(String text) {
    return !Double.isNaN(Slice.of(text).number());
  }

  /** Drops spaces between thousands, and the end of what is far too long for a number. */
  private static String ungrouped(String text) {
    return text.length() > LONGEST
        ? text.substring(0, LONGEST) + "?"
        : GROUP_SPACE.matcher(text).replaceAll("");
  }
}
