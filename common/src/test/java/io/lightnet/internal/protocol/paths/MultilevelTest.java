package io.lightnet.internal.protocol.paths;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.construction.PathOptions;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.Rows.Column;
import io.lightnet.internal.graph.Rows.Kind;
import io.lightnet.internal.protocol.BfsTree;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The real parameters allow more steps than a small graph has vertices. So here every vertex is in
 * the skeleton, a piece is an edge, and the parameters are those of a larger stretch.
 */
class MultilevelTest {
  private static final int N = 620;

  /** One level above the skeleton, since 25^2 > N, and 13 segments: 12 pieces, and stretch 2. */
  private static final HopsetBound BOUND = new HopsetBound(25, 10, 12);

  private static final List<Column> COLUMNS =
      List.of(
          new Column("vertex", Kind.VERTEX),
          new Column("other", Kind.INTEGER),
          new Column("length", Kind.REAL));

  /** The levels' own explorations end within their steps here, so one range's factor must hold. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void linksAndFewPiecesKeepEveryDistance(int seed) {
    GraphPart graph = stars(seed);
    double[][] exact = Oracle.allDistances(graph);
    Rows rows =
        run(
                graph,
                BOUND,
                (network, hopset) ->
                    Outcome.of(null)
                        .withRows(
                            COLUMNS,
                            (leader, row) -> {
                              for (int id = 0;
                                  id < N && leader.get(hopset.links().table()) != null;
                                  id++) {
                                for (HopsetLinks.Link link : hopset.links().from(leader, id)) {
                                  row.vertex(link.from()).integer(link.to()).real(link.length());
                                }
                              }
                            }))
            .result()
            .rows();
    EdgeList links = new EdgeList();
    for (int row = 0; row < rows.size(); row++) {
      int u = rows.vertex(row, 0);
      int v = (int) rows.integer(row, 1);
      assertThat(rows.real(row, 2)).isGreaterThanOrEqualTo(exact[u][v]);
      links.accept(u, v, rows.real(row, 2));
    }
    EdgeList nearest = new EdgeList();
    for (int u = 0; u < N; u++) {
      int from = u;
      IntStream.range(0, N)
          .boxed()
          .sorted(Comparator.comparingDouble(v -> exact[from][v]))
          .limit(BOUND.bunch())
          .forEach(v -> nearest.accept(from, v, exact[from][v]));
    }

    assertThat(stretchWithFewEdges(graph, links.toGraph(N), exact)).isLessThanOrEqualTo(2);
    assertThat(stretchWithFewEdges(graph, nearest.toGraph(N), exact))
        .as("the skeleton's bunches alone")
        .isGreaterThan(2);
  }

  /** With one piece, the levels are cut off too, and need several ranges. */
  @ParameterizedTest
  @CsvSource({"1, 12", "2, 1", "3, 1"})
  void portsFormPathsNoLongerThanTheLabels(int seed, int hops) {
    GraphPart graph = stars(seed);
    InProcess.Finished run =
        run(
            graph,
            new HopsetBound(hops == 1 ? 3 : 25, 10, hops),
            (network, hopset) -> {
              Exploration search = explore(network, new LabelRule.Nearest());
              network.forEach(
                  vertex -> {
                    if (vertex.id() == 0) {
                      search.start(vertex);
                    }
                  });
              hopset.run(network, search);
              hopset.findPorts(network, search, 0.1);
              PathTree tree = PathTree.empty(network);
              tree.takeFrom(network, search);
              return PathOptions.outcome(network, tree);
            });
    double[] exact = Oracle.distances(graph, 0);
    double[] inTree = Oracle.distances(run.result().subgraph(), 0);
    for (int v = 0; v < N; v++) {
      assertThat(run.result().rows().real(v, 1)).isBetween(inTree[v] * (1 - 1e-9), 2 * exact[v]);
    }
  }

