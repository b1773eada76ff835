package io.lightnet.internal.api;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.input.VertexNames;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.plan.ReadPlan;
import io.lightnet.internal.output.ResultFolder;
import io.lightnet.internal.rows.CachedRows;
import io.lightnet.internal.rows.FileRows;
import io.lightnet.internal.rows.KeptEdges;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** A graph in files, read as the command line reads it. */
public final class PathSource implements EdgeSource {
  private final InputOptions reading;
  private final @Nullable FileRows rows;

  private PathSource(InputOptions reading, @Nullable FileRows rows) {
    this.reading = reading;
    this.rows = rows;
  }

  /** The graph at a Hadoop path. */
  public static PathSource of(String path, RunOptions options, Configuration hadoop) {
    InputOptions reading = withChosenColumns(options.input.options(path), options, hadoop);
    return new PathSource(reading, options.keepColumns ? FileRows.of(reading, hadoop) : null);
  }

  /**
   * A subgraph to verify. A result folder is spelt in lightnet's way, and any other as the options
   * say.
   */
  public static PathSource ofSubgraph(String path, RunOptions options, Configuration hadoop) {
    return ResultFolder.holdsResult(path, hadoop)
        ? new PathSource(options.input.options(path).forResultFolder(), null)
        : of(path, options, hadoop);
  }

  @Override
  public GraphInput input() {
    return GraphInput.files(reading);
  }

  @Override
  public DataType nameType(VertexNames names) {
    return names.onlyNumbers() ? DataTypes.LongType : DataTypes.StringType;
  }

  @Override
  public CachedRows rows(KeptEdges kept) {
    return rows == null ? CachedRows.of(kept.edges()) : rows.read(kept);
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
