package io.lightnet.internal.verify;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.verify.parts.Homes;
import io.lightnet.internal.verify.parts.SearchSpace;
import io.lightnet.internal.verify.parts.SpanningForest;
import java.util.Arrays;
import java.util.Map;

/**
 * Checks that d_H <= stretch * d_G + additive for every connected pair. Unlike a factor, an
 * additive term cannot be checked on edges, so it searches both graphs from every source. A sample
 * takes whole sources, and at least one.
 *
 * <p>It measures the largest ratio d_H / d_G, and the largest surplus d_H - stretch * d_G, which is
 * the least additive term that holds with the given stretch.
 *
 * <p>Where both graphs fit its room, each partition takes a copy of them and some of the sources.
 * Else all partitions make each search together.
 */
public record AdditiveVerifier(double stretch, double additive) implements Verifier {

  @Override
  public Finding check(Evidence evidence) {
    Homes homes = evidence.homes();
    GraphPart graph = evidence.graph();
    GraphPart subgraph = evidence.subgraph();
    Sampling sampling = evidence.sampling();
    if (sampling.wanted() >= 1 && !homes.any(differ(graph, subgraph))) {
      return unchanged(graph, homes);
    }
    long arcs = homes.sum((long) graph.arcCount() + subgraph.arcCount());
    AllPairs pairs =
        new AllPairs(
            SearchSpace.of(graph, subgraph, homes, evidence.room(), graph.vertexCount()), this);
    double fraction = sampling.fraction(() -> pairs.estimateWork(sampling, arcs));
    int certain = graph.vertexCount() == 0 ? NONE : sampling.draw(0, graph.vertexCount());
    pairs.measure(id -> id == certain || sampling.holds(id, fraction), evidence.shareDone());
    return pairs.finding(fraction >= 1);
  }

  /** The most that a distance may grow to. */
  double allowed(double distance) {
    return stretch * distance + additive;
  }

  private static boolean differ(GraphPart graph, GraphPart subgraph) {
    return !Arrays.equals(graph.offsets(), subgraph.offsets())
        || !Arrays.equals(graph.neighbours(), subgraph.neighbours())
        || !Arrays.equals(graph.weights(), subgraph.weights());
  }

  /** A result that is the input keeps every distance, so only the pairs need counting. */
  private static Finding unchanged(GraphPart graph, Homes homes) {
    int[] sizes = SpanningForest.of(graph, homes).trees().sizes();
    long pairs = Arrays.stream(sizes).mapToLong(size -> size * (size - 1L) / 2).sum();
    return new Finding(true, pairs, Map.of(Finding.STRETCH, 1.0, Finding.ADDITIVE, 0.0), null);
  }
}
