package io.lightnet.internal.construction.additive.tuned;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArrivalsTest {
  @Test
  void theDigitsCompareAsTheNumbersDo() {
    int[] hops = new Random(1).ints(SourceSet.CAPACITY - 20, 0, 70).toArray();
    Arrivals known = new Arrivals();
    IntStream.range(0, hops.length)
        .boxed()
        .sorted((a, b) -> hops[a] - hops[b])
        .forEach(
            source -> {
              known.arrive(Arrivals.IN_SPANNER, SourceSet.of(source));
              known.setHops(SourceSet.of(source), hops[source]);
            });
    for (int most = 0; most < 300; most++) {
      int limit = most;
      long[] within = new long[SourceSet.WORDS];
      Arrays.setAll(within, word -> known.within(limit, word));
      assertThat(BitSet.valueOf(within).stream().toArray())
          .isEqualTo(IntStream.range(0, hops.length).filter(s -> hops[s] <= limit).toArray());
    }
  }
}
