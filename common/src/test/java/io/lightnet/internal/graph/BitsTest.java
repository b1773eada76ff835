package io.lightnet.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BitsTest {
  @Property(tries = 300, seed = "1")
  void bitsAndIdSetsAgreeWithABitSet(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(300);
    BitSet expected = new BitSet();
    long[] bits = Bits.none(size);
    for (int index : random.ints(random.nextInt(size), 0, size).toArray()) {
      expected.set(index);
      Bits.set(bits, index);
    }
    int from = random.nextInt(size);
    int end = from + 1 + random.nextInt(size - from);
    int next = expected.nextSetBit(from);
    assertThat(Bits.next(bits, from, end)).isEqualTo(next < 0 ? end : Math.min(next, end));
    assertThat(new IdSet(bits).rank(from))
        .isEqualTo(expected.get(from) ? expected.get(0, from).cardinality() : -1);

    long word = Bits.word(bits, from, end);
    assertThat(word).isEqualTo(Arrays.copyOf(expected.get(from, end).toLongArray(), 1)[0]);
    long[] copy = Bits.none(size);
    Bits.setWord(copy, from, word);
    expected.clear(0, from);
    expected.clear(Math.min(end, from + 64), size);
    assertThat(BitSet.valueOf(copy)).isEqualTo(expected);
  }
}
