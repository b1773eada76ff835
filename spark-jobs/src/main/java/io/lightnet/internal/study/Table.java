package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.output.TextSink;
import io.lightnet.internal.report.Content;
import java.util.List;
import java.util.stream.Stream;

/** Typed columns, and rows that hold their cells by column name. An absent cell has no value. */
public record Table(List<Column> columns, List<ObjectNode> rows) {
  record Column(String name, Content type) {}

  /** Columns of one type. */
  static List<Column> columns(Content type, String... names) {
    return Stream.of(names).map(name -> new Column(name, type)).toList();
  }

  /** A cell as text that reads back as the same value; empty if it has none. */
  public static String text(JsonNode cell) {
    return cell.isFloatingPointNumber()
        ? TextSink.appendReal(new StringBuilder(), cell.doubleValue()).toString()
        : cell.isValueNode() && !cell.isNull() ? cell.asText() : "";
  }
}
