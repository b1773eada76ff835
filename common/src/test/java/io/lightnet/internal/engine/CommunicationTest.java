package io.lightnet.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.MessageType;
import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.engine.counting.CountingNetwork;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Communication;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.engine.result.RunSummary;
import io.lightnet.internal.engine.trace.Trace;
import io.lightnet.internal.engine.trace.TracedMessage;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.TestGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds what a run reports of its messages to a list of them all. */
class CommunicationTest {
  private static final GraphPart GRAPH = TestGraphs.shuffled(Family.GEOMETRIC.graph(150, 14, 1), 1);

  private final Collection<TracedMessage> sent = new ConcurrentLinkedQueue<>();

  private InProcess.Finished traced(String command, int partitions) {
    sent.clear();
    Algorithm algorithm =
        CountingNetwork.traced(
            Harness.row(command).create(GRAPH), new Trace(RoundRanges.ALL, null, sent::addAll));
    return InProcess.run(GRAPH, algorithm, 1, partitions, Progress.SILENT);
  }

  private static RunSummary summary(String command, GraphPart graph) {
    return Harness.row(command).run(graph, 1).summary();
  }

  @ParameterizedTest
  @CsvSource({"baswana-sen --k 3, 1", "mst, 3", "light-spanner, 2", "collect --stretch 2, 2"})
  void bitsCongestionAndTimelineAreThoseOfTheTrace(String command, int partitions) {
    RunSummary summary = traced(command, partitions).summary();
    Communication found = summary.communication();

    assertThat(found.bits())
        .isEqualTo(sent.stream().mapToLong(message -> 4 + 64 * message.words().length).sum());
    Map<List<Integer>, Long> onEdge =
        sent.stream()
            .collect(
                Collectors.groupingBy(
                    message -> List.of(message.from(), message.to()), Collectors.counting()));
    Map<Integer, Long> fromVertex =
        sent.stream().collect(Collectors.groupingBy(TracedMessage::from, Collectors.counting()));
    Communication.Busiest busiest = found.busiest();
    assertThat(busiest.onEdge())
        .isEqualTo(Collections.max(onEdge.values()))
        .isEqualTo(onEdge.get(List.of(busiest.source(), busiest.target())));
    assertThat(busiest.fromVertex())
        .isEqualTo(Collections.max(fromVertex.values()))
        .isEqualTo(fromVertex.get(busiest.vertex()));

    long width = found.timeline().roundsPerInterval();
    long[] expected = new long[(int) ((summary.count().rounds() + width - 1) / width)];
    sent.forEach(message -> expected[(int) ((message.round() - 1) / width)]++);
    assertThat(found.timeline().messages()).isEqualTo(Arrays.stream(expected).boxed().toList());
    for (Communication.PhaseRounds phase : found.phases()) {
      List<TracedMessage> own =
          sent.stream().filter(message -> message.phase().equals(phase.name())).toList();
      assertThat(phase.messages()).isEqualTo(own.size());
      assertThat(phase.active())
          .isEqualTo(own.stream().map(TracedMessage::round).distinct().count());
    }
    assertThat(found.phases().stream().mapToLong(Communication.PhaseRounds::idle).sum())
        .isEqualTo(summary.count().idleRounds());
    assertThat(found.phases().stream().mapToLong(Communication.PhaseRounds::synchronization).sum())
        .isEqualTo(summary.count().synchronizationRounds());
  }

  @Test
  void anEdgeCanCarryMoreMessagesThanItsCounterHolds() {
    MessageType beat = new MessageType(0);
    Algorithm chatter =
        network -> {
          for (int round = 0; round < 70_000; round++) {
            network.exchange(
                "beat",
                null,
                vertex -> {
                  if (vertex.id() == 1) {
                    vertex.send(0, beat);
                  }
                },
                (vertex, inbox) -> {});
          }
          return Outcome.of(network.newPortSet());
        };

    assertThat(
            InProcess.run(TestGraphs.of(2, 0, 1, 1), chatter, 1)
                .summary()
                .communication()
                .busiest())
        .isEqualTo(new Communication.Busiest(1, 0, 70_000, 1, 70_000));
  }

