package io.lightnet.internal.graph;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.LongConsumer;

/** Adds finite weights without rounding, so that their order and partitioning cannot matter. */
public final class ExactSum {
  private static final int FRACTION_BITS = 52;
  private static final int EXPONENTS = 2047;
  private static final int CARRY_BITS = 61;
  private static final BigDecimal UNIT = new BigDecimal(Double.MIN_VALUE);

  /** The sum of the significands that have each exponent, and the overflow of that sum. */
  private final long[] significands = new long[EXPONENTS];

  private final long[] carries = new long[EXPONENTS];

  /** Adds a weight, which must not be negative. */
  public void add(double weight) {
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

  /** Spells the sum as words, for {@link #addWords}. */
  public void forEachWord(LongConsumer words) {
    for (int exponent = 0; exponent < EXPONENTS; exponent++) {
      if ((significands[exponent] | carries[exponent]) != 0) {
        words.accept(exponent);
        words.accept(significands[exponent]);
        words.accept(carries[exponent]);
      }
    }
  }

  /** Adds the sum that the first so many words spell. */
  public void addWords(long[] words, int count) {
    for (int at = 0; at < count; at += 3) {
      add((int) words[at], words[at + 1]);
      carries[(int) words[at]] += words[at + 2];
    }
  }

  /** The sum so far. */
  public BigDecimal value() {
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
