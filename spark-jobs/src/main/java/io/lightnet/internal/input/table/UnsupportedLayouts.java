package io.lightnet.internal.input.table;

import io.lightnet.internal.input.table.TableSample.Row;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Layouts that no reader takes, and that would give a wrong graph as edges or as lists. Each rule
 * says what it has seen.
 */
final class UnsupportedLayouts {

  /** Fewer rows or fields than these show a pattern by chance. */
  private static final int SOME = 4;

  private UnsupportedLayouts() {}

  /** JGraphT's {@code a,b,4.0,c,1.5}. */
  static Optional<String> weightsBetweenNeighbours(TableFile table) {
    List<Row> rows = table.rows();
    Set<String> heads = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
    List<String> weights = everyOther(rows, 2);
    boolean uneven = rows.stream().anyMatch(row -> row.width() != rows.get(0).width());
    boolean closed = heads.containsAll(everyOther(rows, 1));
    boolean noNames =
        weights.stream().anyMatch(cell -> cell.contains(".") || !rows.get(0).isNumber(0));
    return seen(
        heads.size() == rows.size()
            && rows.stream().allMatch(row -> row.width() % 2 == 1)
            && rows.stream().anyMatch(row -> row.width() > SOME)
            && weights.stream().allMatch(DecimalMark::isNumber)
            && rows.stream().allMatch(row -> row.width() == 1 || row.isNumber(0) == row.isNumber(1))
            && (closed ? !heads.containsAll(weights) : uneven && noNames),
        "each row has a vertex, and then its neighbours and their weights in turn");
  }

  /** PyG's {@code edge_index}, perhaps with a row of weights or below pandas' numbers. */
  static Optional<String> edgesInColumns(TableFile table) {
    List<Row> all = table.rows();
    List<Row> rows =
        all.size() > 2
                && all.get(0).countsFrom(all.get(0).cell(0).isEmpty() ? 1 : 0, 0)
                && all.get(0).width() > SOME
            ? all.subList(1, all.size())
            : all;
    int width = rows.get(0).width();
    if (rows.size() < 2
        || rows.size() > 3
        || width <= rows.size() + 1
        || rows.stream().anyMatch(row -> row.width() != width)) {
      return Optional.empty();
    }
    List<ColumnSample> ends =
        rows.stream()
            .limit(2)
            .map(row -> ColumnSample.of(0, "", row.cells().subList(row.isNumber(0) ? 0 : 1, width)))
            .toList();
    return seen(
        ends.get(0).size() == ends.get(1).size()
            && ends.get(0).isOfOneKindWith(ends.get(1))
            && ends.get(0).isWhole() == rows.get(0).isNumber(1)
            && SOME * ends.get(0).loops(ends.get(1)) < width
            && (width > 2 * SOME || ends.get(0).shared(ends.get(1)) >= 0.5),
        "a row of " + width + " sources seems to stand above a row of targets");
  }

  /** Rows that each begin with another vertex, and then rows between those, as in TGF. */
  static Optional<String> verticesAboveEdges(TableFile table) throws IOException {
    List<Row> rows = table.rows();
    boolean below =
        rows.get(0).width() <= 2
            && rows.get(0).isNumber(0)
            && listsVertices(rows.subList(1, rows.size()));
    return seen(
        below || listsVertices(rows) || countsBoth(table),
        "a list of vertices stands above the list of edges");
  }

  private static boolean listsVertices(List<Row> rows) {
    Set<String> ids = new HashSet<>();
    int end = (int) rows.stream().takeWhile(row -> ids.add(row.cell(0))).count();
    return end >= 3
        && end < rows.size()
        && (rows.get(end - 1).width() != rows.get(end).width()
            || rows.get(end).line() > rows.get(end - 1).line() + 1)
        && 2 * rows.stream().limit(end).filter(row -> ids.contains(row.cell(1))).count() <= end
        && rows.stream()
            .skip(end)
            .allMatch(
                row -> ids.containsAll(List.of(row.cell(0), row.cell(1))) || row.width() == 1);
  }

  /** Whether N and M stand above N + M rows, of which the first N are no edges among N vertices. */
  private static boolean countsBoth(TableFile table) throws IOException {
    Row top = table.rows().get(0);
    long vertices = Slice.of(top.cell(0)).digits();
    long edges = Slice.of(top.cell(1)).digits();
    if (top.width() != 2 || vertices < 3 || edges < 2) {
      return false;
    }
    List<Row> first = table.below(top).stream().limit(vertices).toList();
    Predicate<Row> isEdge =
        row ->
            Stream.of(row.cell(0), row.cell(1))
                .mapToLong(cell -> Slice.of(cell).digits())
                .allMatch(end -> end >= 0 && end <= vertices);
    boolean numbered =
        ColumnSample.of(first, 0, List.of()).countsRows() && first.get(0).width() > 2;
    return (numbered || (table.isWhole() && first.stream().noneMatch(isEdge)))
        && table.below(top).stream().skip(vertices).allMatch(isEdge)
        && Counts.Census.of(table, top, Long.MAX_VALUE, vertices + edges, edges).rows
            == vertices + edges;
  }

