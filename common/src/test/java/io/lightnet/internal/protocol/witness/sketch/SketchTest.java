package io.lightnet.internal.protocol.witness.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.protocol.witness.Effort;
import io.lightnet.internal.protocol.witness.GraphProfile;
import io.lightnet.internal.protocol.witness.Tuning;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SketchTest {
  /** With no more distances than a list is deep, no least element has to give way. */
  @Property(tries = 200, seed = "1")
  void itKeepsExactlyTheLeastElements(@ForAll @IntRange(max = 4) int listBits, @ForAll long seed) {
    Random random = new Random(seed);
    Sketch format = new Sketch(listBits, Tuning.LIST_LENGTH);
    long[] cells = format.empty();
    Map<Integer, Integer> nearest = new HashMap<>();
    for (int i = 0; i < 150; i++) {
      int id = random.nextInt(100);
      int distance = 1 + random.nextInt(Tuning.LIST_LENGTH);
      cells = format.offer(cells, Sketch.across(format.entryOf(id, id % 3), distance));
      nearest.merge(id, distance, Math::min);
    }

    List<Integer> bestFirst = new ArrayList<>(nearest.keySet());
    bestFirst.sort(Comparator.comparing(id -> withoutList(format.entryOf(id, id % 3), listBits)));
    Map<Integer, Integer> bestOfList = new HashMap<>();
    for (int id : bestFirst) {
      int list = id % (1 << listBits);
      boolean least = nearest.get(id) < bestOfList.getOrDefault(list, Integer.MAX_VALUE);
      bestOfList.merge(list, nearest.get(id), Math::min);
      assertThat(Sketch.pathThrough(cells, format.entryOf(id, id % 3)))
          .isEqualTo(least ? nearest.get(id) : Double.POSITIVE_INFINITY);
    }
    assertThat(bestFirst).isSortedAccordingTo(Comparator.comparing(id -> -(id % 3)));
  }

  @Property(tries = 300, seed = "4")
  void theBestEntriesAreThoseThatSortingFinds(
      @ForAll @IntRange(max = 4) int listBits, @ForAll long seed) {
    Random random = new Random(seed);
    Sketch format = new Sketch(listBits, Tuning.LIST_LENGTH);
    long[] cells = format.offer(format.empty(), format.entryOf(1000, 1));
    for (int i = random.nextInt(60); i > 0; i--) {
      int id = random.nextInt(100);
      cells = format.offer(cells, Sketch.across(format.entryOf(id, id % 3), 1 + random.nextInt(8)));
    }
    int radius = random.nextInt(9);
    long[] best = new long[5];
    int count = format.copyBest(cells, radius, best);
    assertThat(Arrays.stream(best, 0, count).boxed())
        .containsExactlyElementsOf(
            Arrays.stream(cells, Sketch.FIRST, Sketch.end(cells))
                .filter(entry -> Sketch.distance(entry) > 0 && Sketch.distance(entry) <= radius)
                .boxed()
                .sorted(Comparator.comparing(entry -> withoutList(entry, listBits)))
                .limit(5)
                .toList());
  }

  private static long withoutList(long entry, int listBits) {
    return entry << (listBits + 1) >>> 1;
  }

  @Property(tries = 100, seed = "2")
  void itStaysWithinItsCapacityAndNeverUnderstates(
      @ForAll @IntRange(max = 3) int listBits, @ForAll long seed) {
    Random random = new Random(seed);
    Sketch format = new Sketch(listBits, Tuning.LIST_LENGTH);
    long[] cells = format.offer(format.empty(), format.entryOf(0, 0));
    double[] nearest = new double[2000];
    Arrays.fill(nearest, 1, nearest.length, Double.POSITIVE_INFINITY);
    for (int i = 0; i < 4000; i++) {
      int id = random.nextInt(nearest.length);
      double distance = Math.exp(40 * random.nextDouble() - 20);
      cells = format.offer(cells, Sketch.across(format.entryOf(id, 0), distance));
      nearest[id] = Math.min(nearest[id], distance);
    }

    assertThat(Sketch.end(cells) - Sketch.FIRST).isLessThanOrEqualTo(format.capacity(2000));
    assertThat(Sketch.pathThrough(cells, format.entryOf(0, 0))).isZero();
    for (int id = 0; id < nearest.length; id++) {
      assertThat(Sketch.pathThrough(cells, format.entryOf(id, 0)))
          .isGreaterThanOrEqualTo(nearest[id]);
    }
  }

  @Test
  void theListsGrowWithTheHubsButNeverPastTheRoundBound() {
    int n = 1 << 20;

    assertThat(lists(n, 16, 4.5, 0)).isEqualTo(4);
    assertThat(lists(n, 16, 4.5, 10_000)).isEqualTo(32);
    assertThat(lists(n, n - 1, 1.1, 0)).isBetween(1 << 10, 4 * 21 << 10);
  }

  private static int lists(int n, long degree, double stretch, long hubs) {
    GraphProfile graph = new GraphProfile(n, n * degree / 2, degree, 0, 1, 2, 0, hubs, 0);
    return 1 << Sketches.listBits(graph, stretch, true, Effort.NORMAL);
  }

  /** The landmark at distance d is the d-th nearest, so a ball's radius is its size. */
  @Property(tries = 20, seed = "5")
  void itEstimatesTheRadiusOfABall(@ForAll long seed) {
    Sketch format = new Sketch(6, 16);
    int[] ids = IntArrays.shuffle(IntStream.range(0, 1 << 20).toArray(), new Random(seed));
    long[] cells = format.empty();
    for (int distance = 1; distance <= 20_000; distance++) {
      cells = format.offer(cells, Sketch.across(format.entryOf(ids[distance], 0), distance));
    }

    assertThat(format.radiusOfBall(cells, Sketch.FIRST, Sketch.end(cells), 2000))
        .isBetween(1000.0, 4000.0);
    assertThat(format.radiusOfBall(cells, Sketch.FIRST, Sketch.end(cells), 200_000)).isInfinite();
  }

  @Property(tries = 32, seed = "3")
  void noTwoVerticesAreOneLandmark(@ForAll @IntRange(max = 31) int listBits) {
    Sketch format = new Sketch(listBits, Tuning.LIST_LENGTH);
    // Ids that differ in one bit are those that a careless scramble would join.
    IntStream ids =
        IntStream.range(0, 31)
            .flatMap(bit -> IntStream.range(0, 64).map(low -> low ^ 1 << bit))
            .distinct();

    assertThat(ids.mapToLong(id -> Sketch.landmark(format.entryOf(id, Sketch.TOP_CLASS))))
        .doesNotHaveDuplicates()
        .doesNotContain(0L);
  }
}
