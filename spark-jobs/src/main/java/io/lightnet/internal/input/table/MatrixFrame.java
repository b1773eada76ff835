package io.lightnet.internal.input.table;

import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.Source;
import io.lightnet.internal.input.table.Candidate.Support;
import io.lightnet.internal.input.table.TableSample.Row;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where the entries of an adjacency matrix lie among a table's first rows.
 *
 * @param labels those above the columns, or none
 * @param offset the fields before a row's entries, of which the first is its label
 * @param rows the first rows of entries
 * @param size the number of vertices
 */
record MatrixFrame(List<String> labels, int offset, List<Row> rows, int size) {
  /** Up to this size, a square is as likely a short list of edges with further columns. */
  private static final int SMALL = 5;

  static Optional<Candidate.Evidence> evidence(TableFile table) {
    return frames(table).stream()
        .filter(
            frame -> frame.labelsMatch() || (table.namedHeader() == null && !table.source().isPart))
        .flatMap(frame -> frame.evidence().stream())
        .max(Comparator.comparing(Candidate.Evidence::support));
  }

  static MatrixReader reader(TableFile table, Shape shape) {
    MatrixFrame frame =
        frames(table).stream()
            .max(
                Comparator.comparing(
                    f -> f.evidence().map(Candidate.Evidence::support).orElse(null),
                    Comparator.nullsFirst(Comparator.<Support>naturalOrder())))
            .orElseThrow(
                () ->
                    Malformed.file(
                        "the table is not a square of numbers, with or without labels, of at most "
                            + Limits.COLUMNS
                            + " columns"));
    if (frame.labels.isEmpty() && !frame.hasRowLabels()) {
      table.source().notes.accept("The matrix has no labels, so its vertices are numbered from 0.");
    }

    MatrixReader.RowLabels rowLabels =
        !frame.hasRowLabels()
            ? MatrixReader.RowLabels.NONE
            : frame.labels.isEmpty()
                ? MatrixReader.RowLabels.NAMES
                : frame.labelsMatch()
                    ? MatrixReader.RowLabels.MATCHED
                    : MatrixReader.RowLabels.UNUSED;
    return frame.reader(table, shape, rowLabels);
  }

  /** The reader of these entries. */
  MatrixReader reader(TableFile table, Shape shape, MatrixReader.RowLabels rowLabels) {
    Source source = table.source();
    source.describe(table.description(shape.format, !labels.isEmpty()));
    List<String> written =
        rows.stream()
            .flatMap(row -> row.cells().stream().skip(offset))
            .limit(Limits.COLUMNS)
            .toList();
    DecimalMark mark = DecimalMark.of(source.options.decimalMark(), written, table.delimiter());
    boolean detected =
        !List.of(Shape.MATRIX.format, "adjacency-matrix")
            .contains(String.valueOf(source.options.format()).toLowerCase(Locale.ROOT));
    return new MatrixReader(
        rows.get(0).from(),
        new MatrixReader.Layout(
            new RowSyntax(table.delimiter(), table.marks(), mark),
            List.copyOf(labels),
            rowLabels,
            offset,
            size,
            shape,
            detected),
        source.weights);
  }

  static boolean isEntry(String cell) {
    return MatrixReader.isGap(Slice.of(cell)) || DecimalMark.isNumber(cell);
  }

  /** The ways in which the rows make a square, those with more labels first. */
  private static List<MatrixFrame> frames(TableFile table) {
    List<Row> all = table.rows();
    Optional<MatrixFrame> labelled = labelled(table);
    if (labelled.isPresent()) {
      return List.of(labelled.get());
    }
    boolean counted =
        all.size() > 2 && all.get(0).width() == 1 && Slice.of(all.get(0).cell(0)).digits() >= 2;
    List<Row> rows = all.subList(counted ? 1 : 0, all.size());
    List<MatrixFrame> frames = new ArrayList<>();
    Boolean header = table.options().header();
    int lead = lead(table);
    if (rows.size() > 1 && !Boolean.FALSE.equals(header)) {
      Row top = rows.get(0);
      List<Row> below = rows.subList(1, rows.size());
      if (top.width() > lead && !top.isNumber(0)) {
        frames.add(
            new MatrixFrame(
                top.cells().subList(lead, top.width()), lead, below, top.width() - lead));
      }
      if (!top.hasNumber()
          || top.countsFrom(0, 0)
          || top.countsFrom(0, 1)
          || header != null
          || !below.get(0).isNumber(0)
          || below.get(0).width() > top.width()) {
        frames.add(new MatrixFrame(top.cells(), 1, below, top.width()));
        frames.add(new MatrixFrame(top.cells(), 0, below, top.width()));
      }
    }
    if (!rows.isEmpty() && !Boolean.TRUE.equals(header)) {
      int width = rows.stream().mapToInt(Row::width).max().orElseThrow();
      int padded = rows.stream().mapToInt(Row::fields).max().orElseThrow();
      int size = table.isWhole() && rows.size() == padded ? padded : width;
      frames.add(new MatrixFrame(List.of(), 0, rows, size));
      frames.add(new MatrixFrame(List.of(), lead, rows, width - lead));
      // PHYLIP's triangle has no diagonal, so its first row is only a label.
      if (rows.get(0).width() == lead && (counted || !rows.get(0).isNumber(0))) {
        long declared = counted ? Slice.of(all.get(0).cell(0)).digits() : rows.size();
        frames.add(
            0,
            new MatrixFrame(List.of(), lead, rows, (int) Math.min(declared, Limits.COLUMNS + 1)));
      }
    }
    return frames.stream().filter(frame -> frame.isSquare(table)).toList();
  }

