package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.report.Content;
import io.lightnet.internal.report.Estimate;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table {@code summary.csv}: a row for each measure of each {@link Setting}. */
final class Means {
  private Means() {}

  static Table table(List<Setting> settings) {
    List<Table.Column> columns = new ArrayList<>();
    columns.addAll(
        Table.columns(Content.TEXT, "graph", "group", "construction", "parameters", "measure"));
    columns.addAll(Table.columns(Content.REAL, "mean", "error", "low", "high", "least", "most"));
    columns.addAll(Table.columns(Content.WHOLE, "instances", "runs", "missing"));
    columns.addAll(Table.columns(Content.TEXT, "barriers"));
    List<ObjectNode> rows = new ArrayList<>();
    for (Setting setting : settings) {
      for (Measure measure : Measure.with(Measure.Use.AVERAGED)) {
        Estimate mean = setting.mean(measure);
        // Every result has edges, so that row stands also for a setting in which all runs failed.
        if (mean != null || measure.name().equals("resultEdges")) {
          rows.add(row(setting, measure, mean));
        }
      }
    }
    return new Table(columns, rows);
  }

  private static ObjectNode row(Setting setting, Measure measure, @Nullable Estimate mean) {
    List<double[]> instances = setting.values(measure);
    DoubleSummaryStatistics all =
        instances.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    ObjectNode row =
        Json.object()
            .put("graph", setting.group().name())
            .put("group", setting.group().details())
            .put("construction", setting.run().construction())
            .put("parameters", setting.run().parameters())
            .put("measure", measure.name())
            .put("instances", instances.size())
            .put("runs", all.getCount())
            .put("missing", setting.trials().size() - all.getCount());
    if (mean == null) {
      return row;
    }
    row.put("mean", mean.value()).put("least", all.getMin()).put("most", all.getMax());
    if (mean.error() != null) {
      row.put("error", mean.error())
          .put("low", Estimate.rounded(mean.value() - mean.error()))
          .put("high", Estimate.rounded(mean.value() + mean.error()));
    }
    return measure.uses().contains(Measure.Use.TRAFFIC)
        ? row.put("barriers", setting.barriers())
        : row;
  }
}
