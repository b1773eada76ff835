package io.lightnet.internal.construction.spanner.paper;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.mst.EulerTour;
import io.lightnet.internal.protocol.sparse.Clusters;

/**
 * The clusters of a weight class: stretches of the Euler tour that are shorter than a given share
 * of its length. A vertex belongs to the stretch of its first visit, and reads its name off that
 * visit.
 */
final class TourClusters {
  private TourClusters() {}

  private static long timeCell(EulerTour tour, double share, Vertex vertex, long time) {
    long width = (long) (share * (vertex.get(tour.length()) / tour.tick(vertex)));
    return time / Math.max(1, width);
  }

  /** Case 1: few clusters, which agree through the leader. */
  record Few(BfsTree bfs, EulerTour tour, double share, long count) implements Clusters.Routed {
    @Override
    public long hops() {
      return bfs.height();
    }

    @Override
    public long overlap() {
      return count;
    }

    @Override
    public long mostNeighbours() {
      return count;
    }

    @Override
    public int name(Vertex vertex) {
      return Math.toIntExact(timeCell(tour, share, vertex, tour.time(vertex, 0)));
    }

    @Override
    public int next(Vertex vertex, long key) {
      return vertex.get(bfs.forest().parent());
    }
  }

  /**
   * Case 2: the stretches are also cut after a number of hops, and each agrees along itself. No two
   * of them use an edge in the same direction.
   */
  record Many(EulerTour tour, double share, long hops, long mostNeighbours)
      implements Clusters.Routed {

    @Override
    public int name(Vertex vertex) {
      return nameOfVisit(vertex, 0);
    }

    /** Goes back along the tour from this vertex's earliest visit in the cluster. */
    @Override
    public int next(Vertex vertex, long key) {
      int cluster = Clusters.nameIn(key);
      int visit = 0;
      for (int last = tour.visits(vertex) - 1; visit < last; ) {
        int middle = (visit + last) >>> 1;
        if (nameOfVisit(vertex, middle) < cluster) {
          visit = middle + 1;
        } else {
          last = middle;
        }
      }
      int port = tour.arrival(vertex, visit);
      if (port == NONE) {
        return NONE;
      }
      long timeBefore = tour.time(vertex, visit) - tour.ticks(vertex, port);
      return nameAt(vertex, tour.index(vertex, visit) - 1, timeBefore) == cluster ? port : NONE;
    }

    private int nameOfVisit(Vertex vertex, int visit) {
      return nameAt(vertex, tour.index(vertex, visit), tour.time(vertex, visit));
    }

    /** Both terms grow along the tour, so their sum changes exactly at the paper's centres. */
    private int nameAt(Vertex vertex, long index, long time) {
      return Math.toIntExact(timeCell(tour, share, vertex, time) + index / hops);
    }
  }
}
