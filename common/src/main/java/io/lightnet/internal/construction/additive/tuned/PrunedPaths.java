package io.lightnet.internal.construction.additive.tuned;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Local;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.additive.paper.AlgorithmSixAp;
import io.lightnet.internal.construction.additive.paper.PathChoice;
import io.lightnet.internal.construction.additive.paper.StarClustering;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.HubForest;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.ProximityList;
import io.lightnet.internal.protocol.SizeLimit;
import io.lightnet.internal.protocol.SourceDetection;
import java.io.Serializable;

/**
 * The tuned +6 spanner. Centres become sources batch by batch, and a later centre buys a path from
 * a source only if the spanner so far takes more than {@link #SLACK} edges longer to reach it than
 * the graph takes to reach its cluster. Where the {@link HubForest} is sparse enough, or sparser,
 * it is taken instead. The surplus is certain; the size is for the caller to check.
 *
 * <p>Cost: O(|S| + D log n) rounds for |S| centres, and an entry for each vertex and source of a
 * batch.
 *
 * @param diameter a bound on the hops of a shortest path
 */
public record PrunedPaths(StarClustering clustering, DoubleVar place, int diameter)
    implements Serializable {
  /** What is left of the surplus of 6 after the ways to and from the centres. */
  private static final int SLACK = 3;

  /** With the edges above this level, the hub forest has a surplus of 6. */
  private static final int LEVEL = 7;

  /** A component takes that spanner if it has at most one more edge for so many vertices. */
  private static final int VERTICES_PER_EXTRA_EDGE = 16;

  /** Returns the spanner, at both ends. */
  public static PortSet build(Network network) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network);
    try (Scope local = network.scope()) {
      network.phase("hub-forest");
      Rival rival = Rival.grow(local, bfs);
      network.phase("clustering");
      DominatingCentres centres =
          DominatingCentres.pick(local, rival.wide, mostCentres(network.vertexCount()));
      StarClustering clustering = centres.clustering();
      PortSet spanner = clustering.edges();
      network.forEach(
          vertex -> {
            if (!vertex.is(rival.wide)) {
              Ports.addAll(vertex, rival.edges, spanner);
            }
          });
      try (Scope stars = network.scope()) {
        PortInts across = Ports.ofNeighbours(stars, clustering::centreOf);
        clustering.keepStars(network, rival.wide, (vertex, port) -> vertex.get(across, port));
      }
      PrunedPaths paths = new PrunedPaths(clustering, centres.place(), (int) (2 * bfs.height()));
      return local.keep(
          paths.serveAll(network, centres.places(), rival.size) ? spanner : rival.edges);
    }
  }

  /**
   * The spanner that the hub forest gives.
   *
   * @param size the number of its edges
   * @param wide the vertices of the components in which it is not sparse enough
   */
  private record Rival(PortSet edges, long size, Flag wide) implements Serializable {
    static Rival grow(Network network, BfsTree bfs) {
      try (Scope local = network.scope()) {
        HubForest forest = HubForest.grow(local, bfs);
        PortSet edges = network.newPortSet();
        network.forEach(vertex -> forest.addWithAllAbove(vertex, LEVEL, edges));
        long size = Ports.countEdges(network, edges);
        // Each edge counts at both ends, so each vertex counts twice.
        Local.LongValue excess =
            v -> (long) VERTICES_PER_EXTRA_EDGE * forest.countAbove(v, LEVEL) - 2;
        return new Rival(edges, size, new SizeLimit(bfs, 0).exceeded(network, excess));
      }
    }
  }

  /** Twice the number that the paper expects. */
  static long mostCentres(int vertexCount) {
    return (long) Math.ceil(2.0 * vertexCount * AlgorithmSixAp.centreProbability(vertexCount));
  }

  /** About the most sources of one batch, which leaves O(log n) batches. */
  public static long largestBatch(int vertexCount) {
    return 1 + (long) (mostCentres(vertexCount) / AlgorithmSixAp.log(vertexCount));
  }

  /** Serves batches that double, and says whether the spanner stayed below so many edges. */
  private boolean serveAll(Network network, long places, long mostEdges) {
    long largest = largestBatch(network.vertexCount());
    long from = 0;
    while (Ports.countEdges(network, clustering.edges()) < mostEdges) {
      if (from >= places) {
        return true;
      }
      long to = from + Math.max(1, Math.min(from, largest));
      serve(network, from, to);
      from = to;
    }
    return false;
  }

  /** Has the centres from one place up to another reach all later ones within the slack. */
  private void serve(Network network, long from, long to) {
    network.phase("spanner-bfs");
    try (Scope local = network.scope()) {
      Flag batch = local.newFlag();
      network.forEach(
          clustering.centres(),
          centre -> centre.set(batch, centre.get(place) >= from && centre.get(place) < to));
      int sources = (int) network.count(batch);
      if (sources > 0) {
        PortSet spanner = clustering.edges();
        SourceDetection soFar =
            SourceDetection.of(local, diameter + SLACK, sources, null)
                .within((vertex, port, hops) -> vertex.has(spanner, port));
        soFar.run(network, batch);
        network.forEach(
            vertex -> {
              if (!vertex.is(clustering.centres())) {
                vertex.set(soFar.lists(), null);
              }
            });
        PathChoice.buy(
            network, clustering, batch, sources, diameter, new Detours(soFar, place, from, to));
        Ports.addAtBothEnds(network, spanner, spanner);
      }
    }
  }

  /** Of two centres only the later buys, and within a batch the one with the smaller id. */
  private record Detours(SourceDetection soFar, DoubleVar place, long from, long to)
      implements PathChoice.Demand {
    @Override
    public boolean needs(Vertex centre, int source, int hops) {
      ProximityList known = soFar.list(centre);
      int entry = known.find(source);
      boolean later = centre.get(place) >= (centre.id() < source ? from : to);
      return later && (entry == NONE || known.hops(entry) > hops + SLACK);
    }
  }
}
