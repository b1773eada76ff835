package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.input.reader.Declared;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.LineReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * A square matrix in the Matrix Market exchange format. Each stored entry of a coordinate matrix is
 * an edge, even a zero. An array stores every entry, so there a zero is no edge.
 */
public final class MatrixMarketReader extends LineReader {
  private static final long serialVersionUID = 1;

  private final Weights weights;
  private final Banner banner;
  private final int size;
  private final long entries;

  private MatrixMarketReader(Body body, Weights weights, Banner banner, int size, long entries) {
    super(body);
    this.weights = weights;
    this.banner = banner;
    this.size = size;
    this.entries = entries;
  }

  /** Reads the header. A result folder has a table from indexes to names beside the matrix. */
  public static GraphReader open(Lines lines, Weights weights, @Nullable InputFile names)
      throws IOException {
    Banner banner = Banner.ABSENT;
    Slice word = new Slice();
    while (lines.next()) {
      Slice line = lines.line().trim();
      if (isComment(line)) {
        String text = line.lowerCase().replaceFirst("^[%\\s]+", "");
        if (text.startsWith("matrixmarket") && banner.equals(Banner.ABSENT)) {
          banner = Banner.parse(List.of(text.split("\\s+")), weights);
        }
        continue;
      }
      line.takeWord(word);
      int rows = Declared.vertices(word);
      line.takeWord(word);
      if (Declared.count(word, "columns") != rows) {
        throw new Malformed(
            "the matrix has "
                + rows
                + " rows and "
                + word.text()
                + " columns, but a graph's is square");
      }
      long entries = banner.denseEntries(rows);
      if (!banner.array) {
        line.takeWord(word);
        entries = Declared.count(word, "entries");
      }
      Declared.endOfLine(line);
      MatrixMarketReader reader =
          new MatrixMarketReader(Body.after(lines), weights, banner, rows, entries);
      return names == null ? reader : new Named(reader, names);
    }
    throw Malformed.file("the file ends before the size of the matrix");
  }

  @Override
  protected boolean isParallel() {
    return !banner.array;
  }

  @Override
  protected void read(Split split, Lines lines, EdgeBuffer out) throws IOException {
    out.declare(1, size);
    if (banner.array) {
      readArray(lines, out);
    } else {
      readCoordinates(lines, index -> index, out);
    }
  }

  @Override
  public GraphSize declaredSize(InputFile file) {
    int entriesPerEdge = banner.isTriangle() ? 1 : 2;
    // So many entries may lie on the diagonal, and any of an array may be zero.
    return banner.array
        ? GraphSize.UNKNOWN
        : Declared.size(file, size, Math.max(0, entries - size), entriesPerEdge);
  }

  @Override
  public void checkTotals(Totals found) {
    Declared.expect(entries, banner.array ? found.entries() : found.edges(), "entries");
  }

  private void readCoordinates(Lines lines, IntUnaryOperator key, EdgeBuffer out)
      throws IOException {
    out.undirected(banner.isTriangle());
    boolean pattern = banner.field.equals("pattern");
    boolean optional = banner.equals(Banner.ABSENT);
    Slice word = new Slice();
    while (lines.next()) {
      Slice line = lines.line().trim();
      if (isComment(line)) {
        continue;
      }
      line.takeWord(word);
      int row = Declared.vertex(word, 1, size);
      line.takeWord(word);
      int column = Declared.vertex(word, 1, size);
      boolean weighted = !pattern && (line.takeWord(word) || !optional);
      out.edge(
          key.applyAsInt(row),
          key.applyAsInt(column),
          weighted ? weights.parse(word) : weights.unstated());
      if (!weights.ignored()) {
        Declared.endOfLine(line);
      }
    }
  }

  /** An array goes column by column; a symmetric one has only its lower triangle. */
  private void readArray(Lines lines, EdgeBuffer out) throws IOException {
    out.undirected(banner.isTriangle());
    int column = 1;
    int row = banner.firstRow(column);
    Slice word = new Slice();
    while (lines.next()) {
      Slice line = lines.line().trim();
      while (!isComment(line) && line.takeWord(word)) {
        if (out.log().entries() == entries) {
          throw new Malformed("the matrix has more than its " + entries + " entries");
        }
        out.log().addEntries(1);
        boolean zero = word.number() == 0;
        if (banner.field.equals("complex")) {
          line.takeWord(word);
          zero &= word.number() == 0;
        }
        if (!zero) {
          out.edge(row, column, weights.parse(word));
        }
        row = row < size ? row + 1 : banner.firstRow(++column);
      }
    }
  }

  private static boolean isComment(Slice line) {
    return line.isEmpty() || line.at(0) == '%' || line.at(0) == '#';
  }

  private record Banner(boolean array, String field, String symmetry) implements Serializable {
    static final Banner ABSENT = new Banner(false, "", "general");

    static Banner parse(List<String> words, Weights weights) {
      String symmetry = words.size() > 4 ? words.get(4) : "general";
      if (words.size() < 4
          || !words.get(1).equals("matrix")
          || !words.get(2).matches("coordinate|array")
          || !words.get(3).matches("real|double|(unsigned-)?integer|complex|pattern")
          || !symmetry.matches("general|symmetric|skew-symmetric|hermitian")) {
        throw new Malformed(
            "expected a banner like '%%MatrixMarket matrix coordinate real general'");
      }
      if (!weights.ignored() && (words.get(3).equals("complex") || symmetry.startsWith("skew"))) {
        throw new Malformed(
            "complex and skew-symmetric entries are not lengths; --unweighted takes each as 1");
      }
      return new Banner(words.get(2).equals("array"), words.get(3), symmetry);
    }

    /** Whether each entry stands for its mirror image too. */
    boolean isTriangle() {
      return !symmetry.equals("general");
    }

    int firstRow(int column) {
      return switch (symmetry) {
        case "general" -> 1;
        case "skew-symmetric" -> column + 1;
        default -> column;
      };
    }

    long denseEntries(long size) {
      return switch (symmetry) {
        case "general" -> size * size;
        case "skew-symmetric" -> size * (size - 1) / 2;
        default -> size * (size + 1) / 2;
      };
    }
  }

  /** A matrix with its table of names, which one task reads. */
  private record Named(MatrixMarketReader matrix, InputFile names) implements GraphReader {
    @Override
    public void read(Split split, Configuration hadoop, EdgeBuffer out) throws IOException {
      IntArrayList keys = readNames(hadoop, out);
      try (Lines lines = split.file.lines(hadoop, matrix.body.offset())) {
        try {
          matrix.readCoordinates(lines, index -> keys.getInt(index - 1), out);
        } finally {
          out.log().setLines(matrix.headerLines() + lines.number());
        }
      }
    }

    @Override
    public void checkTotals(Totals found) {
      matrix.checkTotals(found);
    }

    private IntArrayList readNames(Configuration hadoop, EdgeBuffer out) throws IOException {
      IntArrayList keys = new IntArrayList();
      Fields fields = new Fields('\t');
      Slice field = new Slice();
      try (Lines lines = names.lines(hadoop, 0)) {
        while (lines.next()) {
          fields.split(lines);
          if (fields.count() != 2 || fields.get(0, field).digits() != keys.size() + 1) {
            throw new Malformed(
                "line " + lines.number() + " does not name vertex " + (keys.size() + 1));
          }
          int key = out.key(fields.get(1, field));
          keys.add(key);
          out.vertex(key);
        }
        Declared.expect(matrix.size, keys.size(), "vertices");
      } catch (Malformed e) {
        throw Malformed.file("in " + names.label() + ", " + e.reason());
      }
      return keys;
    }
  }
}
