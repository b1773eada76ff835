package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.job.FormerOptions;
import io.lightnet.internal.job.Request;
import io.lightnet.internal.report.Json;
import java.io.Serializable;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One run of a study.
 *
 * @param options the construction's options, defaults included, with files as the study names them
 */
public record Case(
    GraphSource graph, Request request, Map<String, Serializable> options, long seed) {
  private static final int TYPICAL_VERTICES = 1000;

  /** The options as one text, such as {@code k=2 epsilon=0.5}. */
  String parameters() {
    return options.entrySet().stream()
        .map(option -> option.getKey() + "=" + Table.text(Json.scalar(option.getValue())))
        .collect(Collectors.joining(" "));
  }

  /** The same line of a study file, as an earlier release recorded it. */
  Case former() {
    return new Case(graph, request, FormerOptions.of(request.name(), options), seed);
  }

  /** The start of the run's row: the cells that tell it from every other run. */
  ObjectNode identity() {
    return Json.object()
        .put("graph", graph.name())
        .put("instance", graph.instance())
        .put("construction", request.name())
        .put("parameters", parameters())
        .put("seed", seed);
  }

  /** What the result promises for all pairs of vertices, or null if it is no spanner. */
  @Nullable Guarantee spannerGuarantee() {
    Buildable construction = request.construction();
    // None of our stretches depends on n. For a user's that does, this n stands for all.
    return construction.coversAllPairs() ? construction.guarantee(TYPICAL_VERTICES) : null;
  }

  /** Whether it is a sequential run, which the others are set beside. */
  boolean isBaseline() {
    return !request.construction().hasRounds();
  }
}
