package io.lightnet.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Local;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.ModelViolation;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.RoundCount;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.check.IsolatedRun;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules that make the round count true, on both kinds of engine. */
class ModelRulesTest {
  private static final MessageType PING = new MessageType(0);
  private static final IntField VALUE = PING.intField();
  private static final MessageType OTHER = new MessageType(1);
  private static final MessageType SIX = withWords(6);
  private static final MessageType SEVEN = withWords(7);

  /** 0 - 1 - 2 - 3. */
  private static final GraphPart PATH = TestGraphs.of(4, 0, 1, 1, 1, 2, 1, 2, 3, 1);

  interface Steps extends Consumer<Network>, Serializable {}

  enum Kind {
    PARTITIONED,
    ISOLATED;

    RoundCount count(GraphPart graph, Steps steps) {
      Algorithm algorithm =
          network -> {
            steps.accept(network);
            return Outcome.of(null);
          };
      InProcess.Finished run =
          this == ISOLATED
              ? IsolatedRun.run(graph, algorithm, 1)
              : InProcess.run(graph, algorithm, 1, 2, Progress.SILENT);
      return run.summary().count();
    }
  }

  private record Scripted(Local.Step first, Local.Receiver later) implements Protocol {
    @Override
    public void start(Vertex vertex) {
      first.at(vertex);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      later.at(vertex, inbox);
    }

    @Override
    public String name() {
      return "Script";
    }
  }

  private static MessageType withWords(int words) {
    MessageType type = new MessageType(2);
    IntStream.range(0, words).forEach(word -> type.longField());
    return type;
  }

  /** A ping that runs down the path from vertex 0; vertex 2 does as it is told instead. */
  private static Protocol relay(Local.Receiver atTwo) {
    return new Scripted(
        vertex -> {
          if (vertex.id() == 0) {
            vertex.send(0, PING);
          }
        },
        (vertex, inbox) -> {
          if (vertex.id() == 1) {
            vertex.send(1, PING);
          } else if (vertex.id() == 2) {
            atTwo.at(vertex, inbox);
          }
        });
  }

  private static void assertBreach(Kind engine, Local.Receiver atTwo, String breach) {
    assertThatThrownBy(() -> engine.count(PATH, network -> network.runExactly(relay(atTwo), 9)))
        .isInstanceOf(ModelViolation.class)
        .hasMessage("protocol Script, vertex 2, round 3: " + breach);
  }

  @ParameterizedTest
  @EnumSource
  void aBreachNamesProtocolVertexAndRound(Kind engine) {
    assertBreach(
        engine,
        (vertex, inbox) -> {
          vertex.send(1, PING);
          vertex.send(1, OTHER);
        },
        "sent twice on the edge to vertex 3");
    assertBreach(engine, (vertex, inbox) -> vertex.send(1, SEVEN), "sent 7 words; the limit is 6");
    assertBreach(engine, (vertex, inbox) -> vertex.send(2, PING), "used port 2 of 2");
    assertBreach(engine, (vertex, inbox) -> vertex.neighbour(-1), "used port -1 of 2");
    assertBreach(engine, (vertex, inbox) -> vertex.wakeAt(2), "asked to be woken after round 2");
    assertBreach(
        engine,
        (vertex, inbox) -> vertex.send(1, OTHER).set(VALUE, 1),
        "used a field that its message does not have");
    assertBreach(
        engine, (vertex, inbox) -> inbox.get(VALUE), "used a field that its message does not have");
  }

  @ParameterizedTest
  @EnumSource
  void nothingIsSentOffTheBooks(Kind engine) {
    assertThatThrownBy(() -> engine.count(PATH, network -> network.forEach(v -> v.send(0, PING))))
        .hasMessageContaining("sent a message outside a protocol");
    Protocol threeHops = relay((vertex, inbox) -> vertex.send(1, PING));
    assertThatThrownBy(() -> engine.count(PATH, network -> network.runExactly(threeHops, 2)))
        .hasMessageContaining("sent after its schedule of 2 rounds");
    assertThatThrownBy(() -> engine.count(PATH, network -> network.sum(vertex -> 1)))
        .hasMessageContaining("needs a tree");
  }

