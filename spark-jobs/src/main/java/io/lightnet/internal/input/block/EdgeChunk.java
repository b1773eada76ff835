package io.lightnet.internal.input.block;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Some edges: two keys in {@code ends} for each weight. */
public record EdgeChunk(int[] ends, double[] weights) implements Serializable {

  /** Those whose ends both pass a test. */
  public EdgeChunk between(IntPredicate test) {
    int[] chosen =
        IntStream.range(0, weights.length)
            .filter(i -> test.test(ends[2 * i]) && test.test(ends[2 * i + 1]))
            .toArray();
    int[] keys = new int[2 * chosen.length];
    Arrays.setAll(keys, i -> ends[2 * chosen[i / 2] + i % 2]);
    return new EdgeChunk(keys, Arrays.stream(chosen).mapToDouble(i -> weights[i]).toArray());
  }
}
