package io.lightnet.internal.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.BadInputException;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.internal.catalogue.SharedOptions;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.report.Measured;
import io.lightnet.internal.report.Quality;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.verify.Verifier;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * The claim that a subgraph keeps every distance d within {@code stretch * d + additive}.
 *
 * @param pairSources as in a {@link Plan}
 */
public record Claim(
    double stretch, double additive, VerifyMode mode, long seed, @Nullable Integer pairSources) {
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

  /** Reads the number of sources as it was typed, if it was. */
  public static @Nullable Integer pairSources(@Nullable String typed) {
    return typed == null ? null : (Integer) SharedOptions.PAIR_SOURCES.parse(typed);
  }

  /** What {@code verify} prints of a report. */
  public static ObjectNode findings(RunReport report) {
    return report
        .toJson()
        .retain("graph", "result", "guarantee", "guaranteeEmpty", "measured", "quality");
  }

  /**
   * Checks and measures a subgraph of a job's graph.
   *
   * @throws UnknownVertexException if it has an edge at a vertex that the graph lacks
   */
  public RunReport check(Job job, GraphInput subgraph) {
    return check(job, subgraph, "subgraph", Map.of(), Run::report);
  }

  /** The same, as the run of a construction of some name, which lasts only while it is used. */
  public <T> T check(
      Job job,
      GraphInput subgraph,
      String name,
      Map<String, Serializable> parameters,
      Function<Run<JavaRDD<ResultPart>>, T> use) {
    if (job.loaded().isDirected()) {
      Preconditions.requireDirectable(
          "a claim with --additive", true, new Guarantee(stretch, additive), pairSources);
    }
    SparkBackend backend = job.backend();
    JavaRDD<GraphPart> parts = job.loadSubgraph(subgraph).parts();
    var built = new Backend.Built<>(parts.map(part -> new ResultPart(part, Rows.NONE)));
    try {
      var examination = new Examination<>(backend, mode, seed);
      Measured measured = examination.verify(built, Verifier.ofDistances(stretch, additive));
      Quality quality = examination.survey(built, true, pairSources);
      var about = new RunReport.About("a subgraph that was read from a file", true, null);
      var report =
          new RunReport(
              name,
              parameters,
              about,
              seed,
              job.input(),
              backend.tally(built.result()),
              Map.of(),
              new Guarantee(stretch, additive),
              measured,
              quality,
              null,
              examination.seconds(List.of()));
      return use.apply(new Run<>(built.result(), report));
    } finally {
      parts.unpersist(false);
    }
  }
}