  /** Words that white space divides both within a name and between two. */
  static Optional<String> spacesInNames(TableFile table) {
    List<Row> rows = table.rows();
    boolean uneven = rows.stream().anyMatch(row -> row.width() != rows.get(0).width());
    boolean lateDictionary =
        rows.stream()
            .anyMatch(
                row ->
                    !row.hasDictionary()
                        && row.cells().stream()
                            .skip(3)
                            .anyMatch(cell -> cell.matches("\\{(\\}|'.*)")));
    boolean lateWeight =
        uneven
            && rows.stream()
                .allMatch(
                    row ->
                        row.width() > 2
                            && row.cells().stream()
                                    .takeWhile(cell -> !DecimalMark.isNumber(cell))
                                    .count()
                                == row.width() - 1);
    Set<String> ends = Set.copyOf(Reading.plain(table).ends());
    boolean lateName =
        uneven
            && rows.stream().noneMatch(Row::hasNumber)
            && ColumnSample.of(rows, 0, List.of()).distinct() < rows.size()
            && rows.stream().anyMatch(row -> ends.contains(row.cell(2)));
    return seen(
        table.delimiter() == Fields.BLANKS && (lateDictionary || lateWeight || lateName),
        "the names seem to hold spaces, which also divide the fields");
  }

  /** {@code Ann Lee Bo Ray} or {@code x1 y1 x2 y2}: one row's target is another's source. */
  static Optional<String> endsOfTwoFields(TableFile table) {
    List<Row> rows = table.rows();
    Set<List<String>> sources =
        rows.stream().map(row -> List.of(row.cell(0), row.cell(1))).collect(Collectors.toSet());
    long recurring =
        rows.stream().filter(row -> sources.contains(List.of(row.cell(2), row.cell(3)))).count();
    ColumnSample first = ColumnSample.of(rows, 0, List.of());
    // Two small measures are some edge's ends by chance.
    boolean whole =
        first.isNumeric()
            && Arrays.stream(first.numbers()).noneMatch(value -> Math.abs(value % 1) > 0);
    boolean byChance =
        whole && (rows.size() < SOME || SOME * recurring < (SOME - 1L) * rows.size());
    return seen(
        recurring > 0
            && !byChance
            && rows.stream().allMatch(row -> row.width() >= SOME)
            && (first.isNumeric() || table.delimiter() == Fields.BLANKS)
            && first.shared(ColumnSample.of(rows, 1, List.of())) < 2 * EndPairs.MANY_SHARED,
        "each end seems to take two fields, as coordinates or a name with a space do");
  }

  /** An incidence matrix or a two-mode one without labels. */
  static Optional<String> bareRectangle(TableFile table) {
    return seen(
        table.rows().size() > 2
            && MatrixFrame.evidence(table).isEmpty()
            && table.rows().stream()
                .allMatch(
                    row ->
                        row.width() > 2
                            && row.cells().stream().allMatch(cell -> cell.matches("-?[01]"))),
        "the table is a matrix of zeros and ones that is not square, and has no labels");
  }

  /** Half a matrix that {@link MatrixFrame} does not know, such as the upper one. */
  static Optional<String> otherTriangle(TableFile table) {
    List<Row> rows = table.rows().stream().skip(1).toList();
    List<Integer> steps =
        IntStream.range(1, rows.size())
            .mapToObj(i -> rows.get(i).width() - rows.get(i - 1).width())
            .distinct()
            .toList();
    return seen(
        rows.size() >= SOME - 1
            && (steps.equals(List.of(1)) || steps.equals(List.of(-1)))
            && rows.stream().allMatch(row -> row.width() == 1 || row.isNumber(row.width() - 1))
            && !ListStyle.isPlausible(table)
            && MatrixFrame.evidence(table).isEmpty(),
        "the rows form a triangle of numbers, but not the lower one of a matrix with a row for each vertex");
  }

  private static List<String> everyOther(List<Row> rows, int first) {
    return rows.stream()
        .flatMap(
            row -> IntStream.iterate(first, i -> i < row.width(), i -> i + 2).mapToObj(row::cell))
        .toList();
  }

  private static Optional<String> seen(boolean seen, String text) {
    return seen ? Optional.of(text) : Optional.empty();
  }
}
