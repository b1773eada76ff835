package io.lightnet.internal.protocol.paths;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.TreeValues;
import java.io.Serializable;

/**
 * A forest of paths from roots.
 *
 * @param distance the length of each vertex's path; infinite where there is none
 * @param parent each vertex's port towards its root, {@link Vertex#NONE} at a root
 */
public record PathTree(DoubleVar distance, IntVar parent) implements Serializable {
  /** Makes a forest that reaches no vertex. */
  public static PathTree empty(Network network) {
    return new PathTree(network.newDouble(Double.POSITIVE_INFINITY), network.newInt(NONE));
  }

  /** Takes the paths of a settled exploration under {@link LabelRule.Nearest}. */
  public void takeFrom(Network network, Exploration search) {
    network.forEach(
        vertex -> {
          if (search.hasReached(vertex)) {
            vertex.set(distance, search.at(vertex).distance(0));
            vertex.set(parent, search.at(vertex).port(0));
          }
        });
  }

  /** Gives a vertex the place that it has in another forest. */
  public void copy(Vertex vertex, PathTree other) {
    vertex.set(distance, vertex.get(other.distance));
    vertex.set(parent, vertex.get(other.parent));
  }

  /** Makes the set of the ports to parents. */
  public PortSet parentPorts(Network network) {
    return Ports.of(network, parent);
  }

  /** Tells every vertex the weight of the forest within its component. */
  public DoubleVar weigh(Network network, BfsTree bfs) {
    DoubleVar weight = network.newDouble(0);
    network.forEach(
        vertex -> {
          if (vertex.get(parent) != NONE) {
            vertex.set(weight, vertex.weight(vertex.get(parent)));
          }
        });
    TreeValues.foldUp(network, bfs.forest(), weight, Double::sum);
    TreeValues.copyDown(network, bfs.forest(), weight);
    return weight;
  }
}
