package io.lightnet.internal.engine.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Local;
import io.lightnet.congest.ModelViolation;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.Churn;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.TestGraphs;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelCheckTest {
  private static final GraphPart GRAPH = Family.RANDOM.graph(30, 6, 1);

  private static void assertCaught(Algorithm cheat, String... cause) {
    assertThatThrownBy(() -> ModelCheck.run(GRAPH, cheat, 1))
        .isInstanceOf(ModelViolation.class)
        .hasMessageContainingAll(cause);
  }

  @Test
  void aSpanningForestFromACapturedArrayIsCaught() {
    Algorithm cheat =
        network -> {
          int[] component = IntStream.range(0, network.vertexCount()).toArray();
          PortSet forest = network.newPortSet();
          network.phase("union");
          network.forEach(
              vertex -> {
                for (int port = 0; port < vertex.degree(); port++) {
                  int own = component[vertex.id()];
                  int other = component[vertex.neighbour(port)];
                  if (own != other) {
                    vertex.add(forest, port);
                    Arrays.setAll(component, id -> component[id] == other ? own : component[id]);
                  }
                }
              });
          return Outcome.of(forest);
        };
    InProcess.Finished unchecked = InProcess.run(GRAPH, cheat, 1);
    assertThat(unchecked.summary().count().rounds()).isZero();
    assertThat(TestGraphs.edgeCount(unchecked.result().subgraph())).isEqualTo(29);

    assertCaught(cheat, "in phase union", "a local step changed", "a value that it captured");
  }

  /** Not serializable, and reached only through a call. */
  private static final class Board {
    private static final Board ONE = new Board();
    private static final ThreadLocal<long[]> PER_THREAD =
        ThreadLocal.withInitial(() -> new long[1]);
    private static int count;
    private final Map<Integer, Double> notes = new HashMap<>();
  }

  private static final class Helper {
    static void pin(Vertex vertex) {
      Board.ONE.notes.merge(vertex.id(), 1.0, Double::sum);
    }
  }

  private static Algorithm local(Local.Step step) {
    return network -> {
      network.forEach(step);
      return Outcome.of(null);
    };
  }

  @Test
  void staticStateIsCaughtAndNamed() {
    assertCaught(local(Helper::pin), "the static field", "Board.ONE");
    assertCaught(local(vertex -> Board.count++), "Board.count");
    assertCaught(local(vertex -> Board.PER_THREAD.get()[0]++), "Board.PER_THREAD");
  }

  private static final class Counting implements Protocol {
    private transient int turns;

    @Override
    public void start(Vertex vertex) {
      vertex.wakeAt(4);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      turns++;
    }
  }

  @Test
  void aProtocolsOwnFieldIsCaughtInAnyRound() {
    assertCaught(
        network -> {
          network.runExactly(new Counting(), 5);
          return Outcome.of(null);
        },
        "protocol ModelCheckTest$Counting changed a field of its own");
  }

  @Test
  void aGeneratorOfRandomNumbersIsCaught() {
    Random random = new Random(1);
    assertCaught(local(vertex -> random.nextInt()), "a value that it captured");
  }

  private static Outcome labelled(Local.LongValue value) {
    return Outcome.of(null)
        .withRows(
            List.of(new Rows.Column("value", Rows.Kind.INTEGER)),
            (vertex, row) -> row.integer(value.at(vertex)));
  }

  @Test
  void theOutputIsWatchedToo() {
    long[] next = {0};
    assertCaught(network -> labelled(vertex -> next[0]++), "a column of the output");
  }

  @Test
  void anObjectInTheVariablesOfTwoVerticesIsCaught() {
    assertCaught(
        network -> {
          Var<long[]> shared = network.newVar();
          long[] one = {0};
          network.forEach(vertex -> vertex.set(shared, one));
          network.forEach(vertex -> vertex.get(shared)[0]++);
          return labelled(vertex -> vertex.get(shared)[0]);
        },
        "two vertices or variables hold one object");
  }

  @Test
  void stateOfEveryHonestKindPasses() {
    int[] table = {3, 1, 4};
    assertThatCode(() -> ModelCheck.run(GRAPH, new Churn(3, 8), 1)).doesNotThrowAnyException();
    assertThatCode(
            () -> ModelCheck.run(GRAPH, network -> labelled(vertex -> table[vertex.id() % 3]), 1))
        .doesNotThrowAnyException();
  }
}
