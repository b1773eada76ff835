package io.lightnet.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PairSortTest {
  @Property(tries = 200, seed = "1")
  void itAgreesWithQuicksortOnKeysOfAnySpread(@ForAll long seed) {
    Random random = new Random(seed);
    int size = random.nextInt(1 << random.nextInt(15));
    int widest = 1 + random.nextInt(63);
    long[] keys =
        random.longs(size + 2).map(key -> key >>> (63 - random.nextInt(widest))).toArray();
    long[] values = random.longs(size + 2, 0, 100).toArray();
    long[] expectedKeys = keys.clone();
    long[] expectedValues = values.clone();
    LongArrays.quickSort(expectedKeys, expectedValues, 0, size);
    PairSort.sort(keys, values, size);
    assertThat(keys).isEqualTo(expectedKeys);
    assertThat(values).isEqualTo(expectedValues);
  }
}
