package io.lightnet.internal.api;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Slice;
import io.lightnet.internal.rows.ByPosition;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a DataFrame of edges, by default in the convention of GraphFrames.
 *
 * @param weight {@link #NONE} if all weights are the same
 */
record FrameColumns(StructType schema, int source, int target, int weight) {

  static final int NONE = -1;

  /** So many rows show whether a column of text holds numbers. */
  private static final int SAMPLE = 100;

  /** Finds them. */
  static FrameColumns of(StructType schema, RunOptions options, boolean unweighted) {
    int source = end(schema, options.source, "src", "source");
    int target = end(schema, options.target, "dst", "target");
    String[] names = schema.fieldNames();
    if (source == target) {
      throw new BadInputException("source and target are the same column, " + names[source]);
    }
    int weight =
        unweighted
            ? NONE
            : options.weight == null
                ? find(schema, "weight")
                : required(schema, options.weight, "");
    FrameColumns found = new FrameColumns(schema, source, target, weight);
    if (weight != NONE
        && !(found.type(weight) instanceof NumericType
            || found.type(weight) instanceof StringType)) {
      throw new BadInputException(
          "the column %s holds %s; cast it to a number"
              .formatted(names[weight], found.type(weight).sql()));
    }
    return found;
  }

  /** Whether the options or the usual names give a DataFrame a column of sources. */
  static boolean haveSource(StructType schema, RunOptions options) {
    return options.source != null || find(schema, "src") != NONE || find(schema, "source") != NONE;
  }

  DataType type(int column) {
    return schema.fields()[column].dataType();
  }

  Description description() {
    String[] names = schema.fieldNames();
    return Description.of("dataframe")
        .withColumns(names[source], names[target], weight == NONE ? null : names[weight]);
  }

  /**
   * The warning about the numbers beside ends that have no weight, given the rows {@link
   * ByPosition}.
   */
  List<String> notesOnUnread(Dataset<Row> rows) {
    int[] others =
        IntStream.range(0, schema.size()).filter(i -> i != source && i != target).toArray();
    int[] texts = Arrays.stream(others).filter(i -> type(i) instanceof StringType).toArray();
    List<Row> sample =
        texts.length == 0
            ? List.of()
            : rows.select(Arrays.stream(texts).mapToObj(ByPosition::at).toArray(Column[]::new))
                .takeAsList(SAMPLE);
    List<String> unread =
        Arrays.stream(others)
            .filter(
                i ->
                    type(i) instanceof NumericType
                        || (type(i) instanceof StringType
                            && holdsNumbers(sample, Arrays.binarySearch(texts, i))))
            .mapToObj(i -> schema.fieldNames()[i])
            .toList();
    return unread.isEmpty()
        ? List.of()
        : List.of(
            "No column is named weight, so the numbers in "
                + ColumnNames.list(unread)
                + " were not read.");
  }

  /** Most cells must be numbers, so that a few gaps or slips do not hide a column. */
  private static boolean holdsNumbers(List<Row> sample, int column) {
    List<Slice> cells =
        sample.stream()
            .filter(row -> !row.isNullAt(column))
            .map(row -> Slice.of(row.getString(column)).trim())
            .filter(cell -> !Weights.isBlank(cell))
            .toList();
    return 2 * cells.stream().filter(cell -> !Double.isNaN(cell.number())).count() > cells.size();
  }

  /**
   * The column of an end: the one that its option names, else the usual one, else the option's
   * namesake.
   */
  private static int end(StructType schema, @Nullable String chosen, String usual, String option) {
    if (chosen != null) {
      return required(schema, chosen, "");
    }
    return find(schema, usual) == NONE && find(schema, option) != NONE
        ? find(schema, option)
        : required(schema, usual, "; the options source and target name others");
  }

  static int required(StructType schema, String name, String advice) {
    int found = find(schema, name);
    if (found == NONE) {
      throw new BadInputException(
          "the DataFrame needs a column %s, and has %s%s"
              .formatted(name, String.join(", ", schema.fieldNames()), advice));
    }
    return found;
  }

  /** Capitals matter only where they tell two columns apart. */
  private static int find(StructType schema, String name) {
    String[] names = schema.fieldNames();
    boolean exact = List.of(names).contains(name);
    int[] found =
        IntStream.range(0, names.length)
            .filter(i -> exact ? names[i].equals(name) : names[i].equalsIgnoreCase(name))
            .toArray();
    if (found.length > 1) {
      throw new BadInputException(
          "the DataFrame has %d columns named %s".formatted(found.length, name));
    }
    return found.length == 0 ? NONE : found[0];
  }
}
