package io.lightnet.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdShuffleTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 64, 65, 1000, 70_000})
  void itIsAPermutationWithItsInverse(int n) {
    IdShuffle shuffle = new IdShuffle(n, 7);

    assertThat(IntStream.range(0, n).map(shuffle::apply).sorted().toArray())
        .isEqualTo(IntStream.range(0, n).toArray());
    assertThat(IntStream.range(0, n).allMatch(id -> shuffle.invert(shuffle.apply(id)) == id))
        .isTrue();
  }

  @Test
  void itTakesTheLargestIds() {
    IdShuffle shuffle = new IdShuffle(Integer.MAX_VALUE, 1);

    assertThat(shuffle.invert(shuffle.apply(Integer.MAX_VALUE - 1)))
        .isEqualTo(Integer.MAX_VALUE - 1);
  }

  /** Each of the 24 orders is expected 1,000 times, with a standard deviation of 31. */
  @Test
  void allOrdersOfAFewIdsAreAboutAsLikely() {
    Map<List<Integer>, Long> counts =
        IntStream.range(0, 24_000)
            .mapToObj(
                seed ->
                    IntStream.range(0, 4).mapToObj(id -> new IdShuffle(4, seed).apply(id)).toList())
            .collect(Collectors.groupingBy(order -> order, Collectors.counting()));

    assertThat(counts.values()).hasSize(24).allMatch(count -> Math.abs(count - 1000) < 125);
  }
}
