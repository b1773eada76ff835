package io.lightnet.internal.rows;

import io.lightnet.BadInputException;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.input.LoadedGraph;
import io.lightnet.internal.input.format.IsolatedReader;
import io.lightnet.internal.input.format.ParquetReader;
import io.lightnet.internal.input.format.VertexListReader;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.plan.Listing;
import io.lightnet.internal.input.plan.ReadPlan;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.table.TableReader;
import io.lightnet.internal.output.Draft;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import scala.Tuple2;

/**
 * The rows of tables and Parquet files. A run keeps none in memory: it finds the places of the kept
 * edges among its {@link Entries}, and reads the files again for those.
 */
public final class FileRows {

  /** Their folder within a result. */
  public static final String FOLDER = "rows";

  private final InputOptions options;
  private final Configuration hadoop;

  /** The files as they were before the graph was loaded. */
  private final List<String> stamps;

  private FileRows(InputOptions options, Configuration hadoop) {
    this.options = options;
    this.hadoop = hadoop;
    stamps = Listing.stamps(options.path(), hadoop);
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
    return new FileRows(options, hadoop);
  }

  /** What to load the graph from. */
  public GraphInput input() {
    return GraphInput.files(options).withStoredEntries();
  }

  /**
   * Writes the rows as they stand in the input, in its order and format, with a file for each
   * split.
   */
  public void write(Draft draft, LoadedGraph graph, JavaRDD<ResultPart> result) throws IOException {
    List<Split> splits = withRows(graph);
    SerializableConfiguration conf = new SerializableConfiguration(hadoop);
    requireUnchanged();
    draft.writeFiles(
        FOLDER,
        selections(graph, result),
        (rows, out) -> {
          if (isParquet(rows.split())) {
            ParquetRows.copy(rows, conf.value(), out);
          } else {
            TableRows.copy(rows, conf.value(), out);
          }
        },
        part -> isParquet(splits.get(part)) ? "parquet" : TableRows.extension(splits.get(part)));
    requireUnchanged();
  }

  /** The rows as a DataFrame. */
  public CachedRows read(SparkSession session, LoadedGraph graph, JavaRDD<ResultPart> result) {
    List<Split> splits = withRows(graph);
    long parquet = splits.stream().filter(FileRows::isParquet).count();
    if (parquet > 0 && parquet < splits.size()) {
      throw new BadInputException(
          "--keep-columns cannot put tables and Parquet into one DataFrame");
    }
    SerializableConfiguration conf = new SerializableConfiguration(hadoop);
    JavaRDD<ChosenRows> selections = selections(graph, result);
    requireUnchanged();
    CachedRows rows =
        CachedRows.of(
            parquet > 0
                ? ParquetRows.frame(session, splits, selections, conf)
                : TableRows.frame(session, splits, selections, conf));
    requireUnchanged();
    return rows;
  }

  private static List<Split> withRows(LoadedGraph graph) {
    return graph.entries().origins().stream().filter(FileRows::hasRows).toList();
  }

  /** A partition with one selection for each split that has rows. */
  private static JavaRDD<ChosenRows> selections(LoadedGraph graph, JavaRDD<ResultPart> result) {
    List<Split> all = graph.entries().origins();
    int[] withRows = IntStream.range(0, all.size()).filter(i -> hasRows(all.get(i))).toArray();
    JavaPairRDD<Integer, long[]> numbers =
        graph
            .entries()
            .of(result.map(ResultPart::subgraph), graph)
            .mapPartitionsWithIndex(
                (split, only) ->
                    List.of(
                            new Tuple2<>(
                                Arrays.binarySearch(withRows, split), only.next().toLongArray()))
                        .iterator(),
                false)
            .filter(split -> split._1() >= 0)
            .mapToPair(split -> split)
            .partitionBy(new HashPartitioner(withRows.length));
    return JavaSparkContext.fromSparkContext(result.context())
        .parallelize(withRows(graph), withRows.length)
        .zipPartitions(
            numbers,
            (split, own) ->
                List.of(new ChosenRows(split.next(), BitSet.valueOf(own.next()._2()))).iterator());
  }

  /** A row is known by its place, which means nothing in another file. */
  private void requireUnchanged() {
    if (!Set.copyOf(Listing.stamps(options.path(), hadoop)).containsAll(stamps)) {
      throw new BadInputException(
          options.path()
              + " has changed since it was loaded, so --keep-columns cannot find its rows");
    }
  }

  private static boolean hasRows(Split split) {
    return isParquet(split) || split.reader instanceof TableReader;
  }

  private static boolean isParquet(Split split) {
    return split.reader instanceof ParquetReader;
  }
}