  /**
   * Words that stand both above and beside numbers make a matrix, even below a title or with a
   * fault for its reader to name.
   */
  private static Optional<MatrixFrame> labelled(TableFile table) {
    List<Row> all = table.rows();
    int candidates =
        Boolean.FALSE.equals(table.options().header())
            ? 0
            : Math.min(all.size(), TableHeader.LONGEST_TITLE);
    for (int i = 0; i < candidates && !all.get(i).hasNumber(); i++) {
      Row top = all.get(i);
      List<Row> below = all.subList(i + 1, all.size());
      int lead = Math.min(lead(table), top.width());
      List<String> labels = top.cells().subList(lead, top.width());
      Set<String> above = Set.copyOf(labels);
      long matching =
          below.stream()
              .filter(row -> above.contains(row.cell(0)) && row.hasNumber())
              .map(row -> row.cell(0))
              .distinct()
              .count();
      boolean hasCorner =
          below.stream().allMatch(row -> row.width() <= top.width())
              && below.stream()
                  .noneMatch(row -> row.cell(0).equals(top.cell(0)) && !row.cell(0).isEmpty());
      if (matching >= 3
          && 2 * matching > below.size()
          && hasCorner
          && above.size() == labels.size()) {
        return Optional.of(new MatrixFrame(labels, lead, below, labels.size()));
      }
    }
    return Optional.empty();
  }

  /**
   * The fields before a row's entries, if it has a label. An address or the like may follow that.
   */
  private static int lead(TableFile table) {
    return (int)
        Math.max(
            1,
            table.rows().stream()
                .filter(Row::hasNumber)
                .mapToLong(row -> row.cells().stream().takeWhile(cell -> !isEntry(cell)).count())
                .min()
                .orElse(1));
  }

  private boolean isSquare(TableFile table) {
    if (size < 2
        || size > Limits.COLUMNS
        || (table.isWhole() ? rows.size() != size : rows.size() > size)) {
      return false;
    }
    if (Set.copyOf(labels).size() < labels.size()
        || labels.contains("")
        || (hasRowLabels() && !hasUsableRowLabels())) {
      return false;
    }
    boolean full = rows.stream().allMatch(row -> row.fields() >= size + offset);
    int first = Math.min(rows.get(0).width(), offset + 1);
    boolean triangular =
        IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).width() == i + first);
    return rows.stream().anyMatch(row -> row.width() > offset)
        && (full || triangular || (labelsMatch() && table.delimiter() != Fields.BLANKS))
        && rows.stream()
            .allMatch(
                row ->
                    row.width() <= size + offset
                        && row.cells().stream().skip(offset).allMatch(MatrixFrame::isEntry));
  }

  private boolean hasUsableRowLabels() {
    ColumnSample first = ColumnSample.of(rows, 0, List.of());
    return first.distinct() == first.size()
        && (!labels.isEmpty() || first.isText() || first.countsRows());
  }

  private Optional<Candidate.Evidence> evidence() {
    int known = Math.min(size, rows.size());
    boolean hollow = IntStream.range(0, known).allMatch(i -> entry(i, i) == 0);
    boolean evenDiagonal = IntStream.range(0, known).allMatch(i -> entry(i, i) == entry(0, 0));
    boolean symmetric =
        IntStream.range(0, known)
            .allMatch(i -> IntStream.range(0, i).allMatch(j -> entry(i, j) == entry(j, i)));
    boolean binary =
        IntStream.range(0, known)
            .allMatch(
                i -> IntStream.range(0, known).allMatch(j -> entry(i, j) == 0 || entry(i, j) == 1));
    boolean fractions = entry(0, 1) != Math.rint(entry(0, 1));
    boolean numbered = labels.stream().allMatch(label -> Slice.of(label).digits() >= 0);
    boolean bare = labels.isEmpty() && !hasRowLabels();
    // Other labels on each side are those of two kinds of vertices, unless a program made them up.
    if (hasRowLabels()
        && !labelsMatch()
        && !labels.stream().allMatch(ColumnNames::isDefault)
        && !(symmetric && evenDiagonal)) {
      return Optional.empty();
    }
    Support support;
    if ((labelsMatch() && (!numbered || size >= SMALL || hollow || (symmetric && evenDiagonal)))
        || (size > 3 && (hollow || (symmetric && (evenDiagonal || binary))))
        || (size > SMALL && binary)
        || (size == 3 && symmetric && (hollow || (evenDiagonal && fractions)))) {
      support = Support.CLEAR;
    } else if ((size == 3 && hollow)
        || (size > 3 && (symmetric || binary))
        || (size > SMALL && !hasRowLabels() && numbered)) {
      support = Support.PLAUSIBLE;
    } else if (labelsMatch() || (bare && (size > 3 || (hollow && symmetric && entry(0, 1) != 1)))) {
      support = Support.UNLIKELY;
    } else {
      return Optional.empty();
    }
    String text =
        "the table is square"
            + (symmetric ? " and symmetric" : "")
            + (labelsMatch()
                ? ", with the same labels on both sides"
                : hollow ? ", with an empty diagonal" : "");
    return Optional.of(new Candidate.Evidence(support, text));
  }

  private boolean labelsMatch() {
    Set<String> above = Set.copyOf(labels);
    long matching = rows.stream().filter(row -> above.contains(row.cell(0))).count();
    return hasRowLabels()
        && (matching == rows.size()
            || (matching >= 3 && 2 * matching > rows.size() && !rows.get(0).isNumber(0)));
  }

  private double entry(int row, int column) {
    double value = DecimalMark.roughValue(rows.get(row).cell(column + offset));
    return Double.isFinite(value) ? value : 0;
  }

  private boolean hasRowLabels() {
    return offset > 0;
  }
}
