package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.Declared;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One pass over a TSPLIB file: its specification, and then its data sections. */
final class TsplibParser {
  private static final Pattern ENTRY = Pattern.compile("(?s)([A-Za-z_]+)\\s*:?\\s*(.*)");

  private final Lines lines;
  private final Weights weights;
  private final Slice word = new Slice();
  private final Int2ObjectMap<double[]> points = new Int2ObjectOpenHashMap<>();
  private int dimension = -1;
  private @Nullable TsplibMetric metric;
  private String layout = "";
  private String edgeFormat = "";

  /** Whether the current line has a keyword that ended a section, and is still to be read. */
  private boolean pending;

  TsplibParser(Lines lines, Weights weights) {
    this.lines = lines;
    this.weights = weights;
  }

  /** Reads the specification, and returns the size of the complete graph that points stand for. */
  long impliedEdges() throws IOException {
    if (nextSection() == null) {
      throw Malformed.file("the file ends before any data section");
    }
    if (metric == null || !edgeFormat.isEmpty()) {
      return 0;
    }
    if (dimension > Limits.COMPLETE_VERTICES) {
      throw Malformed.file(
          String.format(
              "%s points stand for a complete graph of %s edges; the limit is %s points",
              dimension, dimension * (dimension - 1L) / 2, Limits.COMPLETE_VERTICES));
    }
    return dimension * (dimension - 1L) / 2;
  }

  /** Reads the file, and makes one of so many shares of its edges. */
  void read(int share, int shares, EdgeBuffer out) throws IOException {
    boolean hasMatrix = false;
    IntArrayList listed = null;
    for (String section = nextSection(); section != null; section = nextSection()) {
      switch (section) {
        case "NODE_COORD_SECTION" -> readPoints(share == 0, out);
        case "DISPLAY_DATA_SECTION" -> readDisplay(share == 0, out);
        case "EDGE_DATA_SECTION" -> listed = readEdgeList();
        case "EDGE_WEIGHT_SECTION" -> {
          readMatrix(out);
          hasMatrix = true;
        }
        default -> skipSection();
      }
    }
    if (metric != null) {
      Declared.expect(dimension, points.size(), "points");
    }
    if (listed == null && !edgeFormat.isEmpty()) {
      throw Malformed.file("the file has no EDGE_DATA_SECTION, so it is cut short");
    }
    int first = points.containsKey(0) ? 0 : 1;
    if (first == 0 && (points.containsKey(dimension) || hasMatrix || listed != null)) {
      throw Malformed.file("the points must be numbered from 1 to " + dimension);
    }
    out.declare(first, dimension);
    out.undirected(true);
    if (listed != null) {
      for (int i = 0; i < listed.size(); i += 2) {
        out.edge(
            listed.getInt(i),
            listed.getInt(i + 1),
            distance(listed.getInt(i), listed.getInt(i + 1)));
      }
    } else if (metric != null) {
      int end = first + Declared.firstRowOfShare(dimension, share + 1, shares);
      for (int u = first + Declared.firstRowOfShare(dimension, share, shares); u < end; u++) {
        for (int v = first; v < u; v++) {
          out.edge(u, v, distance(u, v));
        }
      }
    } else if (!hasMatrix) {
      throw Malformed.file(
          "the file has neither an EDGE_WEIGHT_TYPE for points nor an EDGE_WEIGHT_SECTION");
    }
  }

  private double distance(int u, int v) {
    return metric == null
        ? weights.unstated()
        : weights.check(metric.between(points.get(u), points.get(v)));
  }

  /** Reads entries of the specification up to a section's keyword, or null at the end. */
  private @Nullable String nextSection() throws IOException {
    while (pending || lines.next()) {
      pending = false;
      Slice line = lines.line().trim();
      if (line.isEmpty() || line.at(0) == '#') {
        continue;
      }
      Matcher entry = ENTRY.matcher(line.text());
      if (!entry.matches()) {
        throw new Malformed("expected a keyword, but found " + line.quoted());
      }
      String key = entry.group(1).toUpperCase(Locale.ROOT);
      if (key.equals("EOF")) {
        return null;
      }
      if (key.endsWith("_SECTION") || key.equals("FIXED_EDGES")) {
        if (dimension < 0) {
          throw new Malformed("a section begins before the DIMENSION is given");
        }
        lines.line().skip(entry.start(2));
        return key;
      }
      specify(key, entry.group(2).toUpperCase(Locale.ROOT));
    }
    return null;
  }

  private void specify(String key, String value) {
    switch (key) {
      case "DIMENSION" -> {
        if (dimension >= 0) {
          throw new Malformed("the DIMENSION is given twice");
        }
        dimension = Declared.vertices(Slice.of(value));
      }
      case "EDGE_WEIGHT_TYPE" -> {
        if (!points.isEmpty()) {
          throw new Malformed("the EDGE_WEIGHT_TYPE must stand before the points");
        }
        metric = value.equals("EXPLICIT") ? null : metricNamed(value);
      }
      case "EDGE_WEIGHT_FORMAT" -> layout = value;
      case "EDGE_DATA_FORMAT" -> edgeFormat = value;
      case "TYPE" -> {
        if (value.startsWith("TOUR") || value.startsWith("SOP")) {
          throw new Malformed("a file of TYPE " + Slice.quoted(value) + " holds no distances");
        }
      }
      default -> {
        // NAME, COMMENT, CAPACITY and the like say nothing about the graph.
      }
    }
  }

