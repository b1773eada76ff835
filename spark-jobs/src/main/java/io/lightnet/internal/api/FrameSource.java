package io.lightnet.internal.api;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.when;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.EdgeReader;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.input.InputAccount;
import io.lightnet.internal.input.VertexNames;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.rows.CachedRows;
import io.lightnet.internal.rows.KeptEdges;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** A graph in DataFrames, by default in the convention of GraphFrames. */
public final class FrameSource implements EdgeSource {
  private static final Set<DataType> WHOLE_NUMBERS =
      Set.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);
  private static final int NONE = -1;

  private final Dataset<Row> edges;
  private final @Nullable Dataset<Row> vertices;
  private final InputOptions reading;
  private final int source;
  private final int target;
  private final int weight;
  private final DataType nameType;

  /** Finds the columns. The vertices, in a column {@code id}, may add isolated ones. */
  public FrameSource(Dataset<Row> edges, @Nullable Dataset<Row> vertices, RunOptions options) {
    this.edges = edges;
    this.vertices = vertices;
    this.reading = options.withoutFile();
    this.source = end(options.source, "src", "source");
    this.target = end(options.target, "dst", "target");
    if (source == target) {
      throw new BadInputException(
          "source and target are the same column, " + edges.columns()[source]);
    }
    this.weight =
        reading.unweighted()
            ? NONE
            : options.weight == null ? find(edges, "weight") : required(edges, options.weight, "");
    if (weight != NONE && !(field(edges, weight).dataType() instanceof NumericType)) {
      throw new BadInputException(
          "the column %s holds %s; cast it to a number"
              .formatted(edges.columns()[weight], field(edges, weight).dataType().sql()));
    }
    DataType ends = wider(field(edges, source).dataType(), field(edges, target).dataType());
    this.nameType =
        vertices == null
            ? ends
            : wider(ends, field(vertices, required(vertices, "id", "")).dataType());
  }

  @Override
  public GraphInput input() {
    JavaRDD<InternalRow> rows =
        KeptEdges.byPosition(edges)
            .select(name(source), name(target), weight())
            .queryExecution()
            .toRdd()
            .toJavaRDD();
    JavaRDD<String> ids =
        vertices == null
            ? null
            : KeptEdges.byPosition(vertices)
                .select(KeptEdges.at(find(vertices, "id")).cast(DataTypes.StringType))
                .javaRDD()
                .map(row -> row.getString(0));
    return GraphInput.of(rows, new Reader(hasNumbers()), ids, account());
  }

  @Override
  public DataType nameType(VertexNames names) {
    return nameType;
  }

  @Override
  public CachedRows rows(KeptEdges kept) {
    // A loop may have the strength 0.
    Column length =
        reading.preparation().invertWeights()
            ? when(weight().notEqual(0), lit(1.0).divide(weight()))
            : weight();
    return kept.among(edges, name(source), name(target), length);
  }

  private boolean hasNumbers() {
    return WHOLE_NUMBERS.contains(nameType);
  }

  private Column name(int column) {
    return KeptEdges.at(column).cast(hasNumbers() ? DataTypes.LongType : DataTypes.StringType);
  }

  private Column weight() {
    Double fallback = reading.unweighted() ? null : reading.defaultWeight();
    if (weight == NONE) {
      return lit(fallback == null ? 1.0 : fallback);
    }
    Column given = KeptEdges.at(weight).cast(DataTypes.DoubleType);
    return fallback == null ? given : coalesce(given, lit(fallback));
  }

  private InputAccount account() {
    String[] names = edges.columns();
    List<String> unread =
        IntStream.range(0, names.length)
            .filter(
                i ->
                    i != source && i != target && field(edges, i).dataType() instanceof NumericType)
            .mapToObj(i -> names[i])
            .toList();
    List<String> notes =
        weight != NONE || reading.unweighted() || unread.isEmpty()
            ? List.of()
            : List.of(
                "No column is named weight, so the numbers in "
                    + ColumnNames.list(unread)
                    + " were not read.");
    Description how =
        Description.of("dataframe")
            .withColumns(names[source], names[target], weight == NONE ? null : names[weight]);
    return InputAccount.of(how, reading.preparation(), notes);
  }

  /**
   * The column of an end: the one that its option names, else the usual one, else the option's
   * namesake.
   */
  private int end(@Nullable String chosen, String usual, String option) {
    if (chosen != null) {
      return required(edges, chosen, "");
    }
    return find(edges, usual) == NONE && find(edges, option) != NONE
        ? find(edges, option)
        : required(edges, usual, "; the options source and target name others");
  }

  private static DataType wider(DataType a, DataType b) {
    if (!WHOLE_NUMBERS.contains(a) || !WHOLE_NUMBERS.contains(b)) {
      return DataTypes.StringType;
    }
    return a.defaultSize() >= b.defaultSize() ? a : b;
  }

  private static int required(Dataset<Row> frame, String name, String advice) {
    int found = find(frame, name);
    if (found == NONE) {
      throw new BadInputException(
          "the DataFrame needs a column %s, and has %s%s"
              .formatted(name, String.join(", ", frame.columns()), advice));
    }
    return found;
  }

  /** Capitals matter only where they tell two columns apart. */
  private static int find(Dataset<Row> frame, String name) {
    String[] names = frame.columns();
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

  private static StructField field(Dataset<Row> frame, int column) {
    return frame.schema().fields()[column];
  }

  /** Reads rows of two ends and a weight as Spark holds them, with no object for a number. */
  private record Reader(boolean numbers) implements EdgeReader<InternalRow> {
    @Override
    public @Nullable String name(InternalRow edge, int end) {
      if (edge.isNullAt(end)) {
        return null;
      }
      return numbers ? Long.toString(edge.getLong(end)) : edge.getString(end);
    }

    @Override
    public int key(InternalRow edge, int end, EdgeBuffer out) {
      return numbers && !edge.isNullAt(end)
          ? out.key(edge.getLong(end))
          : EdgeReader.super.key(edge, end, out);
    }

    @Override
    public double weight(InternalRow edge) {
      if (edge.isNullAt(2)) {
        throw EdgeReader.noWeight(name(edge, 0), name(edge, 1));
      }
      return edge.getDouble(2);
    }
  }
}
