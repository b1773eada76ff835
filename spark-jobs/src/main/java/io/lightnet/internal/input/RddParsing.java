package io.lightnet.internal.input;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.ParsedSplit;
import io.lightnet.internal.input.block.SplitSummary;
import io.lightnet.internal.input.reader.PointReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Malformed;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Packs a caller's edges into blocks, with the checks that files get. */
final class RddParsing {
  private RddParsing() {}

  static <T> ParsedInput parse(
      JavaRDD<T> edges,
      EdgeReader<T> reader,
      @Nullable JavaRDD<String> vertices,
      InputAccount planned) {
    boolean invert = planned.preparation().invertWeights();
    JavaRDD<ParsedSplit> splits = edges.mapPartitions(own -> packEdges(own, reader, invert));
    return checked(
        ParsedInput.compute(
            splits,
            vertices == null
                ? splits
                : splits.union(vertices.mapPartitions(RddParsing::packVertices)),
            planned));
  }

  /** Has each task make its share of the edges between some points. */
  static ParsedInput parse(
      JavaSparkContext spark, PointReader points, InputAccount planned, LoadControl control) {
    String lack = spark.isLocal() ? control.lackOfRoom(points.size(), 1) : null;
    if (lack != null) {
      throw new BadInputException(lack);
    }
    boolean invert = planned.preparation().invertWeights();
    int shares =
        (int) Math.max(spark.defaultParallelism(), points.size().edges() / Split.LARGEST_SHARE + 1);
    return checked(
        ParsedInput.compute(
            spark
                .parallelize(IntStream.range(0, shares).boxed().toList(), shares)
                .map(
                    share -> {
                      EdgeBuffer out = new EdgeBuffer(invert, done -> {});
                      try {
                        points.read(share, shares, out);
                      } catch (Malformed e) {
                        out.log().fail(e);
                      }
                      return out.finish();
                    }),
            planned));
  }

  private static ParsedInput checked(ParsedInput input) {
    for (SplitSummary summary : input.summaries()) {
      Malformed problem = summary.log().problem();
      if (problem != null) {
        input.close();
        throw new BadInputException(problem.reason());
      }
    }
    return input;
  }

  private static <T> Iterator<ParsedSplit> packEdges(
      Iterator<T> edges, EdgeReader<T> reader, boolean invert) {
    EdgeBuffer out = new EdgeBuffer(invert, share -> {});
    while (edges.hasNext() && out.log().problem() == null) {
      T edge = edges.next();
      try {
        out.edge(
            reader.key(edge, 0, out), reader.key(edge, 1, out), Weights.valid(reader.weight(edge)));
      } catch (Malformed e) {
        String where = "the edge from " + reader.name(edge, 0) + " to " + reader.name(edge, 1);
        out.log().fail(new Malformed(where + ": " + e.reason()));
      }
    }
    return List.of(out.finish()).iterator();
  }

  private static Iterator<ParsedSplit> packVertices(Iterator<String> names) {
    EdgeBuffer out = new EdgeBuffer(false, share -> {});
    try {
      names.forEachRemaining(name -> out.vertex(EdgeReader.key(name, out)));
    } catch (Malformed e) {
      out.log().fail(e);
    }
    return List.of(out.finish()).iterator();
  }
}
