package io.lightnet.internal.input.table;

import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.LineReader.Body;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.table.Candidate.Support;
import io.lightnet.internal.input.table.TableSample.Row;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ways in which a vertex and its neighbours are written. */
enum ListStyle {
  /** {@code a b c}, with the table's delimiter. */
  PLAIN,
  /** {@code a: b, c}, {@code a -> b, c}, or a tab and then commas. */
  HEADED,
  /** {@code a b,2.5 c,4} or {@code a b:2.5 c:4}. */
  WEIGHTED,
  /** NetworkX's {@code a 2}, and then two lines such as {@code b {'weight': 4}}. */
  MULTILINE;

  static final Pattern HEAD = Pattern.compile("([^\\s:,]+?) *+(?::|->|\\t)\\s*+(.*)");
  static final Pattern PAIR = Pattern.compile("([^,:]++)[,:]([-+.\\deE]++)");

  private static final int MANY_MUTUAL = 10;
  private static final Pattern COLON = Pattern.compile("[^\\s:,]++\\s*+:(?:[\\s\\[].*|[\\d,]*+)");
  private static final Pattern ARROW =
      Pattern.compile("[^\\s:,]+?\\s*+->(?!.*\\w\\s+\\w)[\\w\\s,]*+");
  private static final Pattern TAB = Pattern.compile("\\d++(\\t[\\d,]++)?");
  private static final Pattern DEGREE = Pattern.compile("[^{]*\\s\\d++");
  private static final Pattern NEIGHBOUR = Pattern.compile("[^{]++\\{.*\\}");

  static Optional<Candidate.Evidence> evidence(TableFile table) throws IOException {
    ListStyle style = of(table);
    if (style != PLAIN) {
      return Optional.of(
          new Candidate.Evidence(Support.CLEAR, "each vertex is followed by a list"));
    }
    List<Row> rows = body(table);
    if (!areLists(rows)) {
      return Optional.empty();
    }
    boolean numbers = rows.stream().allMatch(row -> row.isNumber(0));
    if (table.sample().comments().stream()
        .anyMatch(comment -> comment.text().startsWith("# GMT "))) {
      return Optional.of(
          new Candidate.Evidence(Support.CLEAR, "it begins as NetworkX's adjacency lists do"));
    }
    return rows.stream().map(Row::width).distinct().count() > 1
        ? uneven(table, rows, numbers)
        : even(table, rows);
  }

  /**
   * Whether lists are worth offering for rows that are no edges: most neighbours have a row too.
   */
  static boolean isPlausible(TableFile table) {
    List<Row> rows = body(table);
    Set<String> heads = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
    List<String> neighbours = rows.stream().flatMap(row -> row.cells().stream().skip(1)).toList();
    return table.namedHeader() == null
        && areLists(rows)
        && rows.stream().anyMatch(row -> row.width() != rows.get(0).width())
        && (!table.isWhole()
            || 4 * neighbours.stream().filter(heads::contains).count() >= 3L * neighbours.size());
  }

  /** Whether each row begins with another name, and goes on with names of that kind. */
  private static boolean areLists(List<Row> rows) {
    boolean numbers = rows.stream().allMatch(row -> row.isNumber(0));
    return !rows.isEmpty()
        && rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size()
        && rows.stream().allMatch(ListStyle::isNames)
        && rows.stream()
            .flatMap(row -> row.cells().stream())
            .noneMatch(cell -> numbers ? Slice.of(cell).digits() < 0 : DecimalMark.isNumber(cell));
  }

  static ListReader reader(TableFile table) {
    ListStyle style = of(table);
    List<Row> rows = style == PLAIN ? body(table) : table.rows();
    table
        .source()
        .describe(table.description(Shape.LISTS.format, rows.size() < table.rows().size()));
    Body body =
        rows.isEmpty()
            ? (table.rows().isEmpty() ? table.start() : table.rows().get(0).after())
            : rows.get(0).from();
    return new ListReader(
        body,
        new RowSyntax(table.delimiter(), table.marks(), DecimalMark.POINT),
        style,
        table.source().weights);
  }

  private static ListStyle of(TableFile table) {
    List<String> lines = table.head().content();
    if (lines.isEmpty() || table.options().delimiter() != null) {
      return PLAIN;
    }
    if (DEGREE.matcher(lines.get(0)).matches()
        && lines.stream().anyMatch(NEIGHBOUR.asMatchPredicate())
        && lines.stream().allMatch(DEGREE.asMatchPredicate().or(NEIGHBOUR.asMatchPredicate()))) {
      return MULTILINE;
    }
    boolean commas = lines.stream().anyMatch(line -> line.contains(","));
    boolean once =
        lines.stream().map(line -> line.split("\\s|:|->", 2)[0]).distinct().count() == lines.size();
    if (once && hasPairs(lines)) {
      return WEIGHTED;
    }
    boolean headed =
        (once && lines.stream().allMatch(COLON.asMatchPredicate()))
            || ((once || !commas) && lines.stream().allMatch(ARROW.asMatchPredicate()))
            || (once && commas && lines.stream().allMatch(TAB.asMatchPredicate()));
    return headed ? HEADED : PLAIN;
  }

  /** Names such as GO:0005 look like pairs too, but then one neighbour would fill each row. */
  private static boolean hasPairs(List<String> lines) {
    boolean several = false;
    for (String line : lines) {
      String[] words = line.split("\\s+", -1);
      Set<String> neighbours = new HashSet<>();
      for (int i = 1; i < words.length; i++) {
        Matcher pair = PAIR.matcher(words[i]);
        if (!pair.matches() || !neighbours.add(pair.group(1))) {
          return false;
        }
      }
      several |= words.length > 2;
      if (words[0].matches("(?s)[^,:]*+[,:].+")) {
        return false;
      }
    }
    return several;
  }

