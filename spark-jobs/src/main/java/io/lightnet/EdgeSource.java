package io.lightnet;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.lit;

import io.lightnet.internal.input.InputAccount;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.block.NamedEdge;
import io.lightnet.internal.input.reader.ColumnNames;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/**
 * A caller's graph as the loader takes it.
 *
 * @param nameType the type in which vertex names go back to the caller
 */
record EdgeSource(
    JavaRDD<NamedEdge> edges,
    @Nullable JavaRDD<String> vertices,
    DataType nameType,
    InputAccount account) {
  private static final Set<DataType> WHOLE_NUMBERS =
      Set.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

  /** Reads DataFrames in the convention of GraphFrames. */
  static EdgeSource of(Dataset<Row> edges, @Nullable Dataset<Row> vertices, RunOptions options) {
    JavaRDD<NamedEdge> named =
        edges
            .select(text(edges, "src"), text(edges, "dst"), weight(edges, options))
            .javaRDD()
            .map(EdgeSource::edge);
    DataType type = wider(nameType(edges, "src"), nameType(edges, "dst"));
    if (vertices == null) {
      return new EdgeSource(named, null, type, account(edges, options));
    }
    JavaRDD<String> ids = vertices.select(text(vertices, "id")).javaRDD().map(r -> r.getString(0));
    return new EdgeSource(
        named, ids, wider(type, nameType(vertices, "id")), account(edges, options));
  }

  static BadInputException noWeight(Object source, Object target) {
    return new BadInputException(
        "the edge from %s to %s has no weight; set the option default-weight or unweighted"
            .formatted(source, target));
  }

  private static InputAccount account(Dataset<Row> edges, RunOptions options) {
    boolean weighted = !options.unweighted && field(edges, "weight").isPresent();
    List<String> unread =
        Arrays.stream(edges.schema().fields())
            .filter(
                field ->
                    field.dataType() instanceof NumericType
                        && !field.name().matches("(?i)src|dst|weight"))
            .map(StructField::name)
            .toList();
    List<String> notes =
        weighted || options.unweighted || unread.isEmpty()
            ? List.of()
            : List.of(
                "No column is named weight, so the numbers in "
                    + ColumnNames.list(unread)
                    + " were not read.");
    Description how =
        Description.of("dataframe").withColumns("src", "dst", weighted ? "weight" : null);
    return InputAccount.of(how, options.preparation(), notes);
  }

  private static NamedEdge edge(Row row) {
    if (row.isNullAt(2)) {
      throw noWeight(row.get(0), row.get(1));
    }
    return new NamedEdge(row.getString(0), row.getString(1), row.getDouble(2));
  }

  private static Column weight(Dataset<Row> edges, RunOptions options) {
    Optional<StructField> field = field(edges, "weight");
    if (options.unweighted) {
      return lit(1.0);
    }
    if (field.isEmpty()) {
      return lit(options.defaultWeight == null ? 1.0 : options.defaultWeight);
    }
    if (!(field.get().dataType() instanceof NumericType)) {
      throw new BadInputException(
          "the column weight holds " + field.get().dataType().sql() + "; cast it to a number");
    }
    Column weight = edges.col(field.get().name()).cast(DataTypes.DoubleType);
    return options.defaultWeight == null ? weight : coalesce(weight, lit(options.defaultWeight));
  }

  private static Column text(Dataset<Row> frame, String name) {
    return frame.col(required(frame, name).name()).cast(DataTypes.StringType);
  }

  private static DataType nameType(Dataset<Row> frame, String name) {
    DataType type = required(frame, name).dataType();
    return WHOLE_NUMBERS.contains(type) ? type : DataTypes.StringType;
  }

  private static DataType wider(DataType a, DataType b) {
    if (!WHOLE_NUMBERS.contains(a) || !WHOLE_NUMBERS.contains(b)) {
      return DataTypes.StringType;
    }
    return a.defaultSize() >= b.defaultSize() ? a : b;
  }

  private static StructField required(Dataset<Row> frame, String name) {
    return field(frame, name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "the DataFrame needs a column %s, and has %s"
                        .formatted(name, String.join(", ", frame.columns()))));
  }

  private static Optional<StructField> field(Dataset<Row> frame, String name) {
    return Arrays.stream(frame.schema().fields())
        .filter(field -> field.name().equalsIgnoreCase(name))
        .findFirst();
  }
}
