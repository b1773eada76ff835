package io.lightnet.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A graph that is written and read back is the same graph, or a refusal whose advice leads to it.
 */
class RoundTripTest extends WithFiles {
  private static final int GRAPHS = Integer.getInteger("lightnet.graphs", 60);

  @ParameterizedTest
  @EnumSource
  void neverGivesAnotherGraph(TextLayout layout) {
    Random random = new Random(layout.ordinal());
    int refused = 0;
    for (int i = 0; i < GRAPHS; i++) {
      int size =
          i % 20 == 19
              ? 210 + random.nextInt(60)
              : layout.leastVertices() + random.nextInt(i % 2 == 0 ? 4 : 30);
      RandomGraph graph = RandomGraph.of(random, size, layout);
      String text = layout.write(graph, random);
      Path file = write(layout.file, text);
      List<Read> readings;
      try {
        readings = List.of(Read.of(Read.options(file), 1 + text.length() / 3));
      } catch (BadInputException refusal) {
        refused++;
        readings = Advice.follow(file, refusal.getMessage());
      }
      assertThat(
              readings.stream()
                  .anyMatch(
                      read ->
                          read.weights().equals(graph.weights())
                              && Set.copyOf(read.vertices()).equals(Set.copyOf(graph.names()))))
          .as(() -> StringUtils.abbreviate(text, 400))
          .isTrue();
    }
    assertThat(refused).as("refusals").isLessThan(layout.isWide() ? 3 * GRAPHS / 4 : GRAPHS / 2);
  }
}
