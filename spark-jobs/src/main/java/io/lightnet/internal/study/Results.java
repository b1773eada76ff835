package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.report.Content;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.Measure;
import io.lightnet.internal.study.Table.Column;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The table of results: a row for each run, taken from its report. */
final class Results {
  /** The columns that tell one run from another, in this study and in a baseline. */
  static final List<Column> IDENTITY =
      Stream.concat(
              Table.columns(Content.TEXT, "graph", "instance", "construction", "parameters")
                  .stream(),
              Stream.of(new Column("seed", Content.WHOLE)))
          .toList();

  private Results() {}

  static Table table(List<Trial> trials) {
    List<Column> columns = new ArrayList<>(IDENTITY);
    columns.add(new Column("status", Content.TEXT));
    Measure.ALL.forEach(measure -> columns.add(new Column(measure.name(), measure.type())));
    columns.addAll(Table.columns(Content.TEXT, "folder", "error"));
    Map<String, Column> options = new TreeMap<>();
    for (Trial trial : trials) {
      trial.run().options().forEach((name, value) -> options.put(name, optionColumn(name, value)));
    }
    columns.addAll(options.values());
    return new Table(columns, trials.stream().map(Results::row).toList());
  }

  static ObjectNode row(Trial trial) {
    ObjectNode row = trial.run().identity().put("status", trial.verdict().status().label());
    for (Measure measure : Measure.ALL) {
      JsonNode value = measure.in(trial.report());
      if (value.isValueNode() && !value.isNull()) {
        row.set(measure.name(), value);
      }
    }
    row.put("folder", trial.folder()).put("error", trial.verdict().error());
    trial
        .run()
        .options()
        .forEach((name, value) -> row.set(optionColumn(name, value).name(), Json.scalar(value)));
    return row;
  }

  /** The cells of a row's {@link #IDENTITY}. */
  static List<String> key(JsonNode row) {
    return IDENTITY.stream().map(column -> Table.text(row.path(column.name()))).toList();
  }

  /** A row's run in words. */
  static String describe(JsonNode row) {
    return "%s on %s, seed %s"
        .formatted(
            qualified(row, "construction", "parameters"),
            qualified(row, "graph", "instance"),
            row.path("seed").asText());
  }

  private static String qualified(JsonNode row, String name, String detail) {
    String more = row.path(detail).asText();
    return row.path(name).asText() + (more.isEmpty() ? "" : " (" + more + ")");
  }

  private static Column optionColumn(String option, Serializable value) {
    Content type =
        value instanceof Integer
            ? Content.WHOLE
            : value instanceof Double
                ? Content.REAL
                : value instanceof Boolean ? Content.FLAG : Content.TEXT;
    return new Column("param_" + option.replace('-', '_'), type);
  }
}
