package io.lightnet.internal.input.table;

import io.lightnet.internal.input.block.NumberSet;
import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.Declared;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.reader.PointReader;
import io.lightnet.internal.input.reader.Points;
import io.lightnet.internal.input.reader.Source;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.table.Candidate.Support;
import io.lightnet.internal.input.table.EndPairs.Pair;
import io.lightnet.internal.input.table.TableSample.Row;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Where a table has the coordinates of points.
 *
 * @param names the header, or none
 * @param rows the first rows below it
 * @param name the column of the points' names, or {@link ColumnNames#NONE}
 */
record PointColumns(List<String> names, List<Row> rows, List<Integer> coordinates, int name) {
  private static final int MANY_ROWS = 8;

  static Optional<Candidate.Evidence> evidence(TableFile table) {
    PointColumns points = of(table);
    if (points.rows.size() < 2
        || points.coordinates.size() < 2
        || points.coordinates.size() > Limits.DIMENSIONS) {
      return Optional.empty();
    }
    ColumnSample x = points.column(points.coordinates.get(0));
    ColumnSample y = points.column(points.coordinates.get(1));
    boolean namesEnds =
        EdgeColumns.namedEnds(points.names)
            .filter(ends -> !points.coordinates.contains(ends.source()))
            .isPresent();
    if (namesEnds || !x.isNumeric() || !y.isNumeric()) {
      return Optional.empty();
    }
    if (!ColumnNames.coordinates(points.names).isEmpty()) {
      ColumnSample first = points.column(0);
      ColumnSample second = points.column(1);
      boolean mayBeEnds =
          first.isOfOneKindWith(second)
              && (x.index() + y.index() == 1
                  || (Math.min(x.index(), y.index()) > 1 && first.shared(second) > 0));
      return Optional.of(
          new Candidate.Evidence(
              mayBeEnds ? Support.PLAUSIBLE : Support.CLEAR, "the header names coordinates"));
    }
    boolean flat = points.rows.get(0).width() == 2;
    boolean numbered =
        points.name == 0 && points.column(0).countsRows() && points.column(0).shared(x) == 0;
    if (!(flat ? x.hasFraction() || y.hasFraction() : x.isFractions() && y.isFractions())) {
      if (numbered && points.coordinates.size() <= 3 && (x.hasFraction() || x.hasPoints())) {
        return Optional.of(
            new Candidate.Evidence(Support.PLAUSIBLE, "the ends would be fractions"));
      }
      return points.wholeCoordinates(x, y, table.isWhole());
    }
    List<Pair> ends =
        EndPairs.of(
            Reading.plain(table)
                .with(new Heading(0, points.names, points.rows, table.start(), NumberSet.EMPTY)));
    if (ends.stream()
        .anyMatch(pair -> pair.shared() >= EndPairs.MANY_SHARED && pair.source().isText())) {
      return Optional.empty();
    }
    // Names beside the fractions that recur are rather the ends of edges.
    boolean named =
        ends.stream()
            .anyMatch(
                pair ->
                    pair.target().index() == pair.source().index() + 1
                        && (points.name != 0
                            || (pair.shared() > 0 && pair.source().index() < x.index())));
    // Sections and papers have numbers such as 4.1 and 0704.0001 for names, and those recur.
    boolean measured =
        Stream.of(x, y)
            .flatMap(column -> column.cells().stream())
            .anyMatch(cell -> cell.matches("(?s)-.*|0?[.,].*|.*[eE].*"));
    boolean coded = x.cells().stream().anyMatch(cell -> cell.matches("0\\d.*"));
    double touching = x.touching(y);
    Support support;
    if (named || points.coordinates.size() > 3 || x.isWhole() || y.isWhole()) {
      support = Support.PLAUSIBLE;
    } else if (!coded && (measured || touching == 0 || points.name == 0)) {
      support = Support.CLEAR;
    } else {
      support =
          coded || (touching > 0.5 && x.shared(y) > 0 && x.loops(y) == 0)
              ? Support.UNLIKELY
              : Support.PLAUSIBLE;
    }
    return Optional.of(new Candidate.Evidence(support, "the ends would be fractions"));
  }