  @ParameterizedTest
  @EnumSource
  void aFixedScheduleCountsItsIdleRounds(Kind engine) {
    Protocol pausing =
        relay(
            (vertex, inbox) -> {
              if (inbox.next()) {
                vertex.wakeAt(1_000_000_000_000L);
              } else {
                vertex.send(1, SIX);
              }
            });

    RoundCount count = engine.count(PATH, net -> net.runExactly(pausing, 2_000_000_000_000L));

    assertThat(count.activeRounds()).isEqualTo(3);
    assertThat(count.idleRounds()).isEqualTo(2_000_000_000_000L - 3);
    assertThat(count.synchronizationRounds()).isZero();
    assertThat(count.messages()).isEqualTo(3);
    assertThat(count.maxWordsPerMessage()).isEqualTo(6);
  }

  @ParameterizedTest
  @EnumSource
  void anUnknownEndAndAnAggregateCostTwiceTheHeight(Kind engine) {
    Protocol threeHops = relay((vertex, inbox) -> vertex.send(1, PING));

    RoundCount count =
        engine.count(
            PATH,
            network -> {
              network.phase("early");
              network.runUntilQuiet(threeHops);
              IntVar depth = network.newInt(0);
              network.forEach(vertex -> vertex.set(depth, vertex.id()));
              network.synchronizeOver(depth);
              network.phase("aggregates");
              assertThat(network.sum(Vertex::degree)).isEqualTo(6);
              assertThat(network.min(vertex -> vertex.id() + 0.5)).isEqualTo(0.5);
              network.phase("cut off");
              assertThat(network.runAtMost(threeHops, 2)).isFalse();
              network.runExactly(new Scripted(v -> {}, (v, inbox) -> v.send(9, PING)), 1);
            });

    assertThat(count.phases())
        .containsExactly(
            new RoundCount.Phase("early", 3 + 6, 3),
            new RoundCount.Phase("aggregates", 6 + 6, 0),
            new RoundCount.Phase("cut off", 2 + 7 + 1, 2));
    assertThat(count.synchronizationRounds()).isEqualTo(18 + 7);
  }

  @ParameterizedTest
  @EnumSource
  void messagesComeInOrderOfPortFromTheRightNeighbour(Kind engine) {
    engine.count(
        Family.COMPLETE.graph(40, 0, 1),
        network ->
            network.exchange(
                "hello",
                null,
                v -> IntStream.range(0, 39).forEach(port -> v.send(port, PING).set(VALUE, v.id())),
                (vertex, inbox) -> {
                  for (int port = 0; port < 39; port++) {
                    assertThat(inbox.next()).isTrue();
                    assertThat(inbox.port()).isEqualTo(port);
                    assertThat(inbox.get(VALUE)).isEqualTo(vertex.neighbour(port));
                  }
                  assertThat(inbox.next()).isFalse();
                }));
  }

  @ParameterizedTest
  @EnumSource
  void whatIsNoForestIsRefused(Kind engine) {
    Map<List<Integer>, String> refused =
        Map.of(
            List.of(0, 0, 0, 0), "vertex 0 is next to a second tree",
            List.of(0, 1, 1, 0), "vertex 1 is next to a second tree",
            List.of(0, 1, 2, 0), "vertex 3 is next to a second tree",
            List.of(1, 1, 1, 1), "vertex 0 has no path to a root",
            List.of(0, 1, 1, 1), "vertex 2 has no path to a root",
            List.of(0, 1, 2, -1), "vertex 3 has no path to a root");
    refused.forEach(
        (depths, why) ->
            assertThatThrownBy(() -> sumOver(engine, PATH, depths))
                .isInstanceOf(ModelViolation.class)
                .hasMessageContaining(why));

    // A tree need not be breadth-first, each component has its own, and the check is not counted.
    GraphPart triangleAndPoint = TestGraphs.of(4, 0, 1, 1, 1, 2, 1, 0, 2, 1);
    assertThat(sumOver(engine, triangleAndPoint, List.of(0, 1, 2, 0)))
        .isEqualTo(new RoundCount(0, 0, 4, 0, 0, List.of(new RoundCount.Phase("main", 4, 0))));
  }

  private static RoundCount sumOver(Kind engine, GraphPart graph, List<Integer> depths) {
    return engine.count(
        graph,
        network -> {
          IntVar depth = network.newInt(0);
          network.forEach(vertex -> vertex.set(depth, depths.get(vertex.id())));
          network.synchronizeOver(depth);
          network.sum(Vertex::degree);
        });
  }

