package io.lightnet.internal.report;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Adds finite weights without rounding, so that their order and partitioning cannot matter. */
final class ExactSum {
  private static final int FRACTION_BITS = 52;
  private static final int EXPONENTS = 2047;
  private static final int CARRY_BITS = 61;
  private static final BigDecimal UNIT = new BigDecimal(Double.MIN_VALUE);

  /** The sum of the significands that have each exponent, and the overflow of that sum. */
  private final long[] significands = new long[EXPONENTS];

  private final long[] carries = new long[EXPONENTS];

  /** Adds a weight, which must not be negative. */
  void add(double weight) {
    long bits = Double.doubleToRawLongBits(weight + 0.0);
    int exponent = (int) (bits >>> FRACTION_BITS);
    long fraction = bits & ((1L << FRACTION_BITS) - 1);
    if (exponent == 0) {
      add(0, fraction);
    } else {
      add(exponent - 1, fraction | 1L << FRACTION_BITS);
    }
  }

  private void add(int exponent, long significand) {
    long sum = significands[exponent] + significand;
    carries[exponent] += sum >>> CARRY_BITS;
    significands[exponent] = sum & ((1L << CARRY_BITS) - 1);
  }

  /** The sum so far. */
  BigDecimal value() {
    BigInteger units = BigInteger.ZERO;
    for (int exponent = 0; exponent < EXPONENTS; exponent++) {
      if ((significands[exponent] | carries[exponent]) != 0) {
        BigInteger carried = BigInteger.valueOf(carries[exponent]).shiftLeft(CARRY_BITS);
        units =
            units.add(carried.add(BigInteger.valueOf(significands[exponent])).shiftLeft(exponent));
      }
    }
    return new BigDecimal(units).multiply(UNIT);
  }
}
