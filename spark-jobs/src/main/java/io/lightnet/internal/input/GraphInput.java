package io.lightnet.internal.input;

import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.block.NamedEdge;
import io.lightnet.internal.input.block.Position;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.reader.PointReader;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Where a graph's edges come from: files, or the elements of an RDD. */
public final class GraphInput {
  private final BiFunction<JavaSparkContext, LoadControl, ParsedInput> parser;

  private final @Nullable InputOptions options;
  private final boolean storesEntries;

  private GraphInput(
      BiFunction<JavaSparkContext, LoadControl, ParsedInput> parser,
      @Nullable InputOptions options,
      boolean storesEntries) {
    this.parser = parser;
    this.options = options;
    this.storesEntries = storesEntries;
  }

  /** The files that some options name. */
  public static GraphInput files(InputOptions options) {
    return new GraphInput(
        (spark, control) -> FileParsing.parse(spark, options, control), options, false);
  }

  /** An edge for each element of an RDD, and any further vertices. */
  public static <T> GraphInput of(
      JavaRDD<T> edges,
      EdgeReader<T> reader,
      @Nullable JavaRDD<String> vertices,
      InputAccount planned) {
    return new GraphInput(
        (spark, control) -> RddParsing.parse(edges, reader, vertices, planned), null, false);
  }

  /** Edges between names, and any further vertices. */
  public static GraphInput of(
      JavaRDD<NamedEdge> edges, @Nullable JavaRDD<String> vertices, InputAccount planned) {
    return of(edges, new NamedEdges(), vertices, planned);
  }

  /** The complete graph of some points. */
  public static GraphInput of(PointReader points, InputAccount planned) {
    return new GraphInput(
        (spark, control) -> RddParsing.parse(spark, points, planned, control), null, false);
  }

  /**
   * The same input, whose parsed edges stay on disk so that their rows can be found without parsing
   * it again.
   */
  public GraphInput withStoredEntries() {
    return new GraphInput(parser, options, true);
  }

  /**
   * The same edges, where someone else has read them and knows better how, and where to draw their
   * ends.
   */
  public GraphInput describedAs(Description how, List<String> notes, List<Position> positions) {
    return new GraphInput(
        (spark, control) -> {
          ParsedInput input = parse(spark, control);
          input.summaries().stream()
              .limit(1)
              .forEach(
                  first ->
                      positions.forEach(at -> first.log().position(at.name(), at.x(), at.y())));
          return new ParsedInput(
              input.splits(),
              input.summaries(),
              InputAccount.of(how, input.planned().preparation(), notes),
              input.origins(),
              input.edgeSplits());
        },
        options,
        storesEntries);
  }

  /** How its files are read; null if it has none. */
  public @Nullable InputOptions options() {
    return options;
  }

  boolean storesEntries() {
    return storesEntries;
  }

  /** Runs the parsing job. */
  public ParsedInput parse(JavaSparkContext spark, LoadControl control) {
    return parser.apply(spark, control);
  }

  private record NamedEdges() implements EdgeReader<NamedEdge> {
    @Override
    public @Nullable String name(NamedEdge edge, int end) {
      return end == 0 ? edge.source() : edge.target();
    }

    @Override
    public double weight(NamedEdge edge) {
      return edge.weight();
    }
  }
}
