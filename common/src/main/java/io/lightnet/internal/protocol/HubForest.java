package io.lightnet.internal.protocol;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import java.io.Serializable;

/**
 * A breadth-first tree from the vertex of largest degree in each component. Of its possible parents
 * a vertex takes the one of largest degree, so that neighbours often share theirs.
 *
 * <p>The <i>level</i> of an edge is the sum of its ends' depths. Take the forest and all edges
 * above level T, and cut a shortest path of the graph down to the part from its first missing edge
 * to its last. The way through the hub replaces that part by at most T edges if it is one edge, and
 * by T + 1 otherwise. So for any s of at least 1, a distance d grows to at most s d + T - s.
 *
 * @param edges the forest's edges, at both ends
 * @param depth each vertex's hops from its hub
 * @param across the depth at the far end of each port
 */
public record HubForest(PortSet edges, IntVar depth, PortInts across) implements Serializable {
  /** Finds the hubs over the network's BFS trees, and grows the forest, in O(D) rounds. */
  public static HubForest grow(Network network, BfsTree bfs) {
    try (Scope local = network.scope()) {
      RulerForest search = bfs.searchFromLargest(local, Vertex::degree);
      IntVar depth = local.keep(search.hops());
      PortInts across = Ports.ofNeighbours(network, vertex -> vertex.get(depth));
      PortInts degrees = Ports.ofNeighbours(local, Vertex::degree);
      network.forEach(
          vertex -> {
            for (int port = 0; port < vertex.degree(); port++) {
              if (vertex.get(across, port) < vertex.get(depth)
                  && vertex.get(degrees, port) > vertex.get(degrees, vertex.get(search.parent()))) {
                vertex.set(search.parent(), port);
              }
            }
          });
      return new HubForest(search.edges(network), depth, across);
    }
  }

  /** The number of a vertex's edges above a level that are not in the forest. */
  public int countAbove(Vertex vertex, long level) {
    int count = 0;
    for (int port = 0; port < vertex.degree(); port++) {
      count += isAbove(vertex, port, level) && !vertex.has(edges, port) ? 1 : 0;
    }
    return count;
  }

  /** Adds a vertex's edges of the forest, and those above a level, to a set. */
  public void addWithAllAbove(Vertex vertex, long level, PortSet spanner) {
    for (int port = 0; port < vertex.degree(); port++) {
      if (isAbove(vertex, port, level) || vertex.has(edges, port)) {
        vertex.add(spanner, port);
      }
    }
  }

  private boolean isAbove(Vertex vertex, int port, long level) {
    return (long) vertex.get(depth) + vertex.get(across, port) > level;
  }
}
