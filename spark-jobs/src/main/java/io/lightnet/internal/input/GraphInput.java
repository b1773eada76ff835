package io.lightnet.internal.input;

import io.lightnet.internal.input.block.NamedEdge;
import io.lightnet.internal.input.options.InputOptions;
import java.util.function.BiFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Where a graph's edges come from: files, or the elements of an RDD. */
public final class GraphInput {
  private final BiFunction<JavaSparkContext, LoadControl, ParsedInput> parser;

  private GraphInput(BiFunction<JavaSparkContext, LoadControl, ParsedInput> parser) {
    this.parser = parser;
  }

  /** The files that some options name. */
  public static GraphInput files(InputOptions options) {
    return new GraphInput((spark, control) -> FileParsing.parse(spark, options, control));
  }

  /** An edge for each element of an RDD, and any further vertices. */
  public static <T> GraphInput of(
      JavaRDD<T> edges,
      EdgeReader<T> reader,
      @Nullable JavaRDD<String> vertices,
      InputAccount planned) {
    return new GraphInput((spark, control) -> RddParsing.parse(edges, reader, vertices, planned));
  }

  /** Edges between names, and any further vertices. */
  public static GraphInput of(
      JavaRDD<NamedEdge> edges, @Nullable JavaRDD<String> vertices, InputAccount planned) {
    return of(edges, new NamedEdges(), vertices, planned);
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