  /** Plays the traced messages through synchronizer alpha, in pieces. */
  @ParameterizedTest
  @ValueSource(ints = {1, 32, 100, 384, 1000})
  void theVerticesCouldKeepToTheRoundsOfANarrowNetwork(int bits) {
    long logical = traced("baswana-sen --k 4", 1).summary().count().rounds();
    long[] clock = new long[GRAPH.size()];
    long slowest = 0;
    for (long round = 1; round <= logical; round++) {
      long[] before = clock.clone();
      GRAPH.forEachEdge(
          (u, v, weight) -> {
            clock[u] = Math.max(clock[u], Math.max(before[u], before[v]) + 1);
            clock[v] = Math.max(clock[v], Math.max(before[u], before[v]) + 1);
          });
      long most = 1;
      for (TracedMessage message : sent) {
        if (message.round() == round) {
          long pieces = (64L * message.words().length + bits - 1) / bits;
          most = Math.max(most, pieces);
          for (int end : List.of(message.from(), message.to())) {
            clock[end] = Math.max(clock[end], before[message.from()] + pieces);
          }
        }
      }
      slowest += most;
    }

    assertThat(summary("baswana-sen --k 4 --bandwidth " + bits, GRAPH).count().rounds())
        .isEqualTo(slowest)
        .isGreaterThanOrEqualTo(Arrays.stream(clock).max().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"mst", "light-spanner", "slt", "collect --stretch 3"})
  void theBandwidthChangesNothingButTheRounds(String command) {
    InProcess.Finished full = Harness.row(command).run(GRAPH, 1);
    InProcess.Finished narrow = Harness.row(command + " --bandwidth 32").run(GRAPH, 1);
    long rounds = full.summary().count().rounds();

    assertThat(TestGraphs.edges(narrow.result().subgraph()))
        .isEqualTo(TestGraphs.edges(full.result().subgraph()));
    assertThat(narrow.summary().communication().bits())
        .isEqualTo(full.summary().communication().bits());
    assertThat(narrow.summary().count().rounds()).isBetween(2 * rounds, 12 * rounds);
    assertThat(summary(command + " --bandwidth 384", GRAPH)).isEqualTo(full.summary());
  }

  @Test
  void itSaysHowBarriersWereCounted() {
    RunSummary charged = summary("mst", GRAPH);
    RunSummary simulated = summary("mst --synchronization simulate", GRAPH);

    assertThat(charged.communication().barriers()).isEqualTo(Communication.Barriers.CHARGED);
    assertThat(simulated.communication().barriers()).isEqualTo(Communication.Barriers.SIMULATED);
    assertThat(simulated.count().messages()).isGreaterThan(charged.count().messages());
    assertThat(summary("baswana-sen", GRAPH).communication().barriers())
        .isEqualTo(Communication.Barriers.NONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mst",
        "light-spanner",
        "slt",
        "additive-6",
        "shortest-paths --root 0",
        "weighted-bfs --sources 0"
      })
  void theHopDiameterLiesWithinItsBounds(String command) {
    List<GraphPart> graphs = new ArrayList<>(TestGraphs.zoo().values());
    graphs.add(Family.GEOMETRIC.graph(700, 5, 1));
    int bounded = 0;
    for (GraphPart graph :
        graphs.stream().filter(one -> one.arcCount() > 0).map(TestGraphs::unitWeights).toList()) {
      long diameter =
          (long)
              Stream.of(Oracle.allDistances(graph))
                  .flatMapToDouble(Arrays::stream)
                  .filter(Double::isFinite)
                  .max()
                  .orElseThrow();
      Communication.Tree tree = summary(command, graph).communication().tree();
      if (tree != null && tree.diameterAtLeast() != null) {
        assertThat(diameter)
            .isBetween(
                tree.diameterAtLeast(),
                Objects.requireNonNullElse(tree.diameterAtMost(), Long.MAX_VALUE));
        bounded++;
      }
    }
    assertThat(bounded).isPositive();
  }
}