  /** The rows without a header: words above numbers, or the count of the rest. */
  private static List<Row> body(TableFile table) {
    List<Row> rows = table.rows();
    if (rows.isEmpty()) {
      return rows;
    }
    List<Row> rest = rows.subList(1, rows.size());
    Row first = rows.get(0);
    boolean words =
        !first.hasNumber() && !rest.isEmpty() && rest.stream().allMatch(row -> row.isNumber(0));
    boolean named =
        first.width() > 1
            && first.cell(1).matches("(?i)(neighbou?r|adjacen).*")
            && ColumnNames.isOfVertices(first.cell(0));
    boolean count =
        first.width() == 1
            && first.cell(0).equals(Integer.toString(rest.size()))
            && rest.stream().anyMatch(row -> row.cell(0).equals("0"))
            && rest.stream().noneMatch(row -> row.cells().contains(first.cell(0)));
    Boolean stated = table.options().header();
    return (stated != null ? stated : words || named || count) ? rest : rows;
  }

  private static boolean isNames(Row row) {
    return !row.cells().contains("")
        && !row.hasDictionary()
        && Set.copyOf(row.cells().subList(1, row.width())).size() == row.width() - 1;
  }

  /**
   * An edge list is uneven too, where weights are missing, a row is damaged or the last is cut
   * short.
   */
  private static Optional<Candidate.Evidence> uneven(
      TableFile table, List<Row> rows, boolean numbers) throws IOException {
    int usual = TableSample.usualWidth(rows.subList(1, rows.size()));
    long odd = rows.stream().filter(row -> row.width() != usual).count();
    IntSummaryStatistics widths = rows.stream().mapToInt(Row::width).summaryStatistics();
    Set<String> neighbours =
        rows.stream().flatMap(row -> row.cells().stream().skip(1)).collect(Collectors.toSet());
    boolean linked =
        2 * rows.stream().filter(row -> neighbours.contains(row.cell(0))).count() >= rows.size() - 1
            || (numbers && !table.isWhole());
    boolean varied = rows.stream().map(Row::width).distinct().count() > 2 && 5 * odd > rows.size();
    String text =
        "the rows have from "
            + widths.getMin()
            + " to "
            + widths.getMax()
            + " fields, and each begins with another vertex";
    if (linked && (varied || (isSymmetric(table, rows) && rows.size() > 2))) {
      return Optional.of(new Candidate.Evidence(Support.CLEAR, text));
    }
    Weights weights = table.source().weights;
    if (odd == 1
        && Counts.of(table)
            .filter(counts -> !counts.isEdgeShaped() && counts.isExact())
            .isPresent()) {
      return Optional.empty();
    }
    if (widths.getMin() < 2
        || (!numbers && !linked)
        || (weights.fallback() != null && widths.getMax() == 3)) {
      return Optional.empty();
    }
    Set<String> ends =
        rows.stream()
            .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
            .collect(Collectors.toSet());
    boolean weightsAreNoNames =
        widths.getMax() == 3 && rows.stream().noneMatch(row -> ends.contains(row.cell(2)));
    return Optional.of(
        new Candidate.Evidence(
            weights.ignored() && weightsAreNoNames ? Support.UNLIKELY : Support.PLAUSIBLE, text));
  }

  /** The lists of a regular graph or of nearest neighbours are as even as an edge list. */
  private static Optional<Candidate.Evidence> even(TableFile table, List<Row> rows) {
    int width = rows.get(0).width();
    if (width < 3
        || rows.size() < 3
        || rows.stream().anyMatch(row -> row.cells().lastIndexOf(row.cell(0)) > 0)) {
      return Optional.empty();
    }
    if (isSymmetric(table, rows)) {
      return Optional.of(
          new Candidate.Evidence(
              width > 3
                  ? Support.CLEAR
                  : isCycleOfEdges(rows) ? Support.UNLIKELY : Support.PLAUSIBLE,
              "each vertex is listed by all that it lists"));
    }
    Set<String> heads = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
    boolean closed =
        table.isWhole()
            ? width > 3 && rows.stream().allMatch(row -> heads.containsAll(row.cells()))
            : width > 4 && ColumnSample.of(rows, 0, List.of()).countsRows();
    return closed
        ? Optional.of(new Candidate.Evidence(Support.PLAUSIBLE, "every field could be a vertex"))
        : Optional.empty();
  }

  /**
   * Whether the rows may be the small weighted cycle of many an example, such as 1 2 3, 2 3 1, 3 1
   * 2.
   */
  private static boolean isCycleOfEdges(List<Row> rows) {
    return rows.size() == 3
        && rows.stream().map(row -> row.cell(1)).distinct().count() == 3
        && rows.stream().allMatch(row -> row.cell(2).matches("\\d"));
  }

  /** Whether each neighbour lists the vertex in turn, as far as its own row is among the first. */
  private static boolean isSymmetric(TableFile table, List<Row> rows) {
    Map<String, Set<String>> lists =
        rows.stream().collect(Collectors.toMap(row -> row.cell(0), row -> Set.copyOf(row.cells())));
    int mutual = 0;
    for (Row row : rows) {
      for (String other : row.cells().subList(1, row.width())) {
        Set<String> back = lists.get(other);
        if (back == null ? table.isWhole() : !back.contains(row.cell(0))) {
          return false;
        }
        mutual += back == null ? 0 : 1;
      }
    }
    return table.isWhole() || mutual >= MANY_MUTUAL;
  }
}
