package io.lightnet.internal.api;

import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.input.InputAccount;
import io.lightnet.internal.input.LoadedGraph;
import io.lightnet.internal.input.VertexNames;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.reader.Points;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.output.NameType;
import io.lightnet.internal.rows.ByPosition;
import io.lightnet.internal.rows.CachedRows;
import io.lightnet.internal.rows.StoredRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.jspecify.annotations.Nullable;

/** A graph in DataFrames. They are evaluated once, when they are first needed. */
public final class FrameSource implements EdgeSource {

  private final Dataset<Row> edges;
  private final @Nullable Dataset<Row> ids;
  private final InputOptions reading;
  private final FrameColumns columns;
  private final EndType type;

  /** The graph whose vertices this one's ends stand for, if it is not its own. */
  private final @Nullable EdgeSource graph;

  /** Frees what has been stored. */
  private final List<Runnable> stored = new ArrayList<>();

  private @Nullable Evaluated evaluated;

  /**
   * What is kept of the DataFrames.
   *
   * @param rows the edges' own columns, and perhaps more behind them
   * @param named in the same partitions and order, the names of the ends and the weight
   */
  private record Evaluated(
      StoredRows rows, Dataset<Row> named, @Nullable StoredRows ids, EndNames names) {}

  private FrameSource(
      Dataset<Row> edges,
      @Nullable Dataset<Row> vertices,
      RunOptions options,
      InputOptions reading,
      @Nullable EdgeSource graph) {
    this.edges = edges;
    this.reading = reading;
    this.graph = graph;
    ids =
        vertices == null
            ? null
            : ByPosition.of(vertices)
                .select(ByPosition.at(FrameColumns.required(vertices.schema(), "id", "")));
    columns = FrameColumns.of(edges.schema(), options, reading.unweighted());
    List<DataType> types =
        new ArrayList<>(List.of(columns.type(columns.source()), columns.type(columns.target())));
    if (ids != null) {
      types.add(ids.schema().fields()[0].dataType());
    }
    type = EndType.common(edges.sparkSession(), types);
  }

  /**
   * The graph of some edges, or of some points. The vertices, in a column {@code id}, may add
   * isolated ones.
   */
  public static EdgeSource of(
      Dataset<Row> rows, @Nullable Dataset<Row> vertices, RunOptions options) {
    InputOptions reading = options.withoutFile();
    if (vertices == null
        && !FrameColumns.haveSource(rows.schema(), options)
        && Points.areNamedIn(List.of(rows.columns()))) {
      return new PointSource(rows, reading);
    }
    reading
        .preparation()
        .requireNoDistance(
            "the DataFrame", "points have the columns longitude and latitude, and no src");
    return new FrameSource(rows, vertices, options, reading, null);
  }

  /** A subgraph to verify, in the columns that the options name or else in those of a result. */
  public static EdgeSource ofSubgraph(
      Dataset<Row> edges, @Nullable Dataset<Row> vertices, RunOptions options, EdgeSource graph) {
    return new FrameSource(
        edges,
        vertices,
        options.orUsualColumns(edges.columns()),
        options.withoutFile().forSubgraph(false),
        graph);
  }

  /** The edges that must stay in a graph, of which only the ends count. */
  public static EdgeSource toKeep(Dataset<Row> edges, RunOptions options, EdgeSource graph) {
    return new FrameSource(
        edges,
        null,
        options.orUsualColumns(edges.columns()),
        InputOptions.of("").withoutWeights(),
        graph);
  }

  @Override
  public GraphInput input() {
    Evaluated frames = evaluated();
    JavaRDD<String> vertices =
        frames.ids() == null
            ? null
            : frames
                .names()
                .replacing(frames.ids().frame(), 0)
                .select(ByPosition.at(0).cast(DataTypes.StringType))
                .javaRDD()
                .map(row -> row.getString(0));
    List<String> notes =
        columns.weight() != FrameColumns.NONE || reading.unweighted()
            ? List.of()
            : columns.notesOnUnread(frames.rows().frame());
    return GraphInput.of(
        frames.named().queryExecution().toRdd().toJavaRDD(),
        FrameReader.of(frames.named().schema(), Weights.of(reading)),
        vertices,
        InputAccount.of(columns.description(), reading.preparation(), notes));
  }

  @Override
  public NameType nameType(VertexNames names) {
    return type.nameType();
  }

  @Override
  public Optional<CachedRows> rows(
      SparkSession session, LoadedGraph loaded, JavaRDD<ResultPart> result) {
    return Optional.of(
        evaluated()
            .rows()
            .pick(loaded.entries().of(result.map(ResultPart::subgraph), loaded), edges.schema()));
  }

  @Override
  public EndNames endNames() {
    return evaluated().names();
  }

  @Override
  public String digest() {
    Evaluated frames = evaluated();
    return edges.schema().json()
        + frames.rows().digest()
        + (frames.ids() == null ? "" : " " + type + frames.ids().digest());
  }

  @Override
  public void close() {
    stored.forEach(Runnable::run);
  }

  private Evaluated evaluated() {
    if (evaluated == null) {
      StoredRows rows = store(edges);
      StoredRows vertices = ids == null ? null : store(ids);
      EndNames names = graph == null ? null : graph.endNames();
      if (names == null) {
        names = ownNames(rows.frame(), vertices);
      }
      int width = columns.schema().size();
      Dataset<Row> named =
          names.replacing(
              ByPosition.of(
                  rows.frame()
                      .select(
                          functions.col("*"),
                          ByPosition.at(columns.source()),
                          ByPosition.at(columns.target()))),
              width,
              width + 1);
      if (!names.keepsPartitions()) {
        rows = store(named);
        named = rows.frame();
      }
      evaluated =
          new Evaluated(
              rows,
              named.select(ByPosition.at(width), ByPosition.at(width + 1), weight()),
              vertices,
              names);
    }
    return evaluated;
  }

  private EndNames ownNames(Dataset<Row> rows, @Nullable StoredRows vertices) {
    List<Dataset<Row>> values =
        new ArrayList<>(
            List.of(
                rows.select(ByPosition.at(columns.source())),
                rows.select(ByPosition.at(columns.target()))));
    if (vertices != null) {
      values.add(vertices.frame());
    }
    EndNames names = new EndNames(type, values);
    stored.add(names::close);
    return names;
  }

  private StoredRows store(Dataset<Row> frame) {
    StoredRows rows = new StoredRows(frame);
    stored.add(rows::close);
    return rows;
  }

  /** The reader converts a text, so that it can name one that is no number. */
  private Column weight() {
    if (columns.weight() == FrameColumns.NONE) {
      return functions.lit(Weights.of(reading).unstated());
    }
    return ByPosition.at(columns.weight())
        .cast(
            columns.type(columns.weight()) instanceof NumericType
                ? DataTypes.DoubleType
                : DataTypes.StringType);
  }
}
