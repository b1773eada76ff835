package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.internal.report.Content;
import io.lightnet.internal.report.Estimate;
import io.lightnet.internal.report.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Fits rounds = factor * n^exponent to each construction on each family of graphs. */
final class ExponentFit {
  private ExponentFit() {}

  /** A row for each fit. From three sizes on it has the exponent's errors. */
  static Table table(List<Trial> trials) {
    Map<List<String>, List<Trial>> series = new LinkedHashMap<>();
    for (Trial trial : trials) {
      Case run = trial.run();
      if (rounds(trial) > 0 && vertices(trial) > 0) {
        List<String> key = List.of(run.graph().family(), run.construction(), run.parameters());
        series.computeIfAbsent(key, k -> new ArrayList<>()).add(trial);
      }
    }
    List<Table.Column> columns = new ArrayList<>();
    columns.addAll(Table.columns(Content.TEXT, "family", "construction", "parameters"));
    columns.addAll(Table.columns(Content.WHOLE, "fewestVertices", "mostVertices"));
    columns.addAll(Table.columns(Content.REAL, "factor", "exponent", "theoremExponent"));
    columns.addAll(Table.columns(Content.TEXT, "bound"));
    columns.add(new Table.Column("sizes", Content.WHOLE));
    columns.addAll(Table.columns(Content.REAL, "standardError", "error"));
    return new Table(
        columns, series.values().stream().map(ExponentFit::fit).flatMap(Optional::stream).toList());
  }

  /** A row's exponent with any error, for readers. */
  static String describe(JsonNode fit) {
    return String.format(Locale.ROOT, "%.2f", fit.path("exponent").asDouble())
        + (fit.has("error")
            ? String.format(Locale.ROOT, " ± %.2f", fit.path("error").asDouble())
            : "");
  }

  /** Least squares on the logarithms, through the mean rounds of each size. */
  private static Optional<ObjectNode> fit(List<Trial> series) {
    TreeMap<Long, Double> means =
        series.stream()
            .collect(
                Collectors.groupingBy(
                    ExponentFit::vertices,
                    TreeMap::new,
                    Collectors.averagingLong(ExponentFit::rounds)));
    if (means.size() < 2) {
      return Optional.empty();
    }
    Case run = series.get(0).run();
    ObjectNode row =
        Json.object()
            .put("family", run.graph().family())
            .put("construction", run.construction())
            .put("parameters", run.parameters())
            .put("fewestVertices", means.firstKey())
            .put("mostVertices", means.lastKey());
    SimpleRegression line = new SimpleRegression();
    means.forEach(
        (vertices, rounds) ->
            line.addData(StrictMath.log(vertices.doubleValue()), StrictMath.log(rounds)));
    row.put("sizes", means.size());
    if (means.size() > 2) {
      row.put("standardError", line.getSlopeStdErr())
          .put("error", Estimate.student(means.size() - 2) * line.getSlopeStdErr());
    }
    row.put("factor", StrictMath.exp(line.getIntercept())).put("exponent", line.getSlope());
    RoundBound bound = run.subject().roundBound();
    if (bound != null) {
      row.put("theoremExponent", bound.exponent()).put("bound", bound.formula());
    }
    return Optional.of(row);
  }

  private static long vertices(Trial trial) {
    return trial.report().at("/graph/vertices").asLong();
  }

  private static long rounds(Trial trial) {
    return trial.report().at("/congest/rounds").asLong();
  }
}
