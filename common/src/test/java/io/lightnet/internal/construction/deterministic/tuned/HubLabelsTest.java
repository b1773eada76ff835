package io.lightnet.internal.construction.deterministic.tuned;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class HubLabelsTest {
  private static final int FARTHEST = 4;

  @Test
  void theLabelsAreTheBestHubsWithinEachDistance() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      long self = 1 + random.nextInt(60);
      HubLabels labels = new HubLabels(self);
      TreeMap<Long, Integer> nearest = new TreeMap<>(Comparator.reverseOrder());
      nearest.put(self, 0);
      for (int offer = 0; offer < 4 * seed; offer++) {
        long hub = 1 + random.nextInt(60);
        int distance = 1 + random.nextInt(FARTHEST);
        labels.offer(hub, distance);
        nearest.merge(hub, distance, Math::min);
      }

      assertThat(labels.hasUnsent()).isTrue();
      assertThat(labels.best()).isEqualTo(bestWithin(nearest, FARTHEST).toArray());
      for (int distance = 0; distance <= FARTHEST; distance++) {
        int hops = distance;

        assertThat(labels.takeUnsent(hops))
            .isEqualTo(bestWithin(nearest, hops).filter(hub -> nearest.get(hub) == hops).toArray());
      }
      assertThat(labels.hasUnsent()).isFalse();
    }
  }

  private static LongStream bestWithin(TreeMap<Long, Integer> nearest, int hops) {
    return nearest.keySet().stream()
        .filter(hub -> nearest.get(hub) <= hops)
        .mapToLong(hub -> hub)
        .limit(HubLabels.WIDTH);
  }
}
