package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.job.FormerOptions;
import io.lightnet.internal.job.Request;
import io.lightnet.internal.report.Json;
import java.io.Serializable;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One run of a study.
 *
 * @param options the construction's options, defaults included, with files as the study names them
 */
public record Case(
    GraphSource graph,
    Subject subject,
    Map<String, Serializable> options,
    long seed,
    Timing timing) {
  /** A run with all the options of a request. */
  static Case of(GraphSource graph, Request request, long seed, Timing timing) {
    return new Case(graph, new Subject.Made(request), request.arguments().values(), seed, timing);
  }

  /** Some options as one text, such as {@code k=2 epsilon=0.5}. */
  static String words(Map<String, Serializable> options) {
    return options.entrySet().stream()
        .map(option -> option.getKey() + "=" + Table.text(Json.scalar(option.getValue())))
        .collect(Collectors.joining(" "));
  }

  String construction() {
    return subject.name();
  }

  String parameters() {
    return words(options);
  }

  /** The same line of a study file, as an earlier release recorded it. */
  Case former() {
    return new Case(graph, subject, FormerOptions.of(construction(), options), seed, timing);
  }

  /** The start of the run's row: the cells that tell it from every other run. */
  ObjectNode identity() {
    return Json.object()
        .put("graph", graph.name())
        .put("instance", graph.instance())
        .put("construction", construction())
        .put("parameters", parameters())
        .put("seed", seed);
  }
}
