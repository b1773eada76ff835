package io.lightnet.internal.construction.additive;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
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
record PrunedPaths(StarClustering clustering, DoubleVar place, int diameter)
    implements Serializable {
  /** What is left of the surplus of 6 after the ways to and from the centres. */
  private static final int SLACK = 3;

  /** With the edges above this level, the hub forest has a surplus of 6. */
  private static final int LEVEL = 7;

  /** A component takes that spanner if it has at most one more edge for so many vertices. */
  private static final int VERTICES_PER_EXTRA_EDGE = 16;

  /** Returns the spanner, at both ends. */
  static PortSet build(Network network) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network);
    network.phase("hub-forest");
    HubForest forest = HubForest.grow(network, bfs);
    PortSet viaHubs = network.newPortSet();
    network.forEach(vertex -> forest.addWithAllAbove(vertex, LEVEL, viaHubs));
    long rival = Ports.countEdges(network, viaHubs);
    // Each edge counts at both ends, so each vertex counts twice.
    Flag wide =
        new SizeLimit(bfs, 0)
            .exceeded(
                network, v -> (long) VERTICES_PER_EXTRA_EDGE * forest.countAbove(v, LEVEL) - 2);
    forest.release(network);

    network.phase("clustering");
    DominatingCentres centres =
        DominatingCentres.pick(network, wide, mostCentres(network.vertexCount()));
    StarClustering clustering = centres.clustering();
    PortSet spanner = clustering.edges();
    network.forEach(
        vertex -> {
          if (!vertex.is(wide)) {
            Ports.addAll(vertex, viaHubs, spanner);
          }
        });
    PortInts across = Ports.ofNeighbours(network, clustering::centreOf);
    clustering.keepStars(network, wide, (vertex, port) -> vertex.get(across, port));
    network.release(across, wide);

    PrunedPaths paths = new PrunedPaths(clustering, centres.place(), (int) (2 * bfs.height()));
    long largest = largestBatch(network.vertexCount());
    boolean sparser = Ports.countEdges(network, spanner) < rival;
    for (long from = 0, size = 1;
        sparser && from < centres.places();
        from += size, size = Math.min(from, largest)) {
      paths.serve(network, from, from + size);
      sparser = Ports.countEdges(network, spanner) < rival;
    }
    network.release(
        centres.place(),
        clustering.centres(),
        clustering.centrePort(),
        sparser ? viaHubs : spanner);
    return sparser ? spanner : viaHubs;
  }

  /** Twice the number that the paper expects. */
  static long mostCentres(int vertexCount) {
    return (long) Math.ceil(2.0 * vertexCount * AdditiveSix.centreProbability(vertexCount));
  }

  /** About the most sources of one batch, which leaves O(log n) batches. */
  static long largestBatch(int vertexCount) {
    return 1 + (long) (mostCentres(vertexCount) / AdditiveSix.log(vertexCount));
  }

  /** Has the centres from one place up to another reach all later ones within the slack. */
  private void serve(Network network, long from, long to) {
    network.phase("spanner-bfs");
    Flag batch = network.newFlag();
    network.forEach(
        clustering.centres(),
        centre -> centre.set(batch, centre.get(place) >= from && centre.get(place) < to));
    int sources = (int) network.count(batch);
    if (sources > 0) {
      PortSet spanner = clustering.edges();
      SourceDetection soFar =
          SourceDetection.of(network, diameter + SLACK, sources, null)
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
      soFar.release(network);
    }
    network.release(batch);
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
