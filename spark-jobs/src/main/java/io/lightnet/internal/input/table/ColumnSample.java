package io.lightnet.internal.input.table;

import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.table.TableSample.Row;
import io.lightnet.internal.input.text.Slice;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One column of the first rows, and what its values suggest.
 *
 * @param name empty if it has none
 * @param cells one for each row
 * @param numbers the value of each cell, or NaN
 */
record ColumnSample(int index, String name, List<String> cells, double[] numbers) {
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{4}-\\d\\d-\\d\\d([ T].*)?|\\d\\d?[./]\\d\\d?[./]\\d{4}( .*)?|\\d\\d?:\\d\\d(:.*)?");
  private static final Pattern NO_NUMBER = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");
  private static final int LEAST_TIME_STEP = 10;

  static ColumnSample of(List<Row> rows, int index, List<String> names) {
    return of(
        index,
        index < names.size() ? names.get(index) : "",
        rows.stream().map(row -> row.cell(index)).toList());
  }

  static ColumnSample of(int index, String name, List<String> cells) {
    return new ColumnSample(
        index, name, cells, cells.stream().mapToDouble(DecimalMark::roughValue).toArray());
  }

  int size() {
    return cells.size();
  }

  /** Whether there are rows, and none has a value. */
  boolean isEmpty() {
    return size() > 0 && filled() == 0;
  }

  /** Whether most of its values are numbers, and at least one. */
  boolean isNumeric() {
    return 2 * count(Double::isFinite) > filled();
  }

  boolean isWhole() {
    return size() > 0 && count(value -> value == Math.rint(value)) == size();
  }

  boolean hasFraction() {
    return count(Double::isFinite) == size() && !isWhole();
  }

  /** Whether all values are numbers, some are not whole, and most are written like those. */
  boolean isFractions() {
    return hasFraction() && (2 * count(value -> value != Math.rint(value)) > size() || hasPoints());
  }

  /** Whether every value is written with a decimal point. */
  boolean hasPoints() {
    return cells.stream().allMatch(cell -> cell.matches("-?\\d+[.,]\\d+"));
  }

  /** Whether there are values, and none is a number or a spelling of infinity or NaN. */
  boolean isText() {
    return filled() > 0
        && count(Double::isFinite) == 0
        && cells.stream().noneMatch(cell -> NO_NUMBER.matcher(cell).matches());
  }

  /** Whether no value could be a weight with a unit or a typing error. */
  boolean isLabels() {
    return isDates()
        || (isText() && cells.stream().noneMatch(cell -> cell.matches("(?s)[^\\p{L}\\d]*+\\d.*")));
  }

  boolean isDates() {
    return size() > 0 && cells.stream().allMatch(cell -> DATE.matcher(cell).matches());
  }

  /** Whether each of three or more rows has one more than the last. */
  boolean countsRows() {
    return size() >= 3 && isConsecutive();
  }

  boolean isConsecutive() {
    return isWhole()
        && IntStream.range(0, size()).allMatch(row -> numbers[row] == numbers[0] + row);
  }

  /** Whether the values are whole, and each is another. */
  boolean isIds() {
    return isWhole() && distinct() == size();
  }

  /** Whether each value is a day written as 20240131. */
  boolean isCompactDates() {
    return size() > 0
        && cells.stream()
            .allMatch(cell -> cell.matches("(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])"));
  }

  boolean isUnixTime() {
    return size() > 0 && count(ColumnNames::isUnixTime) == size();
  }

  boolean isSorted() {
    return IntStream.range(1, size()).allMatch(row -> numbers[row - 1] <= numbers[row]);
  }

  /** Whether the values lie on a coarse grid, as the readings of a clock do. */
  boolean hasSteps() {
    if (!isWhole() || distinct() < 3) {
      return false;
    }
    BigInteger step = BigInteger.ZERO;
    for (double number : numbers) {
      step = step.gcd(BigInteger.valueOf((long) (number - numbers[0])));
    }
    return step.compareTo(BigInteger.valueOf(LEAST_TIME_STEP)) >= 0;
  }

  int distinct() {
    return names().size();
  }

  /** Whether this column and another could both hold names: whole numbers, or both text. */
  boolean isOfOneKindWith(ColumnSample other) {
    return (isWhole() && other.isWhole())
        || (!isNumeric()
            && !other.isNumeric()
            && !isDates()
            && !other.isDates()
            && filled() == size()
            && other.filled() == size());
  }

  /** Whether this column's largest number is near another's. */
  boolean isOfOneRangeWith(ColumnSample other) {
    double ratio =
        Arrays.stream(numbers).max().orElse(0) / Arrays.stream(other.numbers).max().orElse(0);
    return ratio > 0.5 && ratio < 2;
  }

  /** The names in both columns, over those in either. */
  double shared(ColumnSample other) {
    Set<String> either = new HashSet<>(names());
    either.addAll(other.names());
    return either.isEmpty()
        ? 0
        : (distinct() + other.distinct() - either.size()) / (double) either.size();
  }

  /** The rows in which this column and another are equal. */
  long loops(ColumnSample other) {
    return IntStream.range(0, size()).filter(row -> name(row).equals(other.name(row))).count();
  }

  /** Whether, as ends, this column and another give no loop and repeat no row. */
  boolean isSimpleWith(ColumnSample other) {
    return loops(other) == 0 && pairs(other) == size();
  }

  /** The number of different rows in this column and another. */
  long pairs(ColumnSample other) {
    return IntStream.range(0, size())
        .mapToObj(row -> List.of(name(row), other.name(row)))
        .distinct()
        .count();
  }

  /** Whether its values could be the names of vertices. */
  boolean mayBeNames() {
    return 2 * filled() > size() && !isFractions() && !isDates();
  }

  /** The share of the rows that, as edges, would touch another. */
  double touching(ColumnSample other) {
    Map<String, Integer> degree = new HashMap<>();
    for (int row = 0; row < size(); row++) {
      Stream.of(name(row), other.name(row))
          .distinct()
          .forEach(end -> degree.merge(end, 1, Integer::sum));
    }
    return IntStream.range(0, size())
            .filter(
                row ->
                    degree.getOrDefault(name(row), 0) + degree.getOrDefault(other.name(row), 0) > 2)
            .count()
        / Math.max(1.0, size());
  }

  String title() {
    return name.isEmpty() ? "column " + (index + 1) : Slice.quoted(name);
  }

  private Set<String> names() {
    return IntStream.range(0, size()).mapToObj(this::name).collect(Collectors.toSet());
  }

  private String name(int row) {
    String cell = cells.get(row);
    return cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
  }

  private long filled() {
    return cells.stream().filter(cell -> !Weights.isBlank(Slice.of(cell))).count();
  }

  private long count(DoublePredicate test) {
    return Arrays.stream(numbers).filter(test).count();
  }
}
