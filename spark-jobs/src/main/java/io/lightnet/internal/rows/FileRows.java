package io.lightnet.internal.rows;

import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.when;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.input.ParsedInput;
import io.lightnet.internal.input.block.EdgeChunk;
import io.lightnet.internal.input.block.ParsedSplit;
import io.lightnet.internal.input.format.IsolatedReader;
import io.lightnet.internal.input.format.ParquetReader;
import io.lightnet.internal.input.format.VertexListReader;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.plan.ReadPlan;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.table.TableReader;
import io.lightnet.internal.output.Draft;
import io.lightnet.internal.output.NamedPart;
import io.lightnet.internal.output.ResultDataFrames;
import io.lightnet.internal.report.RunReport;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import scala.Tuple2;

/**
 * The rows of tables and Parquet files. A run keeps none in memory: the files are parsed again to
 * find where each kept edge stands, and then read for those rows.
 */
public final class FileRows {
  /** Their folder within a result. */
  public static final String FOLDER = "rows";

  private static final StructType ENTRY =
      StructType.fromDDL("u string, v string, length double, split int, edge int");

  private final InputOptions options;

  private FileRows(InputOptions options) {
    this.options = options;
  }

  /** Refuses an input that has no row for each edge. Needs no Spark. */
  public static FileRows of(InputOptions options, Configuration hadoop) {
    ReadPlan plan = ReadPlan.of(options, hadoop, 1);
    for (Split split : plan.splits()) {
      if (!hasRows(split)
          && !(split.reader instanceof VertexListReader
              || split.reader instanceof IsolatedReader)) {
        throw new BadInputException(
            "--keep-columns needs a table of edges or Parquet, and %s is neither"
                .formatted(split.file.label()));
      }
    }
    return new FileRows(options);
  }

  /**
   * Writes the rows as they stand in the input, in its order and format, with a file for each
   * split.
   */
  public void write(Draft draft, JavaRDD<NamedPart> result, RunReport report) throws IOException {
    SparkSession session = SparkSession.builder().getOrCreate();
    Found found =
        find(KeptEdges.of(ResultDataFrames.edges(session, result, DataTypes.StringType), report));
    SerializableConfiguration hadoop = found.hadoop();
    draft.writeFiles(
        FOLDER,
        found.selections(),
        (rows, out) -> {
          if (isParquet(rows.split())) {
            ParquetRows.copy(rows, hadoop.value(), out);
          } else {
            TableRows.copy(rows, hadoop.value(), out);
          }
        },
        part ->
            isParquet(found.splits().get(part))
                ? "parquet"
                : TableRows.extension(found.splits().get(part)));
  }

  /** The rows as a DataFrame. */
  public CachedRows read(KeptEdges kept) {
    Found found = find(kept);
    SparkSession session = kept.edges().sparkSession();
    long parquet = found.splits().stream().filter(FileRows::isParquet).count();
    if (parquet > 0 && parquet < found.splits().size()) {
      throw new BadInputException(
          "--keep-columns cannot put tables and Parquet into one DataFrame");
    }
    return kept.requireAll(
        CachedRows.of(
            parquet > 0
                ? ParquetRows.frame(session, found.splits(), found.selections(), found.hadoop())
                : TableRows.frame(session, found.splits(), found.selections(), found.hadoop())));
  }

  /** The splits that have rows, and a partition with one selection for each. */
  private record Found(
      List<Split> splits, JavaRDD<ChosenRows> selections, SerializableConfiguration hadoop) {}

  private Found find(KeptEdges kept) {
    SparkSession session = kept.edges().sparkSession();
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    try (ParsedInput input = GraphInput.files(options).parse(spark, entries -> 1)) {
      List<Split> all = input.origins();
      int[] withRows = IntStream.range(0, all.size()).filter(i -> hasRows(all.get(i))).toArray();
      List<Split> splits = Arrays.stream(withRows).mapToObj(all::get).toList();
      JavaRDD<Row> entries =
          input
              .splits()
              .mapPartitionsWithIndex(
                  (index, split) -> entries(Arrays.binarySearch(withRows, index), split.next()),
                  false);
      DataType name = kept.edges().schema().fields()[0].dataType();
      JavaRDD<Integer> edges =
          kept.among(
                  session.createDataFrame(entries, ENTRY),
                  name(0, name),
                  name(1, name),
                  KeptEdges.at(2))
              .frame()
              .select("split", "edge")
              .javaRDD()
              .mapToPair(row -> new Tuple2<>(row.getInt(0), row.getInt(1)))
              .partitionBy(new HashPartitioner(splits.size()))
              .values();
      JavaRDD<ChosenRows> selections =
          spark
              .parallelize(splits, splits.size())
              .zipPartitions(
                  edges,
                  (split, numbers) -> {
                    BitSet chosen = new BitSet();
                    numbers.forEachRemaining(chosen::set);
                    return List.of(new ChosenRows(split.next(), chosen)).iterator();
                  });
      return new Found(
          splits, selections, new SerializableConfiguration(spark.hadoopConfiguration()));
    }
  }

  private static Iterator<Row> entries(int index, ParsedSplit split) {
    return new Iterator<>() {
      private final Iterator<EdgeChunk> chunks = split.chunks().iterator();
      private EdgeChunk chunk = chunks.next();
      private int at;
      private int edge;

      @Override
      public boolean hasNext() {
        while (at == chunk.weights().length && chunks.hasNext()) {
          chunk = chunks.next();
          at = 0;
        }
        return at < chunk.weights().length;
      }

      @Override
      public Row next() {
        if (!hasNext()) {
          throw new java.util.NoSuchElementException();
        }
        int[] ends = chunk.ends();
        return RowFactory.create(
            split.name(ends[2 * at]),
            split.name(ends[2 * at + 1]),
            chunk.weights()[at++],
            index,
            edge++);
      }
    };
  }

  /** A component that was left out may have names that are no numbers, or only look like them. */
  private static Column name(int column, DataType type) {
    Column typed = expr("try_cast(c" + column + " AS " + type.sql() + ")");
    return when(typed.cast(DataTypes.StringType).equalTo(KeptEdges.at(column)), typed);
  }

  private static boolean hasRows(Split split) {
    return isParquet(split) || split.reader instanceof TableReader;
  }

  private static boolean isParquet(Split split) {
    return split.reader instanceof ParquetReader;
  }
}
