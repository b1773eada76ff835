package io.lightnet.internal.api;

import io.lightnet.BadInputException;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.input.LoadedGraph;
import io.lightnet.internal.input.VertexNames;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.plan.Listing;
import io.lightnet.internal.input.plan.ReadPlan;
import io.lightnet.internal.output.NameType;
import io.lightnet.internal.output.ResultFolder;
import io.lightnet.internal.rows.CachedRows;
import io.lightnet.internal.rows.FileRows;
import java.util.Objects;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** A graph in files, read as the command line reads it. */
public final class PathSource implements EdgeSource {
  private final InputOptions reading;
  private final @Nullable FileRows rows;
  private final Configuration hadoop;

  private PathSource(InputOptions reading, @Nullable FileRows rows, Configuration hadoop) {
    this.hadoop = hadoop;
    this.reading = reading;
    this.rows = rows;
  }

  /** The graph at a Hadoop path. */
  public static PathSource of(String path, RunOptions options, Configuration hadoop) {
    InputOptions reading = withChosenColumns(options.input.options(path), options, hadoop);
    return new PathSource(
        reading, options.keepColumns ? FileRows.of(reading, hadoop) : null, hadoop);
  }

  /**
   * A subgraph to verify. A result folder is spelt in lightnet's way, and any other as the options
   * say.
   */
  public static PathSource ofSubgraph(String path, RunOptions options, Configuration hadoop) {
    boolean isResult = ResultFolder.holdsResult(path, hadoop);
    InputOptions reading = options.input.options(path).forSubgraph(isResult);
    return new PathSource(
        isResult ? reading : withChosenColumns(reading, options, hadoop), null, hadoop);
  }

  @Override
  public GraphInput input() {
    return rows == null ? GraphInput.files(reading) : rows.input();
  }

  @Override
  public NameType nameType(VertexNames names) {
    return NameType.of(names);
  }

  @Override
  public Optional<CachedRows> rows(
      SparkSession session, LoadedGraph graph, JavaRDD<ResultPart> result) {
    return Optional.ofNullable(rows).map(files -> files.read(session, graph, result));
  }

  @Override
  public String digest() {
    return Listing.stamps(reading.path(), hadoop).toString();
  }

  /** The rows of the files, if they are wanted. */
  @Nullable FileRows fileRows() {
    return rows;
  }

  /** Turns source, target and weight into {@code --columns}, and detects what they leave open. */
  private static InputOptions withChosenColumns(
      InputOptions reading, RunOptions options, Configuration hadoop) {
    String source = options.source;
    String target = options.target;
    if (source == null && target == null && options.weight == null) {
      return reading;
    }
    if (reading.columns() != null) {
      throw new BadInputException("give either columns, or source, target and weight");
    }
    if ((source == null) != (target == null)) {
      throw new BadInputException("for a file, give both source and target, or neither");
    }
    if (source == null) {
      Description found = ReadPlan.of(reading.withoutWeights(), hadoop, 1).description();
      source = Objects.requireNonNullElse(found.source(), "source");
      target = Objects.requireNonNullElse(found.target(), "target");
    }
    String ends = source + "," + target;
    if (options.weight != null) {
      return reading.withColumns(ends + "," + options.weight);
    }
    // As in a DataFrame, a column named weight is the weight.
    try {
      InputOptions weighted = reading.withColumns(ends + ",weight");
      return ReadPlan.of(weighted, hadoop, 1).description().weight() == null
          ? reading.withColumns(ends)
          : weighted;
    } catch (BadInputException noSuchColumn) {
      return reading.withColumns(ends);
    }
  }
}