  /** The hop bound is below n, so the lists go in lock step. */
  @Test
  void eachSourceIsListedOrHiddenByAnEarlierOne() {
    GraphPart graph = stars(4);
    Rows rows =
        run(
                graph,
                BOUND,
                (network, hopset) -> {
                  Exploration lists = explore(network, new LabelRule.LeastElements());
                  network.forEach(vertex -> lists.startRanked(vertex, rank(vertex.id())));
                  hopset.run(network, lists);
                  return Outcome.of(null)
                      .withRows(
                          COLUMNS,
                          (vertex, row) -> {
                            Labels own = lists.at(vertex);
                            for (int label = 0; label < own.size(); label++) {
                              row.vertex(vertex.id())
                                  .integer(own.source(label))
                                  .real(own.distance(label));
                            }
                          });
                })
            .result()
            .rows();
    double[][] exact = Oracle.allDistances(graph);
    boolean[][] served = new boolean[N][N];
    for (int row = 0; row < rows.size(); row++) {
      int v = rows.vertex(row, 0);
      int listed = (int) rows.integer(row, 1);
      assertThat(rows.real(row, 2)).isGreaterThanOrEqualTo(exact[v][listed]);
      for (int source = 0; source < N; source++) {
        served[v][source] |=
            rank(listed) <= rank(source) && rows.real(row, 2) <= 2 * exact[v][source];
      }
    }
    assertThat(Arrays.asList(served)).allSatisfy(all -> assertThat(all).doesNotContain(false));
    assertThat(rows.size()).isLessThan(10 * N);
  }

  /** The figures are worked out from the formulas in the docs. */
  @Test
  void theParametersAreThoseOfTheProof() {
    // Nine ranges, two levels, and 5 + 16 / (1.5^(1/9) - 1) = 352.2 segments.
    assertThat(HopsetBound.of(500, 1.5)).isEqualTo(new HopsetBound(8, 9, 353 * 353 - 1));
  }

  @Test
  void anErrorBelowRoundingStillGivesATree() {
    GraphPart graph = LongGraphs.ribbon(300, 1, new Random(1)::nextDouble);
    Harness.Row row = Harness.row("shortest-paths --root 0 --paths multilevel --epsilon 1e-15");
    assertThat(Harness.verify(row.create(graph), graph, row.run(graph, 1), 1).violation()).isNull();
  }

  @Test
  void roundsGrowLikeTheRootOfNWhereStarsOutgrowTheBunches() {
    Harness.Row row = Harness.row("shortest-paths --root 0 --paths multilevel");
    double small = row.run(Family.STAR_FAN.graph(4_000, 0, 1), 1).summary().count().rounds();
    double large = row.run(Family.STAR_FAN.graph(32_000, 0, 1), 1).summary().count().rounds();
    assertThat(Math.log(large / small) / Math.log(8)).isBetween(0.4, 0.65);
  }

  /** A row of stars, each larger than a bunch, with heavier edges between them, and a far hub. */
  private static GraphPart stars(long seed) {
    Random random = new Random(seed);
    EdgeList edges = new EdgeList();
    for (int u = 0, centre = 0; u < N - 1; u++) {
      edges.accept(u, N - 1, 1e6);
      if (u - centre > 26 + random.nextInt(4) && u + 26 < N) {
        edges.accept(centre, u, 10 + random.nextInt(90));
        centre = u;
      } else if (u > 0) {
        edges.accept(centre + random.nextInt(Math.min(2, u - centre)), u, random.nextInt(4));
      }
    }
    return edges.toGraph(N);
  }

  /** The worst stretch from some sources, over walks with any links and few edges. */
  private static double stretchWithFewEdges(GraphPart graph, GraphPart links, double[][] exact) {
    double[][] chains = Oracle.allDistances(links);
    double worst = 1;
    for (int source = 0; source < N; source += 100) {
      double[] reached = chains[source].clone();
      for (int hop = 0; hop < BOUND.hops(); hop++) {
        double[] before = reached.clone();
        graph.forEachEdge(
            (u, v, weight) -> {
              for (int end = 0; end < N; end++) {
                double via = Math.min(before[u] + chains[v][end], before[v] + chains[u][end]);
                reached[end] = Math.min(reached[end], via + weight);
              }
            });
      }
      for (int v = 0; v < N; v++) {
        worst = reached[v] > worst * exact[source][v] ? reached[v] / exact[source][v] : worst;
      }
    }
    return worst;
  }

  private static int rank(int id) {
    return (int) Hashing.mix(1, id);
  }

  private static Exploration explore(Network owner, LabelRule rule) {
    return new Exploration(
        Metric.GRAPH, rule, Double.MAX_VALUE, 0, owner.newVar(), owner.newFlag());
  }

  private static InProcess.Finished run(
      GraphPart graph, HopsetBound bound, BiFunction<Network, Multilevel, Outcome> then) {
    Algorithm algorithm =
        network -> {
          Flag all = network.newFlag();
          network.forEach(vertex -> vertex.set(all, true));
          Skeleton skeleton = new Skeleton(BfsTree.grow(network).forest(), all, network.newVar());
          return then.apply(
              network, Multilevel.build(network, skeleton, bound, 1, MultilevelTest::explore));
        };
    return InProcess.run(graph, algorithm, 1);
  }
}
