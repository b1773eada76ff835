package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import com.univocity.parsers.csv.CsvWriter;
import com.univocity.parsers.csv.CsvWriterSettings;
import io.lightnet.internal.report.Json;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Tables as CSV. A text that a spreadsheet would take for a formula gets an apostrophe before it,
 * and so does one that begins with an apostrophe, so that reading can take it off again.
 */
final class Csv {
  private static final Pattern NEEDS_GUARD = Pattern.compile("['\\t\\r\\n]|\\s*[=+@-]");
  private static final String GUARD = "'";

  private Csv() {}

  static byte[] print(Table table) {
    CsvWriterSettings settings = new CsvWriterSettings();
    settings.getFormat().setLineSeparator("\n");
    settings.setNormalizeLineEndingsWithinQuotes(false);
    settings.setQuoteEscapingEnabled(true);
    // Spreadsheets in some locales split at these.
    settings.setQuotationTriggers(';', '\t', '\r');
    settings.trimValues(false);
    StringWriter text = new StringWriter();
    CsvWriter writer = new CsvWriter(text, settings);
    writer.writeRow(table.columns().stream().map(Table.Column::name).toList());
    for (ObjectNode row : table.rows()) {
      writer.writeRow(table.columns().stream().map(c -> cell(row.path(c.name()))).toList());
    }
    writer.close();
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** The rows, with every cell as text. */
  static List<ObjectNode> parse(InputStream in) {
    CsvParserSettings settings = new CsvParserSettings();
    settings.setLineSeparatorDetectionEnabled(true);
    settings.setNormalizeLineEndingsWithinQuotes(false);
    settings.setCommentProcessingEnabled(false);
    settings.setReadInputOnSeparateThread(false);
    settings.setMaxCharsPerColumn(-1);
    settings.trimValues(false);
    List<String[]> lines = new CsvParser(settings).parseAll(in, StandardCharsets.UTF_8);
    List<ObjectNode> rows = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      String[] header = lines.get(0);
      String[] cells = lines.get(i);
      if (cells.length != header.length) {
        throw new IllegalArgumentException("row " + i + " does not match the header");
      }
      ObjectNode row = Json.object();
      for (int c = 0; c < cells.length; c++) {
        String cell = Objects.requireNonNullElse(cells[c], "");
        row.put(header[c], cell.startsWith(GUARD) ? cell.substring(GUARD.length()) : cell);
      }
      rows.add(row);
    }
    return rows;
  }

  private static String cell(JsonNode value) {
    String text = Table.text(value);
    return value.isTextual() && NEEDS_GUARD.matcher(text).lookingAt() ? GUARD + text : text;
  }
}
