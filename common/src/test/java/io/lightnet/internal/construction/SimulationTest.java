package io.lightnet.internal.construction;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.RoundCount;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.Churn;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.check.IsolatedRun;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.sync.Synchronizer;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Aggregates and ends that messages carry out, beside those that are charged. */
class SimulationTest {
  private static final MessageType TOKEN = new MessageType(0);
  private static final IntField LIFE = TOKEN.intField();

  static void assertAgrees(String what, InProcess.Finished simulated, InProcess.Finished charged) {
    assertThat(simulated.result()).as(what).usingRecursiveComparison().isEqualTo(charged.result());
    assertThat(simulated.summary().facts()).as(what).isEqualTo(charged.summary().facts());
    RoundCount real = simulated.summary().count();
    RoundCount charge = charged.summary().count();
    assertThat(real.synchronizationRounds()).as(what).isZero();
    assertThat(real.messages()).as(what).isGreaterThanOrEqualTo(charge.messages());
    assertThat(real.phases()).hasSameSizeAs(charge.phases());
    for (int i = 0; i < real.phases().size(); i++) {
      assertThat(real.phases().get(i).rounds())
          .as("%s, %s", what, real.phases().get(i).name())
          .isLessThanOrEqualTo(charge.phases().get(i).rounds());
    }
  }

  /** Tokens that wander, sleep and die at random, so that they run every way through the tree. */
  private record Wandering(IntVar visits, double share) implements Protocol {
    @Override
    public void start(Vertex vertex) {
      if (vertex.random(0) < share) {
        move(vertex, 1 + (int) (40 * vertex.random(1)));
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      vertex.set(visits, vertex.get(visits) + 1);
      move(vertex, inbox.next() ? inbox.get(LIFE) : 2);
    }

    private void move(Vertex vertex, int life) {
      long draw = 2 + 2 * vertex.round();
      if (life > 2 && vertex.random(draw) < 0.05) {
        vertex.wakeAt(vertex.round() + life);
      } else if (life > 0 && vertex.degree() > 0) {
        vertex.send((int) (vertex.degree() * vertex.random(draw + 1)), TOKEN).set(LIFE, life - 1);
      }
    }
  }

  private static Algorithm wander(boolean simulates, double share, int cutOff) {
    return network -> {
      Synchronizer synchronizer = Synchronizer.of(network);
      if (simulates) {
        synchronizer.simulate(BfsTree::grow);
      }
      BfsTree.grow(network).centred(network);
      IntVar visits = network.newInt(0);
      Wandering tokens = new Wandering(visits, share);
      network.phase("quiet");
      network.runUntilQuiet(tokens);
      network.phase("sum");
      long sum = synchronizer.runAndSum(tokens, v -> v.get(visits) % 3 - 1);
      network.phase("cut off");
      boolean ended = network.runAtMost(tokens, cutOff);
      network.phase("aggregates");
      return Outcome.of(null)
          .withFact("sum", sum)
          .withFact("ended", ended ? 1 : 0)
          .withFact("visits", network.sum(v -> v.get(visits)))
          .withFact("least", network.min(v -> v.get(visits) + v.random(0)));
    };
  }

  @Property(tries = 300, seed = "1")
  void noEndIsNoticedEarlyOrLate(
      @ForAll Family family,
      @ForAll @IntRange(min = 1, max = 150) int n,
      @ForAll @IntRange(min = 1, max = 6) int degree,
      @ForAll @IntRange(min = 0, max = 5) int tokens,
      @ForAll @IntRange(min = 0, max = 40) int cutOff,
      @ForAll long seed) {
    GraphPart graph = TestGraphs.shuffled(family.graph(n, degree, seed), seed);
    double share = (double) tokens * tokens / n;
    assertAgrees(
        family.label(),
        InProcess.run(graph, wander(true, share, cutOff), seed),
        InProcess.run(graph, wander(false, share, cutOff), seed));
  }

  @Test
  void anAggregateIsAMessageUpAndDownEachTreeEdge() {
    GraphPart graph = Family.GRID.graph(100, 0, 1);
    RoundCount real = InProcess.run(graph, wander(true, 0, 0), 1).summary().count();
    RoundCount charge = InProcess.run(graph, wander(false, 0, 0), 1).summary().count();
    assertThat(real.phases().get(4))
        .isEqualTo(new RoundCount.Phase("aggregates", charge.phases().get(4).rounds(), 2 * 2 * 99));
  }

