package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.study.Table.Column;
import io.lightnet.internal.study.Table.Content;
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

  private static final List<Reported> REPORTED =
      List.of(
          new Reported("vertices", Content.WHOLE, "/graph/vertices"),
          new Reported("edges", Content.WHOLE, "/graph/edges"),
          new Reported("resultEdges", Content.WHOLE, "/result/edges"),
          new Reported("lightness", Content.REAL, "/result/lightness"),
          new Reported("stretch", Content.REAL, "/measured/stretch"),
          new Reported("rounds", Content.WHOLE, "/congest/rounds"),
          new Reported("messages", Content.WHOLE, "/congest/messages"),
          new Reported("seconds", Content.REAL, "/seconds/construct"),
          new Reported("additive", Content.REAL, "/measured/additive"),
          new Reported("verified", Content.TEXT, "/measured/method"),
          new Reported("guaranteedStretch", Content.REAL, "/guarantee/stretch"),
          new Reported("guaranteedAdditive", Content.REAL, "/guarantee/additive"),
          new Reported("activeRounds", Content.WHOLE, "/congest/activeRounds"),
          new Reported("weight", Content.REAL, "/result/weight"),
          new Reported("mstWeight", Content.REAL, "/graph/mstWeight"),
          new Reported("estimate", Content.REAL, "/result/estimate"),
          new Reported("inputFingerprint", Content.TEXT, "/inputFingerprint"),
          new Reported(RunReport.GUARANTEE_EMPTY, Content.FLAG, "/" + RunReport.GUARANTEE_EMPTY));

  private Results() {}

  /** A column that repeats the field of {@code report.json} at a JSON pointer. */
  private record Reported(String name, Content type, String pointer) {}

  static Table table(List<Trial> trials) {
    List<Column> columns = new ArrayList<>(IDENTITY);
    columns.add(new Column("status", Content.TEXT));
    REPORTED.forEach(field -> columns.add(new Column(field.name(), field.type())));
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
    for (Reported field : REPORTED) {
      JsonNode value = trial.report().at(field.pointer());
      if (value.isValueNode() && !value.isNull()) {
        row.set(field.name(), value);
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
            : value instanceof Double ? Content.REAL : Content.TEXT;
    return new Column("param_" + option.replace('-', '_'), type);
  }
}
