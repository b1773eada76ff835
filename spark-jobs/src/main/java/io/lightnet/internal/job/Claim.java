package io.lightnet.internal.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.BadInputException;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.report.EdgeTally;
import io.lightnet.internal.report.GraphSummary;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.Measured;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.verify.Sampling;
import io.lightnet.internal.verify.Verifier;

/** The claim that a subgraph keeps every distance d within {@code stretch * d + additive}. */
public record Claim(double stretch, double additive, VerifyMode mode, long seed) {
  /** Refuses what cannot be checked. */
  public Claim {
    if (!(stretch >= 1 && Double.isFinite(stretch))) {
      throw new BadInputException("--stretch must be a number of at least 1, not " + stretch);
    }
    if (!(additive >= 0 && Double.isFinite(additive))) {
      throw new BadInputException("--additive must be a number of at least 0, not " + additive);
    }
    if (mode == VerifyMode.NONE) {
      throw new BadInputException("verify takes --verify auto, exact or sample, not none");
    }
  }

  /** What checking a claim found. */
  public record Checked(
      GraphSummary graph, EdgeTally kept, Guarantee guarantee, Measured measured) {
    /** The findings under the report's names. */
    public ObjectNode toJson() {
      ObjectNode report = Json.object();
      report.set("graph", graph.toJson());
      report.set("result", kept.toJson(graph));
      report.set("guarantee", RunReport.toJson(guarantee));
      report.put(RunReport.GUARANTEE_EMPTY, graph.makesEmpty(guarantee));
      report.set("measured", measured.toJson());
      return report;
    }
  }

  /**
   * Checks a subgraph of a job's graph.
   *
   * @throws UnknownVertexException if it has an edge at a vertex that the graph lacks
   */
  public Checked check(Job job, GraphInput subgraph) {
    Verifier verifier = Verifier.ofDistances(stretch, additive);
    DistributedGraph kept = job.loadSubgraph(subgraph);
    try {
      Sampling sampling = mode.sampling(job.input().summary(), null, seed);
      Measured measured = job.verify(kept, new Verification(verifier, sampling));
      return new Checked(
          job.input().summary(),
          EdgeTally.of(kept.parts()),
          new Guarantee(stretch, additive),
          measured);
    } finally {
      kept.parts().unpersist(false);
    }
  }
}
