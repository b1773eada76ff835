package io.lightnet.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.engine.result.RowWriter;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.Rows.Column;
import io.lightnet.internal.graph.Rows.Kind;
import io.lightnet.internal.graph.TestGraphs;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each verifier of trees, nets and estimates accepts a right result and rejects broken ones. */
class PathVerifiersTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A path 0 - 1 - 2 - 3 of unit edges with a shortcut from 0 to 3, and the lone vertex 4. */
  private static final GraphPart GRAPH = TestGraphs.of(5, 0, 1, 1, 1, 2, 1, 2, 3, 1, 0, 3, 2);

  private static final GraphPart MST = TestGraphs.without(GRAPH, 0, 3);
  private static final GraphPart SHORTEST = TestGraphs.without(GRAPH, 2, 3);
  private static final GraphPart NO_EDGES = TestGraphs.of(5);

  @Test
  void pathsFromARoot() {
    Verifier exact = RootedTreeVerifier.ofPaths(0, 1);
    Rows right = tree(0, -1, 1, 0, 2, 1, 2, 0, INFINITY, -1);
    assertThat(fault(exact, SHORTEST, right)).isEmpty();
    assertThat(fault(exact, GRAPH, right)).contains("neither end");
    assertThat(fault(exact, TestGraphs.without(SHORTEST, 1, 2), right)).contains("not in one tree");
    assertThat(fault(exact, MST, tree(0, -1, 1, 0, 2, 1, 3, 2, INFINITY, -1)))
        .contains("stretched by 1.5");
    assertThat(fault(exact, MST, tree(0, -1, 1, 0, 2, 1, 2, 2, INFINITY, -1)))
        .contains("3.0 in the tree");
    assertThat(fault(exact, SHORTEST, tree(0, -1, 1, 0, 2, 1, 2, 0, 7, -1)))
        .contains("4 has no path");
    assertThat(
            fault(
                exact,
                TestGraphs.without(MST, 2, 3),
                tree(0, -1, 1, 0, 2, 1, INFINITY, -1, INFINITY, -1)))
        .contains("not in one tree");
    assertThat(fault(RootedTreeVerifier.ofPaths(1, 9), SHORTEST, right)).contains("has a parent");
    assertThat(fault(exact, SHORTEST, tree(0, -1))).contains("one row for each");
  }

  @Test
  void shallowLightTrees() {
    Verifier verifier = RootedTreeVerifier.ofSpanningForest(0, 1.5, 1.2);
    assertThat(fault(verifier, MST, tree(0, -1, 1, 0, 2, 1, 3, 2, 0, -1))).isEmpty();
    assertThat(fault(verifier, SHORTEST, tree(0, -1, 1, 0, 2, 1, 2, 0, 0, -1)))
        .contains("weighs 4.0");
    assertThat(
            fault(verifier, TestGraphs.without(MST, 2, 3), tree(0, -1, 1, 0, 2, 1, 0, -1, 0, -1)))
        .contains("second root");
    assertThat(fault(verifier, TestGraphs.without(MST, 1, 2), tree(0, -1, 1, 0, 2, 3, 3, 2, 0, -1)))
        .isNotEmpty();
  }

  @Test
  void nets() {
    Rows right = net(0, 0, 0, 1, 2, 0, 2, 1, 4, 0);
    assertThat(fault(new NetVerifier(1, 1.9), NO_EDGES, right)).isEmpty();
    assertThat(fault(new NetVerifier(0.9, 1), NO_EDGES, right)).contains("from its net point");
    assertThat(fault(new NetVerifier(1, 2), NO_EDGES, right)).contains("2.0 apart");
    Verifier loose = new NetVerifier(5, 1);
    assertThat(fault(loose, NO_EDGES, net(0, 0, 0, 1, 2, 0, 0, 1, 4, 0)))
        .contains("3 is farther from 0");
    assertThat(fault(loose, NO_EDGES, net(0, 0, 0, 1, 2, 0, 0, 2, 4, 0)))
        .contains("3 is nearer to 2");
    assertThat(fault(loose, NO_EDGES, net(0, 0, 0, 1, 2, 0, 2, 1, 0, 3))).contains("4 is farther");
    assertThat(fault(loose, NO_EDGES, net(0, 0, 0, 1, 1, 1, 2, 1, 4, 0))).contains("no net point");
  }

  @Test
  void estimates() {
    assertThat(fault(new MstEstimateVerifier(3, 2), NO_EDGES, Rows.NONE)).isEmpty();
    assertThat(fault(new MstEstimateVerifier(2.9, 2), NO_EDGES, Rows.NONE)).contains("not within");
    assertThat(fault(new MstEstimateVerifier(6.1, 2), NO_EDGES, Rows.NONE)).contains("not within");
  }

  /** Rows from pairs of distance and parent. */
  private static Rows tree(double... pairs) {
    RowWriter rows = writer(Kind.REAL, Kind.VERTEX);
    for (int v = 0; 2 * v < pairs.length; v++) {
      rows.vertex(v).real(pairs[2 * v]).vertex((int) pairs[2 * v + 1]);
    }
    return rows.rows();
  }

  /** Rows from pairs of net point and distance. */
  private static Rows net(int... pairs) {
    RowWriter rows = writer(Kind.VERTEX, Kind.REAL);
    for (int v = 0; 2 * v < pairs.length; v++) {
      rows.vertex(v).vertex(pairs[2 * v]).real(pairs[2 * v + 1]);
    }
    return rows.rows();
  }

  private static RowWriter writer(Kind second, Kind third) {
    return new RowWriter(
        Stream.of(Kind.VERTEX, second, third).map(kind -> new Column(kind.name(), kind)).toList());
  }

  private static String fault(Verifier verifier, GraphPart subgraph, Rows rows) {
    Diagnostic violation =
        Checks.of(GRAPH, new ResultPart(subgraph, rows)).in(3).findingOf(verifier).violation();
    return violation == null ? "" : violation.text(String::valueOf);
  }
}
