package io.lightnet.internal.input.table;

import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.input.block.NumberSet;
import io.lightnet.internal.input.reader.Declared;
import io.lightnet.internal.input.table.Candidate.Support;
import io.lightnet.internal.input.table.TableSample.Row;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Slice;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The one or two rows with which an edge list may begin, to give its size.
 *
 * @param last the last of those rows
 * @param isEdgeShaped whether they are one row as wide as the others
 * @param vertices the declared vertices, or -1
 * @param edges the declared edges, or -1
 * @param census what the rest of the file holds
 */
record Counts(Row last, boolean isEdgeShaped, long vertices, long edges, Census census) {
  /**
   * A file that is larger, or whose size does not suit the count of edges, is read only until a
   * name exceeds that of vertices.
   */
  private static final long SMALL_BYTES = 8 << 20;

  private static final int FEW_EDGES = 4;

  /** The first rows as counts, unless the rest contradicts them. */
  static Optional<Counts> of(TableFile table) throws IOException {
    List<Row> rows = table.rows();
    if (rows.size() < 2 || !isNumbers(rows.get(0)) || table.isDeclared() || table.source().isPart) {
      return Optional.empty();
    }
    boolean twoRows =
        rows.get(0).width() == 1 && rows.get(1).width() == 1 && isNumbers(rows.get(1));
    Row last = rows.get(twoRows ? 1 : 0);
    List<Row> rest = table.below(last);
    long first = number(rows.get(0), 0);
    if (rest.isEmpty() || rest.stream().anyMatch(row -> row.width() < 2)) {
      return Optional.empty();
    }
    if (last.width() == 1 && !twoRows) {
      Census census = Census.of(table, last, Long.MAX_VALUE, Long.MAX_VALUE, first);
      boolean ofEdges = census.rows == first && !census.fills(first);
      return ofEdges || census.fits(first)
          ? Optional.of(new Counts(last, false, ofEdges ? -1 : first, ofEdges ? first : -1, census))
          : Optional.empty();
    }
    boolean square = last.width() == 3 && number(last, 1) == first;
    long second = twoRows ? number(last, 0) : number(last, square ? 2 : 1);
    boolean edgeShaped = !twoRows && !square && last.width() >= TableSample.usualWidth(rest);
    Optional<Counts> usual = of(table, last, edgeShaped, first, second);
    if (usual.isPresent() && usual.get().isExact()) {
      return usual;
    }
    Optional<Counts> swapped =
        square || (edgeShaped && first <= second)
            ? Optional.empty()
            : of(table, last, edgeShaped, second, first);
    return swapped
        .filter(counts -> counts.isExact() && counts.census.fills(counts.vertices))
        .or(() -> square ? Optional.empty() : usual);
  }

  private static Optional<Counts> of(
      TableFile table, Row last, boolean edgeShaped, long vertices, long edges) throws IOException {
    List<Row> rest = table.below(last);
    InputFile file = table.source().file;
    double rowBytes =
        (rest.get(rest.size() - 1).after().offset() - last.after().offset()) / (double) rest.size();
    boolean small =
        table.isWhole()
            || (file.isSplittable()
                && file.length() <= SMALL_BYTES
                && Math.abs(edges * rowBytes / file.length() - 1) < 0.25);
    if (edgeShaped && 2 * edges < rest.size()) {
      return Optional.empty();
    }
    Census census =
        Census.of(
            table,
            last,
            small ? Long.MAX_VALUE : vertices,
            edgeShaped ? 2 * edges : Long.MAX_VALUE,
            edges);
    return census.isComplete && census.fits(vertices)
        ? Optional.of(new Counts(last, edgeShaped, vertices, edges, census))
        : Optional.empty();
  }

  /** Whether the rows are as many as declared, or twice as many. */
  boolean isExact() {
    return edges < 0
        || census.rows == edges
        || (census.rows == 2 * edges && (!isEdgeShaped || edges > vertices));
  }

  /** How much speaks for counts, where the row could also be an edge. */
  Optional<Support> support() {
    boolean apart = edges > vertices && !census.hasEdgeCount;
    if (isEdgeShaped && last.width() == 3) {
      return edges > vertices && isExact() ? Optional.of(Support.PLAUSIBLE) : Optional.empty();
    }
    if (!isExact()) {
      return !isEdgeShaped
          ? Optional.of(Support.PLAUSIBLE)
          : apart && census.fills(vertices) && census.rows >= FEW_EDGES
              ? Optional.of(Support.UNLIKELY)
              : Optional.empty();
    }
    if (!isEdgeShaped || !census.onlyNumbers || (apart && census.rows >= FEW_EDGES)) {
      return Optional.of(Support.CLEAR);
    }
    return Optional.of(Support.PLAUSIBLE);
  }

  /** The heading, with the vertices numbered from 0 if that name occurs, and else from 1. */
  Heading heading(TableFile table) {
    NumberSet declared =
        census.isRange(vertices)
            ? NumberSet.range(census.least == 0 ? 0 : 1, Declared.vertices(vertices))
            : NumberSet.EMPTY;
    return new Heading(last.line(), List.of(), table.below(last), last.after(), declared);
  }

  private static boolean isNumbers(Row row) {
    return row.width() <= 3 && IntStream.range(0, row.width()).allMatch(i -> number(row, i) >= 0);
  }

  private static long number(Row row, int column) {
    return Slice.of(row.cell(column)).digits();
  }

  /** The rows below the counts, and the names in their first two columns. */
  static final class Census {
    private static final int MOST_NAMES = 1 << 20;

    private final Slice field = new Slice();
    private final LongOpenHashSet names = new LongOpenHashSet();
    long rows;
    private long least = Long.MAX_VALUE;
    private long most = -1;
    private boolean onlyNumbers = true;
    private boolean hasEdgeCount;
    private boolean isComplete;

    /** Reads on until a name or the number of rows exceeds its bound. */
    static Census of(TableFile table, Row counts, long mostName, long mostRows, long edges)
        throws IOException {
      Census census = new Census();
      census.isComplete =
          table.scan(
              counts.after(),
              fields -> {
                census.add(fields.get(0, census.field).digits(), edges);
                census.add(fields.get(1, census.field).digits(), edges);
                return ++census.rows <= mostRows && census.most <= mostName;
              });
      return census;
    }

    private void add(long number, long edges) {
      onlyNumbers &= number >= 0;
      hasEdgeCount |= number == edges;
      least = Math.min(least, number);
      most = Math.max(most, number);
      if (names.size() < MOST_NAMES) {
        names.add(number >= 0 ? number : Hashing.mix(0, field.text().hashCode()));
      }
    }

    boolean isRange(long vertices) {
      return onlyNumbers && vertices >= 0 && most <= (least == 0 ? vertices - 1 : vertices);
    }

    /** Whether so many vertices are enough. */
    boolean fits(long vertices) {
      return isRange(vertices)
          || (onlyNumbers ? names.size() == vertices && rows > 2 : names.size() <= vertices);
    }

    /** Whether the last of so many vertices has an edge. */
    boolean fills(long vertices) {
      return isRange(vertices) && !isRange(vertices - 1);
    }
  }
}
