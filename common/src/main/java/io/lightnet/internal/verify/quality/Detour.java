package io.lightnet.internal.verify.quality;

import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.verify.Verifier;
import io.lightnet.internal.verify.pairs.WorstEdges;
import io.lightnet.internal.verify.parts.Distances;
import io.lightnet.internal.verify.parts.Homes;
import io.lightnet.internal.verify.parts.SearchSpace;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An edge that a subgraph lacks, and the shortest path that takes its place.
 *
 * @param length that path's; infinite if there is none
 * @param hops its number of edges, or -1
 * @param path its ids from the source to the target; none if it has over {@link #MOST_HOPS} edges
 */
public record Detour(
    int source, int target, double weight, double length, int hops, List<Integer> path)
    implements Serializable {
  /** A longer path would swell the report, and each of its edges takes a step of all partitions. */
  public static final int MOST_HOPS = 200;

  /** Finds the path for an edge whose stretch is at most a number, together with the team. */
  static Detour of(SearchSpace space, WorstEdges.Ends edge, double mostStretch) {
    GraphPart graph = space.graph();
    Homes team = space.team();
    int from = space.placeOf(edge.target());
    int to = space.placeOf(edge.source());
    double weight =
        team.max(
            IntStream.range(
                    graph.holds(from) ? graph.firstArc(from) : 0,
                    graph.holds(from) ? graph.endArc(from) : 0)
                .filter(arc -> graph.neighbours()[arc] == to)
                .mapToDouble(arc -> graph.weights()[arc])
                .sum());
    double radius =
        Double.isFinite(mostStretch)
            ? weight * mostStretch * (1 + Verifier.TOLERANCE)
            : mostStretch;
    Distances paths = Distances.within(radius, space.subgraph(), team, to);
    double length = team.max(graph.holds(from) ? paths.of(from - graph.first()) : 0);
    int hops =
        Double.isFinite(length)
            ? (int) team.max(graph.holds(from) ? paths.hops(from - graph.first()) : 0)
            : -1;
    List<Integer> path = new ArrayList<>();
    for (int place = from; hops > 0 && hops <= MOST_HOPS && place != Vertex.NONE; ) {
      // Rounding can make the way longer than the search has counted.
      if (path.size() > MOST_HOPS) {
        path.clear();
        break;
      }
      path.add(space.idAt(place));
      place = place == to ? Vertex.NONE : next(space, paths, place);
    }
    // A report names the smaller id first.
    return new Detour(
        /* source= */ edge.target(),
        /* target= */ edge.source(),
        weight,
        length,
        path.isEmpty() ? hops : path.size() - 1,
        List.copyOf(path));
  }

  /**
   * The vertex after another on its way to the search's source: of those on a shortest path, the
   * first that has the fewest edges left.
   */
  private static int next(SearchSpace space, Distances paths, int place) {
    GraphPart subgraph = space.subgraph();
    int first = subgraph.first();
    int[] next = {Vertex.NONE, Integer.MAX_VALUE};
    space
        .team()
        .ask(
            subgraph.holds(place) ? subgraph.degree(place) : 0,
            port -> subgraph.neighbours()[subgraph.firstArc(place) + port],
            port -> 2,
            (asked, words) -> {
              words.add(paths.hops(asked - first));
              words.add(Double.doubleToRawLongBits(paths.of(asked - first)));
            },
            (port, words, at) -> {
              int arc = subgraph.firstArc(place) + port;
              double through = Double.longBitsToDouble(words[at + 1]) + subgraph.weights()[arc];
              if (through == paths.of(place - first) && words[at] < next[1]) {
                next[0] = subgraph.neighbours()[arc];
                next[1] = (int) words[at];
              }
              return at + 2;
            });
    return (int) space.team().max(next[0]);
  }
}
