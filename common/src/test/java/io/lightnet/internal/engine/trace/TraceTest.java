package io.lightnet.internal.engine.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.BadInputException;
import io.lightnet.congest.RoundCount;
import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.RoundRanges;
import io.lightnet.internal.engine.counting.CountingNetwork;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest {
  private static final GraphPart GRAPH = Family.RANDOM.graph(40, 6, 1);

  private static List<TracedMessage> trace(String command, String rounds, int[] vertices) {
    List<TracedMessage> messages = new ArrayList<>();
    Algorithm algorithm = Harness.row(command).create(GRAPH);
    InProcess.Finished traced =
        InProcess.run(
            GRAPH,
            CountingNetwork.traced(
                algorithm, new Trace(RoundRanges.parse(rounds), vertices, messages::addAll)),
            1);
    assertThat(traced).usingRecursiveComparison().isEqualTo(InProcess.run(GRAPH, algorithm, 1));
    return messages;
  }

  @ParameterizedTest
  @ValueSource(strings = {"light-spanner", "slt --synchronization simulate"})
  void aWholeTraceHasWhatWasCounted(String command) {
    RoundCount count = Harness.row(command).run(GRAPH, 1).summary().count();
    List<TracedMessage> all = trace(command, "1-", null);
    Set<TracedMessage> distinct = new TreeSet<>(TracedMessage.ORDER);
    distinct.addAll(all);
    assertThat(distinct).hasSize((int) count.messages());
    assertThat(all.stream().map(TracedMessage::round).distinct())
        .hasSize((int) count.activeRounds())
        .allMatch(round -> round <= count.rounds());
    for (RoundCount.Phase phase : count.phases()) {
      assertThat(all.stream().filter(message -> message.phase().equals(phase.name())).count())
          .isEqualTo(phase.messages());
    }
  }

  @Test
  void roundsAndVerticesBothNarrowIt() {
    List<TracedMessage> expected =
        trace("mst", "1-", null).stream()
            .filter(m -> m.round() == 2 || (m.round() >= 20 && m.round() <= 90))
            .filter(m -> m.from() == 7 || m.to() == 7)
            .toList();
    assertThat(trace("mst", "2, 20-90", new int[] {7}))
        .isNotEmpty()
        .usingRecursiveComparison()
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "5-3", "-4", "1,,2", "a", "99999999999999999999"})
  void otherListsOfRoundsAreRefused(String text) {
    assertThatThrownBy(() -> RoundRanges.parse(text)).isInstanceOf(BadInputException.class);
  }
}
