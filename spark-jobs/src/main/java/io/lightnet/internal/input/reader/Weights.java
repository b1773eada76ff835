package io.lightnet.internal.input.reader;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules for weights, which all formats share. */
public record Weights(@Nullable Double fallback, boolean ignored) implements Serializable {
  private static final String CURE = "; --unweighted takes every weight as 1";
  private static final int LONGEST_UNUSUAL = 100;
  private static final Set<String> BLANKS =
      Set.of("", "na", "n/a", "#n/a", "null", "none", "\\n", "nan", "-nan", "<na>");

  public static Weights of(InputOptions options) {
    Double fallback = options.defaultWeight();
    if (fallback != null && !isValid(fallback)) {
      throw new BadInputException("--default-weight must be finite and at least 0: " + fallback);
    }
    return new Weights(fallback, options.unweighted());
  }

  /** Returns a weight that is finite and not negative, and refuses any other. */
  public static double valid(double weight) {
    if (!isValid(weight)) {
      throw new Malformed("the weight " + weight + fault(weight));
    }
    return weight;
  }

  public static boolean isValid(double weight) {
    return weight >= 0 && weight < Double.POSITIVE_INFINITY;
  }

  /** Whether a field is empty, or holds what a program writes for an empty one. */
  public static boolean isBlank(Slice field) {
    return field.length() <= 4 && BLANKS.contains(field.lowerCase());
  }

  /** The weight in a field. */
  public double parse(Slice field) {
    if (ignored) {
      return 1;
    }
    double weight = number(field);
    if (isValid(weight)) {
      return weight;
    }
    if (isBlank(field)) {
      return missing();
    }
    throw new Malformed("the weight " + field.quoted() + fault(weight) + CURE);
  }

  /** The weight for a number. NaN is a missing one. */
  public double check(double weight) {
    if (Double.isNaN(weight)) {
      return missing();
    }
    if (!ignored && !isValid(weight)) {
      throw new Malformed("the weight " + weight + fault(weight) + CURE);
    }
    return ignored ? 1 : weight;
  }

  /** The weight of an edge that should have one and has none. */
  public double missing() {
    if (!ignored && fallback == null) {
      throw new Malformed(
          "the weight is missing; give --default-weight 1 or another length for such edges");
    }
    return unstated();
  }

  /** The weight of every edge in a file without weights. */
  public double unstated() {
    return ignored || fallback == null ? 1 : fallback;
  }

  /** The warning for a column or an attribute of weights that has no value. */
  public String emptyWarning(String what) {
    return "Warning: the " + what + " is empty, so every weight is " + unstated() + ".";
  }

  /** The number in a field, or NaN. Reads infinity, a typographic minus and Fortran's 1.5D+02. */
  public static double number(Slice field) {
    double plain = field.number();
    return Double.isNaN(plain) && field.length() <= LONGEST_UNUSUAL
        ? unusual(field.lowerCase())
        : plain;
  }

  private static double unusual(String text) {
    if (text.contains("inf") && text.matches("[+-]?inf(inity)?")) {
      return Double.POSITIVE_INFINITY;
    }
    return Slice.of(text.replace('−', '-').replace('d', 'e')).number();
  }

  private static String fault(double weight) {
    if (Double.isNaN(weight)) {
      return " is not a number";
    }
    return weight < 0 ? " is negative" : " is infinite";
  }
}
