package io.lightnet.internal.input;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.ParsedSplit;
import io.lightnet.internal.input.block.SplitSummary;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Malformed;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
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
    if (vertices != null) {
      splits = splits.union(vertices.mapPartitions(RddParsing::packVertices));
    }
    ParsedInput input = ParsedInput.compute(splits, planned);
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
      names.forEachRemaining(name -> out.vertex(key(out, name)));
    } catch (Malformed e) {
      out.log().fail(e);
    }
    return List.of(out.finish()).iterator();
  }

  static int key(EdgeBuffer out, @Nullable String name) {
    if (name == null) {
      throw new Malformed("a vertex name is null");
    }
    return out.key(name);
  }
}