  /** All halt after two rounds, with an alarm still set. */
  private static void haltEarly(Network network) {
    Flag halted = network.newFlag();
    network.phase("local");
    network.runUntilHalted(
        new Scripted(
            vertex -> {
              vertex.wakeAt(2);
              vertex.wakeAt(1000);
            },
            (vertex, inbox) -> {
              assertThat(vertex.is(halted)).isFalse();
              vertex.set(halted, true);
            }),
        halted);
    network.forEach(vertex -> vertex.set(halted, false));
  }

  @ParameterizedTest
  @EnumSource
  void aLocalAlgorithmCostsItsOwnRoundsAndWhatFollowsPaysForItsEnd(Kind engine) {
    assertThat(engine.count(PATH, ModelRulesTest::haltEarly).rounds()).isEqualTo(2);

    List<Steps> sequels =
        List.of(
            network -> network.exchange("next", null, vertex -> {}, (vertex, inbox) -> {}),
            network -> network.runUntilQuiet(relay((vertex, inbox) -> {})),
            network -> network.sum(Vertex::degree),
            network -> network.max(Vertex::degree),
            ModelRulesTest::haltEarly);
    for (Steps sequel : sequels) {
      long alone =
          engine
              .count(
                  PATH,
                  network -> {
                    rootAtZero(network);
                    sequel.accept(network);
                  })
              .rounds();
      long after =
          engine
              .count(
                  PATH,
                  network -> {
                    rootAtZero(network);
                    haltEarly(network);
                    sequel.accept(network);
                  })
              .rounds();
      assertThat(after).isEqualTo(2 + 2 * 3 + alone);
      assertThatThrownBy(
              () ->
                  engine.count(
                      PATH,
                      network -> {
                        haltEarly(network);
                        sequel.accept(network);
                      }))
          .hasMessageContaining("needs a tree");
    }
  }

  private static void rootAtZero(Network network) {
    IntVar depth = network.newInt(0);
    network.forEach(vertex -> vertex.set(depth, vertex.id()));
    network.synchronizeOver(depth);
  }

  @ParameterizedTest
  @EnumSource
  void fallingQuietIsNoWayToHalt(Kind engine) {
    assertThatThrownBy(
            () ->
                engine.count(
                    PATH,
                    network ->
                        network.runUntilHalted(relay((vertex, inbox) -> {}), network.newFlag())))
        .isInstanceOf(ModelViolation.class)
        .hasMessageContaining("Script fell quiet, but vertex 0 has not halted");
    // Vertex 1 has halted, so it cannot relay.
    RoundCount count =
        engine.count(
            PATH,
            network -> {
              Flag halted = network.newFlag();
              network.forEach(vertex -> vertex.set(halted, vertex.id() > 0));
              network.runUntilHalted(
                  new Scripted(
                      vertex -> {
                        vertex.send(0, PING);
                        vertex.set(halted, true);
                      },
                      (vertex, inbox) -> vertex.send(1, PING)),
                  halted);
            });
    assertThat(count.messages()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void anExceptionNamesPhaseRoundAndVertex(Kind engine) {
    Map<Steps, String> failing =
        Map.of(
            network -> network.runExactly(relay((vertex, inbox) -> divide(vertex)), 9),
                "after round 7 (round 2 of protocol Script)",
            network -> {
                  network.forEach(ModelRulesTest::divide);
                  network.phase("later");
                },
                "after round 5 (in a local step)",
            network -> {
                  rootAtZero(network);
                  network.sum(ModelRulesTest::divide);
                },
                "(in a local step)");
    failing.forEach(
        (steps, when) ->
            assertThatThrownBy(
                    () ->
                        engine.count(
                            PATH,
                            network -> {
                              network.runExactly(relay((vertex, inbox) -> {}), 5);
                              network.phase("second");
                              steps.accept(network);
                            }))
                .isInstanceOf(VertexFailure.class)
                .hasCauseInstanceOf(ArithmeticException.class)
                .hasMessageContainingAll(
                    "in phase second, ",
                    when,
                    "vertex with id 2 threw",
                    "/ by zero (ModelRulesTest.java:"));
  }

  private static long divide(Vertex vertex) {
    return 1 / (vertex.id() - 2);
  }
}