  /** Reads the points. */
  static PointReader reader(TableFile table) throws IOException {
    Source source = table.source();
    PointColumns points = of(table);
    if (source.isPart) {
      throw Malformed.file(
          "points must stand in one file; if these are edges, give --format edgelist");
    }
    Points found = new Points(points.names, points.coordinates, source.options);
    List<String> written =
        points.rows.stream()
            .flatMap(row -> points.coordinates.stream().map(row::cell))
            .map(cell -> StringUtils.removeStart(cell, "-"))
            .toList();
    DecimalMark mark = DecimalMark.of(source.options.decimalMark(), written, table.delimiter());

    Slice field = new Slice();
    int width = Math.max(points.names.size(), TableSample.usualWidth(points.rows));
    table.scan(
        points.rows.get(0).from(),
        fields -> {
          if (fields.filledCount() > width) {
            throw new Malformed("the point has more fields than the others");
          }
          found.add(
              points.name == ColumnNames.NONE ? null : fields.get(points.name, field).text(),
              column -> coordinate(fields.get(column, field), mark));
          return true;
        });
    source.describe(
        table.description(Shape.POINTS.format, points.rows.size() < table.rows().size()));
    source.notes.accept(
        found.describe(
            points.name,
            IntStream.range(0, Math.min(points.rows.get(0).width(), Limits.DIMENSIONS))
                .filter(i -> TableSample.isNumeric(points.rows, i))
                .boxed()
                .toList()));
    return found.reader(source.weights);
  }

  private static double coordinate(Slice field, DecimalMark mark) {
    if (!DecimalMark.isNumber(field.text())) {
      throw new Malformed("expected a coordinate, but found " + Declared.found(field));
    }
    return mark.signed(field, new Weights(null, false));
  }

  private static PointColumns of(TableFile table) {
    List<Row> all = table.rows();
    if (all.isEmpty()) {
      return new PointColumns(List.of(), all, List.of(), ColumnNames.NONE);
    }
    Row first = all.get(0);
    List<Row> rest = all.subList(1, all.size());
    Boolean stated = table.options().header();
    boolean numbered =
        (first.countsFrom(0, 0) || (first.cell(0).isEmpty() && first.countsFrom(1, 0)))
            && rest.stream().allMatch(row -> row.cell(1).contains("."));
    boolean header =
        !rest.isEmpty()
            && (stated != null ? stated : !first.hasNumber() || numbered || first.width() == 1);
    List<Row> rows = header ? rest : all;
    List<String> names = header && first.width() > 1 ? first.cells() : commentedAxes(table);
    int width = names.isEmpty() ? TableSample.usualWidth(rows) : names.size();
    List<Integer> coordinates = Points.coordinates(names, table.options().columns());
    ColumnSample lead = ColumnSample.of(rows, 0, names);
    boolean identifies =
        lead.distinct() == rows.size()
            && !lead.isFractions()
            && width > 2
            && !coordinates.contains(0)
            && (!coordinates.isEmpty()
                || !lead.isNumeric()
                || lead.countsRows()
                || ColumnSample.of(rows, 1, names).isFractions());
    if (coordinates.isEmpty()) {
      coordinates =
          IntStream.range(identifies ? 1 : 0, Math.min(width, Limits.DIMENSIONS + 2))
              .filter(i -> TableSample.isNumeric(rows, i))
              .boxed()
              .toList();
      // After fractions, a column of whole numbers is a class or a demand.
      if (coordinates.size() > 2
          && ColumnSample.of(rows, coordinates.get(1), names).isFractions()) {
        coordinates =
            coordinates.stream()
                .filter(
                    i ->
                        !ColumnSample.of(rows, i, names).cells().stream()
                            .allMatch(cell -> cell.matches("-?\\d+")))
                .toList();
      }
    }
    return new PointColumns(names, rows, coordinates, identifies ? 0 : ColumnNames.NONE);
  }

  private static List<String> commentedAxes(TableFile table) {
    return table.sample().comments().stream()
        .map(Row::cells)
        .filter(
            cells ->
                cells.size() == TableSample.usualWidth(table.rows())
                    && !ColumnNames.coordinates(cells).isEmpty())
        .reduce((earlier, later) -> later)
        .orElse(List.of());
  }

  /** Whole coordinates would be edges that hardly touch, perhaps after a count as in TSPLIB. */
  private Optional<Candidate.Evidence> wholeCoordinates(
      ColumnSample x, ColumnSample y, boolean allRows) {
    if (allRows
        && rows.get(0).width() == 2
        && rows.size() >= MANY_ROWS / 2
        && x.touching(y) < 0.25) {
      return Optional.of(
          new Candidate.Evidence(Support.UNLIKELY, "the two columns share next to no names"));
    }
    if (name != 0 || !names.isEmpty() || coordinates.size() != 2 || rows.size() < MANY_ROWS) {
      return Optional.empty();
    }
    ColumnSample lead = column(0);
    boolean apart =
        lead.countsRows()
            && lead.shared(x) == 0
            && 2 * x.distinct() > rows.size()
            && 2 * y.distinct() > rows.size()
            && x.shared(y) < 0.25
            && y.isWhole();
    return apart
        ? Optional.of(
            new Candidate.Evidence(
                Support.PLAUSIBLE,
                "the first column counts the rows and shares no names with the second"))
        : Optional.empty();
  }

  private ColumnSample column(int index) {
    return ColumnSample.of(rows, index, names);
  }
}
