package io.lightnet.internal.verify;

import static io.lightnet.congest.Vertex.NONE;
import static io.lightnet.internal.verify.parts.Neighbourhood.SELF;

import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.verify.parts.Neighbourhood;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Checks rows of (vertex, source, hops, weight, parent) against weighted (S, d, k)-detection, and
 * that the result's edges are exactly those to the parents.
 *
 * <p>Each vertex's rows must be the best that its neighbours' rows offer. Hops grow along every
 * edge, so by induction on them only the true lists pass. Weights are summed from the source, and
 * must agree to the last bit.
 *
 * @param sources the ids of S, ascending
 */
public record WeightedBfsVerifier(int[] sources, int maxHops, int nearest) implements Verifier {
  private static final int SOURCE = 1;
  private static final int HOPS = 2;
  private static final int WEIGHT = 3;
  private static final int PARENT = 4;

  @Override
  public Finding check(Evidence evidence) {
    Breach breach = new Breach(evidence.homes());
    Lists lists = new Lists(evidence.keptArcs(), breach);
    Neighbourhood.visitAll(evidence.graph(), evidence.rows(), evidence.homes(), lists::check);
    return breach.orElse(new Finding(true, evidence.graph().size(), Map.of(), null));
  }

  /** The best offer for each source, by its rank in S, at the vertex being checked. */
  private final class Lists {
    private final long[] kept;
    private final Breach breach;
    private final Int2IntOpenHashMap ranks =
        new Int2IntOpenHashMap(sources, IntStream.range(0, sources.length).toArray());
    private final long[] bestHops = new long[sources.length];
    private final double[] bestWeight = new double[sources.length];
    private final int[] offeredTo = new int[sources.length];
    private final IntArrayList offered = new IntArrayList();

    Lists(long[] kept, Breach breach) {
      this.kept = kept;
      this.breach = breach;
      ranks.defaultReturnValue(NONE);
      Arrays.fill(offeredTo, NONE);
    }

    void check(Neighbourhood vertex) {
      if (checkRows(vertex)) {
        checkParents(vertex);
      }
    }

    private boolean checkRows(Neighbourhood vertex) {
      int v = vertex.id();
      collectOffers(vertex);
      int due = Math.min(nearest, offered.size());
      if (vertex.rows(SELF) != due) {
        breach.at(v, "vertex {} should list " + due + " sources", v);
        return false;
      }
      for (int row = 0; row < due; row++) {
        int rank = offered.getInt(row);
        if (vertex.vertex(SELF, row, SOURCE) != sources[rank]
            || vertex.integer(SELF, row, HOPS) != bestHops[rank]
            || vertex.real(SELF, row, WEIGHT) != bestWeight[rank]) {
          String path = bestHops[rank] + " hops and weight " + bestWeight[rank];
          breach.at(v, "vertex {} should list {} with " + path, v, sources[rank]);
          return false;
        }
      }
      return true;
    }

    /** Lists the sources on offer, by (hops, source). */
    private void collectOffers(Neighbourhood vertex) {
      offered.clear();
      offer(vertex.id(), vertex.id(), 0, 0);
      for (int port = 0; port < vertex.degree(); port++) {
        for (int row = 0; row < vertex.rows(port); row++) {
          double weight = vertex.real(port, row, WEIGHT) + vertex.weight(port);
          offer(
              vertex.id(),
              vertex.vertex(port, row, SOURCE),
              vertex.integer(port, row, HOPS) + 1,
              weight);
        }
      }
      offered.sort(
          (a, b) ->
              bestHops[a] != bestHops[b]
                  ? Long.compare(bestHops[a], bestHops[b])
                  : Integer.compare(a, b));
    }

    private void offer(int vertex, int source, long hops, double weight) {
      int rank = ranks.get(source);
      if (hops > maxHops || rank == NONE) {
        return;
      }
      boolean first = offeredTo[rank] != vertex;
      if (first) {
        offeredTo[rank] = vertex;
        offered.add(rank);
      }
      if (first || hops < bestHops[rank] || (hops == bestHops[rank] && weight < bestWeight[rank])) {
        bestHops[rank] = hops;
        bestWeight[rank] = weight;
      }
    }

    /**
     * Each parent must offer the row that names it, and the result has just the edges to parents.
     */
    private void checkParents(Neighbourhood vertex) {
      int v = vertex.id();
      long[] toParent = Bits.none(vertex.degree());
      for (int row = 0; row < vertex.rows(SELF); row++) {
        int source = vertex.vertex(SELF, row, SOURCE);
        int port = portOf(vertex, vertex.vertex(SELF, row, PARENT));
        if (source == v
            ? vertex.vertex(SELF, row, PARENT) != NONE
            : port == NONE || !extendsPath(vertex, port, row)) {
          breach.at(v, "vertex {} names a wrong parent towards {}", v, source);
        } else if (port != NONE) {
          Bits.set(toParent, port);
        }
      }
      for (int port = 0; port < vertex.degree(); port++) {
        boolean isKept = Bits.has(kept, vertex.arc(port));
        if (Bits.has(toParent, port) && !isKept) {
          breach.at(v, "the result lacks the edge from {} to a parent", v);
        } else if (isKept && !Bits.has(toParent, port) && !isChild(vertex, port)) {
          breach.at(v, "edge {} - {} is in no tree", v, vertex.neighbour(port));
        }
      }
    }

    private static int portOf(Neighbourhood vertex, int neighbour) {
      for (int port = 0; port < vertex.degree(); port++) {
        if (vertex.neighbour(port) == neighbour) {
          return port;
        }
      }
      return NONE;
    }

    private static boolean isChild(Neighbourhood vertex, int port) {
      return IntStream.range(0, vertex.rows(port))
          .anyMatch(row -> vertex.vertex(port, row, PARENT) == vertex.id());
    }

    /**
     * Searches a neighbour's rows, which are in order of (hops, source), for the one before a row.
     */
    private static boolean extendsPath(Neighbourhood vertex, int port, int row) {
      int low = 0;
      int high = vertex.rows(port) - 1;
      while (low <= high) {
        int middle = (low + high) >>> 1;
        int order =
            Long.compare(vertex.integer(port, middle, HOPS) + 1, vertex.integer(SELF, row, HOPS));
        order =
            order != 0
                ? order
                : Integer.compare(
                    vertex.vertex(port, middle, SOURCE), vertex.vertex(SELF, row, SOURCE));
        if (order == 0) {
          return vertex.real(port, middle, WEIGHT) + vertex.weight(port)
              == vertex.real(SELF, row, WEIGHT);
        }
        low = order < 0 ? middle + 1 : low;
        high = order < 0 ? high : middle - 1;
      }
      return false;
    }
  }
}