  private static TsplibMetric metricNamed(String name) {
    try {
      return TsplibMetric.valueOf(name);
    } catch (IllegalArgumentException e) {
      throw new Malformed(
          "the EDGE_WEIGHT_TYPE "
              + Slice.quoted(name)
              + " is neither EXPLICIT nor one of "
              + Arrays.toString(TsplibMetric.values()));
    }
  }

  private void readPoints(boolean drawn, EdgeBuffer out) throws IOException {
    if (metric == null) {
      readDisplay(drawn, out);
      return;
    }
    int dimensions = metric.dimensions();
    while (nextNumber()) {
      int vertex = Declared.vertex(word, 0, dimension);
      double[] point = new double[3];
      for (int i = 0; i < dimensions; i++) {
        lines.line().takeWord(word);
        point[i] = word.number();
        if (!Double.isFinite(point[i])) {
          throw new Malformed("expected a coordinate, but found " + Declared.found(word));
        }
      }
      Declared.endOfLine(lines.line());
      if (points.put(vertex, point) != null) {
        throw new Malformed("the point " + vertex + " is given twice");
      }
      if (drawn) {
        int x = metric == TsplibMetric.GEO ? 1 : 0;
        out.log().position(Integer.toString(vertex), point[x], point[1 - x]);
      }
    }
  }

  private void readDisplay(boolean drawn, EdgeBuffer out) throws IOException {
    Slice x = new Slice();
    Slice y = new Slice();
    while (nextNumber()) {
      if (lines.line().takeWord(x) && lines.line().takeWord(y) && drawn) {
        out.log().position(word.text(), x.number(), y.number());
      }
      lines.line().skip(lines.line().length());
    }
  }

  /** A triangle by columns lists the same pairs as the other triangle by rows. */
  private void readMatrix(EdgeBuffer out) throws IOException {
    if (metric != null || !edgeFormat.isEmpty()) {
      throw new Malformed(
          "an EDGE_WEIGHT_SECTION needs EDGE_WEIGHT_TYPE: EXPLICIT and no list of edges");
    }
    if (!layout.matches("FULL_MATRIX|(UPPER|LOWER)(_DIAG)?_(ROW|COL)")) {
      throw new Malformed(
          "the EDGE_WEIGHT_FORMAT " + Slice.quoted(layout) + " is no matrix layout");
    }
    boolean full = layout.equals("FULL_MATRIX");
    out.undirected(!full);
    boolean upper = layout.startsWith("UPPER") == layout.endsWith("ROW");
    int gap = layout.contains("DIAG") ? 0 : 1;
    for (int row = 1; row <= dimension; row++) {
      int last = full || upper ? dimension : row - gap;
      for (int column = full || !upper ? 1 : row + gap; column <= last; column++) {
        if (!nextNumber()) {
          throw new Malformed("the matrix is cut short in row " + row + " of " + dimension);
        }
        if (row != column) {
          out.edge(row, column, weights.parse(word));
        }
      }
    }
    if (nextNumber()) {
      throw new Malformed("the matrix has more entries than DIMENSION and " + layout + " allow");
    }
  }

  /** Both forms end with -1, and in ADJ_LIST so does each vertex's list. */
  private IntArrayList readEdgeList() throws IOException {
    if (!edgeFormat.matches("EDGE_LIST|ADJ_LIST")) {
      throw new Malformed("an EDGE_DATA_SECTION needs the EDGE_DATA_FORMAT EDGE_LIST or ADJ_LIST");
    }
    IntArrayList ends = new IntArrayList();
    for (int u = listedVertex(); u > 0; u = listedVertex()) {
      if (edgeFormat.equals("EDGE_LIST")) {
        nextNumber();
        ends.add(u);
        ends.add(Declared.vertex(word, 1, dimension));
      } else {
        for (int v = listedVertex(); v > 0; v = listedVertex()) {
          ends.add(u);
          ends.add(v);
        }
      }
    }
    return ends;
  }

  private int listedVertex() throws IOException {
    if (!nextNumber()) {
      throw new Malformed("the edges do not end with -1, so the file is cut short");
    }
    return word.is("-1") ? -1 : Declared.vertex(word, 1, dimension);
  }

  private void skipSection() throws IOException {
    while (nextNumber()) {
      lines.line().skip(lines.line().length());
    }
  }

  /** Takes the section's next word, on whichever line. A line that begins with a letter ends it. */
  private boolean nextNumber() throws IOException {
    while (!pending && !lines.line().takeWord(word)) {
      if (!lines.next()) {
        return false;
      }
      pending = Character.isLetter(lines.line().trim().at(0));
    }
    return !pending;
  }
}
