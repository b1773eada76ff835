package io.lightnet.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LengthsTest {
  @Property(tries = 500, seed = "1")
  void aSumIsExactIfItCanBeAndElseALittleTooLong(@ForAll long seed) {
    Random random = new Random(seed);
    double a = Math.scalb((double) random.nextInt(1000), random.nextInt(100) - 50);
    double b = Math.scalb((double) random.nextInt(1000), random.nextInt(100) - 50);
    BigDecimal exact = new BigDecimal(a).add(new BigDecimal(b));
    if (exact.compareTo(new BigDecimal(a + b)) == 0) {
      assertThat(Lengths.plus(a, b)).isEqualTo(a + b);
    } else {
      assertThat(new BigDecimal(Lengths.plus(a, b))).isGreaterThan(exact);
      assertThat(Lengths.plus(a, b)).isLessThan((a + b) * (1 + 1e-11));
    }
    assertThat(Lengths.plus(a, Double.POSITIVE_INFINITY)).isInfinite();
  }
}