  /** These are deep enough to be centred, and the fan has a climb that is cut off. */
  @ParameterizedTest
  @ValueSource(
      strings = {"slt --root 0", "slt --root 0 --paths hopset", "light-spanner --variant paper"})
  void deepGraphsAgree(String command) {
    Harness.Row row = Harness.row(command);
    for (GraphPart graph :
        List.of(Family.GEOMETRIC.graph(2500, 8, 1), Family.GAPPED_FAN.graph(900, 0, 1))) {
      assertAgrees(
          command, row.with("--synchronization simulate").run(graph, 1), row.run(graph, 1));
    }
  }

  @Test
  void aSimulationSharesNothingBetweenVerticesOrPartitions() {
    Harness.Row row = Harness.row("slt --synchronization simulate");
    GraphPart graph =
        TestGraphs.disjoint(Family.GEOMETRIC.graph(24, 12, 1), Family.FAN.graph(6, 0, 1));
    InProcess.Finished whole = row.run(graph, 1);
    assertThat(IsolatedRun.run(graph, row.create(graph), 1))
        .usingRecursiveComparison()
        .isEqualTo(whole);
    assertThat(InProcess.run(graph, row.create(graph), 1, 3, Progress.SILENT))
        .usingRecursiveComparison()
        .isEqualTo(whole);
  }

  @Test
  void centringHalvesAPathsHeightAtBestAndKeepsItsLeader() {
    EdgeList path = new EdgeList();
    for (int u = 1; u <= 400; u++) {
      path.accept(u - 1, u, 1);
    }
    InProcess.run(
        path.toGraph(401),
        network -> {
          BfsTree elected = BfsTree.grow(network);
          BfsTree centred = elected.centred(network);
          assertThat(elected.height()).isGreaterThan(200);
          assertThat(centred.height()).isEqualTo(200);
          assertThat(centred.leader()).isEqualTo(elected.leader());
          assertThat(network.any(v -> v.get(centred.depth()) != Math.abs(v.id() - 200))).isFalse();
          return Outcome.of(null);
        },
        1);
  }

  /** Its messages have the tag and the length of a pulse. */
  private record Mimic(LongVar heard) implements Protocol {
    private static final MessageType SAME = new MessageType(MessageType.MAX_TAG);
    private static final LongField FIRST = SAME.longField();
    private static final LongField SECOND = SAME.longField();

    @Override
    public void start(Vertex vertex) {
      for (int port = 0; vertex.round() < 3 && port < vertex.degree(); port++) {
        if (vertex.random(port + 99 * vertex.round()) < 0.5) {
          vertex.send(port, SAME).set(FIRST, vertex.id()).set(SECOND, port);
        }
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      while (inbox.next()) {
        vertex.set(heard, 31 * vertex.get(heard) + inbox.get(FIRST) + inbox.get(SECOND));
      }
      start(vertex);
    }
  }

  /** It has no tree at first, and later one of its own that is not breadth-first. */
  private static Outcome unusual(Network network) {
    LongVar heard = network.newLong(0);
    Flag halted = network.newFlag();
    network.forEach(vertex -> vertex.set(halted, true));
    network.runUntilHalted(new Mimic(heard), halted);
    network.runUntilQuiet(new Mimic(heard));
    long early = network.sum(vertex -> vertex.get(heard));
    IntVar depth = network.newInt(0);
    network.forEach(vertex -> vertex.set(depth, vertex.id()));
    network.synchronizeOver(depth);
    network.runAtMost(new Mimic(heard), 2);
    return Outcome.of(null)
        .withFact("early", early)
        .withFact("late", network.sum(vertex -> vertex.get(heard)));
  }

  @Test
  void anyAlgorithmCanBeSimulated() {
    GraphPart graph = Family.COMPLETE.graph(12, 0, 1);
    for (Algorithm algorithm : List.<Algorithm>of(SimulationTest::unusual, new Churn(3, 10))) {
      Algorithm simulated =
          network -> {
            Synchronizer.of(network).simulate(BfsTree::grow);
            return algorithm.build(network);
          };
      InProcess.Finished real = InProcess.run(graph, simulated, 1);
      InProcess.Finished charged = InProcess.run(graph, algorithm, 1);
      assertThat(real.result()).usingRecursiveComparison().isEqualTo(charged.result());
      assertThat(real.summary().facts()).isEqualTo(charged.summary().facts());
      assertThat(real.summary().count().synchronizationRounds()).isZero();
      assertThat(real.summary().count().messages())
          .isGreaterThan(charged.summary().count().messages());
      assertThat(IsolatedRun.run(graph, simulated, 1).summary()).isEqualTo(real.summary());
    }
  }
}
