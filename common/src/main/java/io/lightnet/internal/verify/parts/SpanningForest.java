package io.lightnet.internal.verify.parts;

import io.lightnet.internal.graph.ExactSum;
import io.lightnet.internal.graph.GraphPart;
import java.util.stream.IntStream;

/**
 * A minimum spanning forest: the yardstick of lightness, which shares no code with the {@code mst}
 * construction.
 *
 * @param trees its trees, as this partition knows them
 * @param components their number, with lone vertices
 */
public record SpanningForest(Boruvka trees, int components, double weight) {

  /** Finds that of a graph in parts. */
  public static SpanningForest of(GraphPart graph, Homes homes) {
    Boruvka trees = new Boruvka(graph, homes);
    Boruvka.Lightest lightest = trees.lightestOf(graph);
    ExactSum weight = new ExactSum();
    for (boolean growing = true; growing; ) {
      growing = trees.join(lightest.find(), (u, v, edgeWeight) -> weight.add(edgeWeight));
    }
    long own = IntStream.range(graph.first(), graph.end()).filter(id -> trees.of(id) == id).count();
    return new SpanningForest(trees, (int) homes.sum(own), homes.sum(weight));
  }
}
