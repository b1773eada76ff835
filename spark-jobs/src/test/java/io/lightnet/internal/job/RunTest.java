package io.lightnet.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.BadInputException;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.congest.Network;
import io.lightnet.congest.RoundCount;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.input.InputAccount;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.options.Preparation;
import io.lightnet.internal.report.GraphSummary;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.verify.Sampling;
import io.lightnet.internal.verify.StretchVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RunTest {
  private static final GraphPart EDGE = Family.GRID.graph(2, 0, 1);

  /** Keeps the one edge with some probability. */
  private record Gamble(double chance, boolean mayMissGuarantee, double bytes)
      implements CongestConstruction {
    @Override
    public Outcome build(Network network) {
      PortSet kept = network.newPortSet();
      network.forEach(
          vertex -> {
            if (vertex.id() == 0 && vertex.random(0) < chance) {
              vertex.add(kept, 0);
            }
          });
      return Outcome.of(kept);
    }

    @Override
    public Guarantee guarantee(int vertexCount) {
      return Guarantee.ofStretch(1);
    }

    @Override
    public Verifier verifier(int vertexCount, Map<String, Number> facts) {
      return new StretchVerifier(1);
    }

    @Override
    public double stateBytes(int vertexCount, long edgeCount) {
      return bytes;
    }
  }

  @Test
  void aMissedGuaranteeIsTriedAgainWithAnotherSeed() {
    var reports = LongStream.range(0, 10).mapToObj(s -> run(new Gamble(0.6, true, 0), s)).toList();
    assertThat(reports).allMatch(report -> report.violation() == null);
    assertThat(reports.stream().map(report -> report.toJson().at("/result/tries").asInt()))
        .contains(1, 2);
  }

  @Test
  void triesAreBounded() {
    RunReport report = run(new Gamble(0, true, 0), 1);
    assertThat(report.facts()).containsEntry("tries", Run.MAX_TRIES);
    assertThat(report.violation()).contains("v0", "v1");
  }

  @Test
  void aCertainGuaranteeGetsNoSecondChance() {
    assertThat(LongStream.range(0, 10).mapToObj(seed -> run(new Gamble(0.6, false, 0), seed)))
        .anyMatch(report -> report.violation() != null)
        .allMatch(report -> report.facts().isEmpty());
  }

  @Test
  void whatCannotFitIsRefusedWithTheEstimate() {
    assertThatThrownBy(() -> run(new Gamble(1, false, 0x1p41), 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("2,662.41 GB", "LIGHTNET_HEAP", "use a smaller graph");
  }

  @Test
  void theBudgetOfACheckFollowsTheCostOfItsRun() {
    GraphSummary small = new GraphSummary(1000, 5000, 1, 1, 0, 0);
    GraphSummary large = new GraphSummary(100_000_000, 800_000_000, 1, 1, 0, 0);
    RoundCount cheap = new RoundCount(2, 0, 0, 10_000, 1, List.of());
    RoundCount dear = new RoundCount(2, 0, 0, 10_000_000_000L, 1, List.of());
    double least = VerifyMode.AUTO.sampling(small, cheap, 1).budget();

    assertThat(VerifyMode.AUTO.sampling(small, null, 1)).isEqualTo(new Sampling(1, 2e10, 1));
    assertThat(least).isBetween(1e8, 1e9);
    assertThat(VerifyMode.AUTO.sampling(small, dear, 1).budget()).isEqualTo(least);
    assertThat(VerifyMode.AUTO.sampling(large, dear, 1).budget())
        .isGreaterThan(2 * VerifyMode.AUTO.sampling(large, cheap, 1).budget());
    assertThat(VerifyMode.AUTO.sampling(large, cheap, 1).budget()).isGreaterThan(10 * least);
    assertThat(VerifyMode.EXACT.sampling(small, cheap, 1).budget()).isInfinite();
    assertThat(VerifyMode.SAMPLE.sampling(small, cheap, 1)).isEqualTo(new Sampling(0.1, least, 1));
  }

  private static RunReport run(CongestConstruction construction, long seed) {
    Plan plan = new Plan("gamble", Map.of(), construction, "gamble");
    InputFacts input =
        new InputFacts(
            GraphSummary.of(EDGE, 0, 0),
            InputAccount.of(Description.of("graphx"), Preparation.NONE, List.of()),
            "edge",
            0);
    return LocalJob.run(EDGE, input, id -> "v" + id, plan, seed, VerifyMode.AUTO, Progress.SILENT)
        .report();
  }
}
