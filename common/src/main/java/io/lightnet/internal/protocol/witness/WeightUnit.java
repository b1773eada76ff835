package io.lightnet.internal.protocol.witness;

import java.io.Serializable;
import java.math.BigDecimal;

/**
 * Turns weights into lengths that add up exactly where the weights are decimal fractions, so that a
 * witness of exactly T w is not lost to rounding: 0.1 and 0.3 become 1 and 3.
 *
 * <p>A length is within a relative 2^-49 of its weight times the factor. That is a few units in the
 * last place, and about what reading a decimal as a double has changed already.
 *
 * @param factor what a weight is multiplied by
 */
public record WeightUnit(double factor) implements Serializable {
  /** Weights are their own lengths, exactly. */
  static final WeightUnit ONE = new WeightUnit(1);

  /** A weight of 2 to this power or more is extreme, and so is one below the inverse. */
  static final int EXTREME_EXPONENT = 100;

  /** The lightest weight that is neither extreme nor 0. */
  static final double LIGHTEST = Math.scalb(1.0, -EXTREME_EXPONENT);

  private static final double TOLERANCE = 0x1p-50;

  /**
   * A sketch holds 15 leading bits of a distance. An odd number below this, times any power of two,
   * leaves it room for sums.
   */
  private static final int LARGEST_ODD = 1 << 11;

  /**
   * Any other tied weight becomes this, so that its thirds, fifths, sevenths and ninths are whole.
   */
  private static final double MULTIPLE = 9 * 5 * 7;

  /** The bits of a double after its leading 24, which are 0 in a number that counts as round. */
  private static final long TRAILING_BITS = (1L << 29) - 1;

  /** The unit in which a weight that occurs often is a small whole number. */
  public static WeightUnit forTiesAt(double weight) {
    if (weight <= LIGHTEST || isExtreme(weight)) {
      return ONE;
    }
    BigDecimal decimal = BigDecimal.valueOf(weight).stripTrailingZeros();
    double power = StrictMath.pow(10, Math.max(0, decimal.scale()));
    long whole = Math.round(weight * power);
    boolean fits =
        weight * power < 0x1p53 && whole >> Long.numberOfTrailingZeros(whole) < LARGEST_ODD;
    return new WeightUnit(fits ? power : MULTIPLE / weight);
  }

  /** Whether a graph with this weight needs the unit {@link #ONE}, lest a length overflow. */
  static boolean isExtreme(double weight) {
    return weight != 0 && (weight < LIGHTEST || weight >= 1 / LIGHTEST);
  }

  /** A weight's length. */
  public double length(double weight) {
    return factor == 1 ? weight : snap(weight * factor);
  }

  /** The nearest round number, if only rounding errors can have led away from it. */
  private static double snap(double value) {
    long bits = Double.doubleToRawLongBits(value);
    double round = Double.longBitsToDouble((bits + TRAILING_BITS / 2) & ~TRAILING_BITS);
    return Math.abs(value - round) <= TOLERANCE * value ? round : value;
  }
}
