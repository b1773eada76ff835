package io.lightnet.internal.construction.nearadditive.tuned;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.ReverseReplay;
import io.lightnet.internal.protocol.RulerForest;
import io.lightnet.internal.protocol.RulingSet;
import io.lightnet.internal.protocol.SourceDetection;
import io.lightnet.internal.sync.Aggregates;
import java.io.Serializable;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One try of the tuned near-additive spanner: clusters of a given radius, and paths that keep the
 * distance of any two centres within 1 + epsilon.
 *
 * <p>A centre's search ends at a vertex as soon as it has come so far that the detour through that
 * vertex's own centre fits into the slack. From there it only climbs to that centre, which buys the
 * path. docs/near-additive-spanner.md has the argument.
 *
 * @param centres the clusters' centres
 * @param count their number
 * @param radius every vertex is within this many hops of one
 */
record CentrePaths(Flag centres, long count, int radius, double epsilon) implements Serializable {
  /**
   * The turns of the ruling set for each factor of e in n. More leave fewer centres side by side.
   */
  private static final int TURNS = 6;

  /** The share of the centres that tries the searches out, as those that fail are the dearest. */
  private static final double SAMPLE = 1.0 / 16;

  /** The mean list may take this share of the memory; the rest is room for lists to grow. */
  private static final double FULLEST = 0.75;

  /** The factor by which a repeated search has more room, which makes two repeats the most. */
  private static final int MORE_ROOM = 4;

  /**
   * Picks centres that cover within a radius, in O(radius log n) rounds. A fixed hash of the id
   * gives each vertex a turn, and the turns grow geometrically, so that the centres are nearly a
   * net.
   */
  static CentrePaths pick(Network network, int radius, double epsilon) {
    network.phase("ruling-set");
    int n = network.vertexCount();
    RulingSet net =
        RulingSet.ofIds(
            vertex -> turn(n * Hashing.unit(Hashing.mix(0, vertex.id()))), turn(n), radius + 1L, 1);
    Flag centres = net.select(network, null);
    return new CentrePaths(centres, network.count(centres), radius, epsilon);
  }

  /** The additive term that clusters of a radius give. */
  static double beta(double radius, double epsilon) {
    return (4 + 2 * epsilon) * radius;
  }

  /**
   * Returns the spanner, or null if it has too many edges or needs lists of more than a mean
   * length.
   */
  @Nullable Certified connect(Network network, int listLength, long mostEdges) {
    try (Scope local = network.scope()) {
      network.phase("superclustering");
      RulerForest clusters = RulerForest.grow(local, centres, radius, null);
      PortSet spanner = clusters.edges(local);
      network.phase("detection");
      boolean bought =
          (count < listLength || meanList(network, clusters, listLength) < FULLEST * listLength)
              && buyWithRoom(network, clusters, listLength, spanner);
      if (!bought) {
        return null;
      }
      Aggregates all = new Aggregates();
      LongSupplier arcs = all.sum(null, vertex -> vertex.count(spanner));
      DoubleSupplier farthest =
          all.max(null, v -> v.count(spanner) < v.degree() ? v.get(clusters.hops()) : 0);
      all.run(network);
      return arcs.getAsLong() / 2 <= mostEdges
          ? new Certified(local.keep(spanner), beta(farthest.getAsDouble(), epsilon))
          : null;
    }
  }

  /** A few vertices may list far more than the mean, so a search that lacks room is repeated. */
  private boolean buyWithRoom(
      Network network, RulerForest clusters, int listLength, PortSet spanner) {
    // The sample's lists are limited too, so it cannot vouch for the memory of longer ones.
    for (int room = listLength; room <= listLength / SAMPLE; room *= MORE_ROOM) {
      if (buyPaths(network, clusters, room, spanner)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Estimates the lists' mean length from the searches of a few centres, which ignore each other.
   */
  private double meanList(Network network, RulerForest clusters, int listLength) {
    try (Scope local = network.scope()) {
      Flag sample = local.newFlag();
      network.forEach(
          centres,
          centre -> centre.set(sample, Hashing.unit(Hashing.mix(1, centre.id())) < SAMPLE));
      SourceDetection close = search(local, clusters, sample, listLength, null);
      Aggregates all = new Aggregates();
      LongSupplier entries = all.sum(null, close::size);
      LongSupplier sampled = all.count(sample);
      all.run(network);
      double perCentre = (double) entries.getAsLong() / Math.max(1, sampled.getAsLong());
      return perCentre * count / network.vertexCount();
    }
  }

  /** Adds the paths at both ends, if every search has run to its end. */
  private boolean buyPaths(Network network, RulerForest clusters, int listLength, PortSet spanner) {
    try (Scope local = network.scope()) {
      SourceDetection close =
          search(local, clusters, centres, listLength, SourceDetection.missingFrom(spanner));
      boolean complete = !network.any(vertex -> !close.isComplete(vertex));
      if (complete) {
        network.phase("interconnection");
        ReverseReplay replay = ReverseReplay.of(local, close);
        network.forEach(centres, replay::orderAll);
        replay.buy(network, spanner);
        Ports.addAtBothEnds(network, spanner, spanner);
      }
      return complete;
    }
  }

  private SourceDetection search(
      Network network,
      RulerForest clusters,
      Flag sources,
      int listLength,
      SourceDetection.@Nullable Weights weights) {
    // The confinement ends every search before this.
    int reach =
        (int) Math.min(network.vertexCount(), (2 + epsilon) / epsilon * radius + radius + 3);
    SourceDetection close =
        SourceDetection.of(network, reach, listLength, weights)
            .within(
                (vertex, port, hops) ->
                    hops == 0
                        || epsilon * hops < (2 + epsilon) * vertex.get(clusters.hops())
                        || port == vertex.get(clusters.parent()));
    close.run(network, sources);
    return close;
  }

  private static long turn(double earlierVertices) {
    return (long) (TURNS * StrictMath.log1p(earlierVertices));
  }
}
