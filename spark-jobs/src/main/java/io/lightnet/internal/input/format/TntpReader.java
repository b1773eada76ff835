package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.Declared;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.reader.LineReader;
import io.lightnet.internal.input.reader.LineReader.Body;
import io.lightnet.internal.input.reader.Source;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The network files of Transportation Networks for Research. The weight is a link's length. */
public final class TntpReader extends LineReader {
  private static final long serialVersionUID = 1;
  private static final Pattern TAG = Pattern.compile("<([^>]*)>\\s*(.*)");
  private static final List<String> STANDARD =
      List.of(
          "init_node",
          "term_node",
          "capacity",
          "length",
          "free_flow_time",
          "b",
          "power",
          "speed",
          "toll",
          "link_type");

  private final Weights weights;
  private final EdgeColumns columns;
  private final int nodes;
  private final long links;

  /** The links at nodes below this one are left out. */
  private final int firstNode;

  private TntpReader(
      Body body, Weights weights, EdgeColumns columns, int nodes, long links, int firstNode) {
    super(body);
    this.weights = weights;
    this.columns = columns;
    this.nodes = nodes;
    this.links = links;
    this.firstNode = firstNode;
  }

  /** Reads the metadata, and the comment that names the columns. */
  public static TntpReader open(Lines lines, Source source) throws IOException {
    int nodes = 0;
    long links = -1;
    int firstThrough = 1;
    String header = "";
    List<String> names = STANDARD;
    Body body = Body.WHOLE_FILE;
    while (lines.next()) {
      String line = lines.line().trim().text();
      Matcher tag = TAG.matcher(line);
      if (tag.matches() && tag.group(1).equalsIgnoreCase("number of nodes")) {
        nodes = Declared.vertices(Slice.of(tag.group(2)));
      } else if (tag.matches() && tag.group(1).equalsIgnoreCase("number of links")) {
        links = Declared.count(Slice.of(tag.group(2)), "links");
      } else if (tag.matches() && tag.group(1).equalsIgnoreCase("first thru node")) {
        firstThrough = (int) Math.min(Slice.of(tag.group(2)).digits(), Limits.VERTICES);
      } else if (line.startsWith("~")) {
        header = ColumnNames.source(words(line.substring(1))) == 0 ? line.substring(1) : header;
      } else if (!line.isEmpty() && !tag.matches()) {
        names = names(header, words(line).size());
        break;
      }
      body = Body.after(lines);
    }
    if (links < 0) {
      throw Malformed.file(
          "there is no <NUMBER OF LINKS>, so this is not the network; its name ends in _net.tntp");
    }
    String flag = source.options.columns();
    List<String> lengths =
        names.stream().filter(name -> name.toLowerCase(Locale.ROOT).startsWith("length")).toList();
    if (flag == null && lengths.isEmpty() && !source.weights.ignored()) {
      throw Malformed.file(
          "none of the columns "
              + ColumnNames.list(names)
              + " is the length; give "
              + EdgeColumns.FLAG);
    }
    EdgeColumns columns =
        flag != null
            ? EdgeColumns.chosen(flag, names)
            : new EdgeColumns(
                0, 1, source.weights.ignored() ? ColumnNames.NONE : names.indexOf(lengths.get(0)));
    if (flag == null) {
      source.notes.accept(columns.describe(names));
    }
    source.describe(columns.addTo(Description.of("tntp"), names));
    boolean dropZones = firstThrough > 1 && source.options.preparation().dropZones();
    if (firstThrough > 1) {
      source.notes.accept(
          (dropZones
                  ? "The nodes below %s are zones, and were left out with their links."
                  : "Warning: the nodes below %s are zones, through which no route may pass, so their links are false shortcuts; give --drop-zones to leave them out.")
              .formatted(firstThrough));
    }
    return new TntpReader(
        body, source.weights, columns, nodes, links, dropZones ? firstThrough : 0);
  }

  /** Names may have spaces, so a header counts only if it splits into one for each column. */
  private static List<String> names(String header, int columns) {
    return Stream.of("[\t;]", "[\\s;]", "\\s{2,}|[\t;]")
        .map(
            gap ->
                Arrays.stream(header.split(gap, -1))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList())
        .filter(names -> names.size() == columns)
        .findFirst()
        .orElse(STANDARD);
  }

  private static List<String> words(String line) {
    return List.of(StringUtils.split(line, " \t;"));
  }

  /** Only the whole file shows whether the nodes are numbered from 1 to their count. */
  @Override
  protected boolean isParallel() {
    return false;
  }

  @Override
  protected void read(Split split, Lines lines, EdgeBuffer out) throws IOException {
    Fields fields = new Fields(Fields.BLANKS);
    Slice row = new Slice();
    Slice field = new Slice();
    boolean inRange = true;
    while (lines.next()) {
      Slice line = lines.line().trim();
      if (line.isEmpty() || line.at(0) == '~' || line.at(0) == ';') {
        continue;
      }
      line.take(line.indexOf(';') < 0 ? line.length() : line.indexOf(';'), row);
      if (!fields.trySplit(row)) {
        throw new Malformed("expected a link, but found " + row.quoted());
      }
      long u = node(fields.get(columns.source(), field));
      long v = node(fields.get(columns.target(), field));
      inRange &= Math.min(u, v) >= 1 && Math.max(u, v) <= nodes;
      out.log().addEntries(1);
      if (Math.min(u, v) >= firstNode) {
        out.edge(
            out.key(u),
            out.key(v),
            columns.weight() == ColumnNames.NONE
                ? weights.unstated()
                : weights.parse(fields.get(columns.weight(), field)));
      }
    }
    int first = Math.max(1, firstNode);
    out.declare(first, inRange ? nodes + 1 - first : 0);
  }

  @Override
  public void checkTotals(Totals found) {
    Declared.expect(links, found.entries(), "links");
  }

  private static long node(Slice field) {
    if (field.digits() < 0) {
      throw new Malformed("expected the number of a node, but found " + Declared.found(field));
    }
    return field.digits();
  }
}
