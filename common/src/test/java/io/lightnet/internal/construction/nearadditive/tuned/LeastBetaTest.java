package io.lightnet.internal.construction.nearadditive.tuned;

import static io.lightnet.internal.graph.UnitGraphs.FAR;
import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.construction.nearadditive.NearAdditive;
import io.lightnet.internal.construction.nearadditive.paper.Schedule;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.engine.result.RunSummary;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.PublicGraphs;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.verify.AdditiveVerifier;
import io.lightnet.internal.verify.Checks;
import io.lightnet.internal.verify.Finding;
import io.lightnet.internal.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeastBetaTest {
  private static final Harness.Row DEFAULTS = Harness.row("near-additive");

  @Test
  void theCertifiedBetaHoldsForAllPairsWithinTheSize() {
    int withPaths = 0;
    for (int seed = 0; seed < 120; seed++) {
      GraphPart graph = UnitGraphs.varied(seed);
      int n = graph.vertexCount();
      Schedule schedule = new Schedule(0.1 + seed % 5 * 0.2, 3 + seed % 13, 0.34);
      InProcess.Finished run = InProcess.run(graph, new NearAdditive(schedule, true), 1);
      GraphPart spanner = run.result().subgraph();
      double spare = Math.pow(n, 1 + 1.0 / schedule.kappa()) / schedule.kappa();

      assertThat(UnitGraphs.surplus(graph, spanner, 1 + schedule.epsilon()))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(beta(run) + 1e-9);
      assertThat((double) TestGraphs.edgeCount(spanner))
          .isLessThanOrEqualTo(TestGraphs.edgeCount(UnitGraphs.hubForest(graph)) + spare);
      withPaths += boughtPaths(run) ? 1 : 0;
    }
    assertThat(withPaths).isBetween(20, 100);
  }

  /** The lemma behind beta, which the radii would hide in a test of all pairs. */
  @Test
  void anyTwoCentresAreWithinTheStretchAlone() {
    int stretched = 0;
    for (int seed = 0; seed < 80; seed++) {
      GraphPart graph =
          seed % 2 == 0 ? UnitGraphs.varied(seed / 2) : UnitGraphs.geometric(1500, 7, seed);
      double epsilon = 0.3 + seed % 3 * 0.3;
      List<Integer> centres = new ArrayList<>();
      GraphPart spanner = connected(graph, 1 + seed % 5, epsilon, graph.vertexCount(), centres);
      for (int from : centres) {
        int[] before = UnitGraphs.hops(graph, from, FAR);
        int[] after = UnitGraphs.hops(spanner, from, FAR);
        assertThat(centres.stream().filter(to -> after[to] > (1 + epsilon) * before[to]))
            .as("seed %d", seed)
            .isEmpty();
        stretched += (int) centres.stream().filter(to -> after[to] > before[to]).count();
      }
    }
    assertThat(stretched).isGreaterThan(1000);
  }

  @Test
  void aTryWhoseListsOverflowCertifiesNothing() {
    GraphPart graph = UnitGraphs.geometric(1500, 12, 1);

    assertThat(connected(graph, 2, 0.5, 80, new ArrayList<>()).arcCount()).isPositive();
    for (int listLength = 4; listLength < 20; listLength += 5) {
      assertThat(connected(graph, 2, 0.5, listLength, new ArrayList<>()).arcCount()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"facebook_combined.txt", "ca-GrQc.txt", "socfb-Caltech36.mtx", "wiki-Vote.txt.gz"})
  void beatsTheHubsForestOnPublicGraphs(String name) {
    GraphPart graph = UnitGraphs.read(name);
    InProcess.Finished run = DEFAULTS.run(graph, 1);
    Finding own = Harness.verify(DEFAULTS.create(graph), graph, run, 1);
    Checks forest = Checks.of(graph, UnitGraphs.hubForest(graph));

    assertThat(own.violation()).isNull();
    assertThat(beta(run)).isLessThan(10);
    assertThat(own.largest().get(Finding.ADDITIVE))
        .isLessThan(
            forest.findingOf(new AdditiveVerifier(1.5, 100)).largest().get(Finding.ADDITIVE));
  }

  @Test
  void inThePlaneBetaDoesNotGrowWithTheGraph() {
    assertThat(beta(DEFAULTS.run(UnitGraphs.geometric(10_000, 16, 1), 1))).isEqualTo(80);
    assertThat(beta(DEFAULTS.run(UnitGraphs.geometric(60_000, 16, 1), 1))).isEqualTo(80);
  }

  /** The searches from all legs meet at their root, whose list is far above the mean. */
  @ParameterizedTest
  @ValueSource(ints = {90, 400})
  void aFewLongListsDoNotRaiseBeta(int legs) {
    EdgeList edges = new EdgeList();
    UnitGraphs.geometric(30_000, 16, 1).forEachEdge(edges::accept);
    int n = 30_000 + 70 * legs;
    IntStream.range(30_000, n).forEach(v -> edges.accept((v - 30_000) % 70 == 0 ? 0 : v - 1, v, 1));
    assertThat(beta(DEFAULTS.run(edges.toGraph(n), 1))).isLessThanOrEqualTo(80);
  }

  @Test
  void roadsLoseHalfOfTheirEdgesBeyondAForest() {
    GraphPart graph = TestGraphs.unitWeights(PublicGraphs.delaware());
    InProcess.Finished run = DEFAULTS.run(graph, 1);
    int forest = TestGraphs.edgeCount(UnitGraphs.hubForest(graph));
    assertThat(2 * (TestGraphs.edgeCount(run.result().subgraph()) - forest))
        .isLessThanOrEqualTo(TestGraphs.edgeCount(graph) - forest);
    assertThat(beta(run)).isLessThanOrEqualTo(200);
  }

  @Test
  void aLongCycleIsKeptWhole() {
    EdgeList edges = new EdgeList();
    IntStream.range(0, 500).forEach(v -> edges.accept(v, (v + 1) % 500, 1));
    assertThat(beta(DEFAULTS.run(edges.toGraph(500), 1))).isZero();
  }

  @Test
  void theVerifierHoldsTheResultToTheCertifiedBeta() {
    GraphPart graph = UnitGraphs.geometric(1000, 12, 1);
    InProcess.Finished run = Harness.row("near-additive --kappa 3").run(graph, 1);
    Verifier verifier = DEFAULTS.create(graph).verifier(1000, run.summary().facts());

    assertThat(Harness.verify(verifier, graph, run.result(), 1).violation()).isNull();
    assertThat(Checks.of(graph, UnitGraphs.hubForest(graph)).findingOf(verifier).violation())
        .isNotNull();
  }

  @Test
  void thePapersPhasesRunWhereTheirBetaIsTheSmaller() {
    GraphPart graph = UnitGraphs.geometric(500, 12, 1);
    NearAdditive tuned = new NearAdditive(new Schedule(0.5, 10, 0.34), true);
    double beta = beta(InProcess.run(graph, tuned, 1));
    InProcess.Finished within =
        InProcess.run(graph, network -> tuned.buildWithin(network, beta), 1);
    InProcess.Finished above =
        InProcess.run(graph, network -> tuned.buildWithin(network, beta - 1), 1);

    assertThat(within.summary().facts()).containsEntry("fallback", 0);
    assertThat(above.summary().facts())
        .containsEntry("fallback", 1)
        .containsEntry("beta", 1_000_885_356.0);
    assertThat(TestGraphs.edges(above.result().subgraph()))
        .isEqualTo(
            TestGraphs.edges(DEFAULTS.with("--variant paper").run(graph, 1).result().subgraph()));
  }

  /** With the smallest beta that the options allow, this takes over ten million vertices. */
  @Test
  void whereTheBoundOnRoundsIsBelowNNothingSynchronizes() {
    RunSummary run =
        InProcess.run(
                TestGraphs.of(600_000), new NearAdditive(new Schedule(1000, 3, 0.45), true), 1)
            .summary();

    assertThat(run.facts()).containsEntry("fallback", 1);
    assertThat(run.count().phases()).noneMatch(phase -> phase.name().equals("bfs-tree"));
  }

  private static GraphPart connected(
      GraphPart graph, int radius, double epsilon, int listLength, List<Integer> centres) {
    return InProcess.run(
            graph,
            network -> {
              BfsTree.grow(network);
              CentrePaths paths = CentrePaths.pick(network, radius, epsilon);
              network.forEach(paths.centres(), centre -> centres.add(centre.id()));
              Certified spanner = paths.connect(network, listLength, Long.MAX_VALUE);
              return Outcome.of(spanner == null ? null : spanner.edges());
            },
            1)
        .result()
        .subgraph();
  }

  private static double beta(InProcess.Finished run) {
    return run.summary().facts().get("beta").doubleValue();
  }

  private static boolean boughtPaths(InProcess.Finished run) {
    return run.summary().count().phases().stream()
        .anyMatch(phase -> phase.name().equals("interconnection"));
  }
}
