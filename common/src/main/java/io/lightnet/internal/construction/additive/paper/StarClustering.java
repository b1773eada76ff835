package io.lightnet.internal.construction.additive.paper;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Flooding;
import io.lightnet.internal.protocol.Ports;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Stars round some centres. A centre belongs to its own cluster.
 *
 * @param centres the centres
 * @param centrePort each other member's port to its centre
 * @param edges the spanner so far, at both ends
 */
public record StarClustering(Flag centres, IntVar centrePort, PortSet edges)
    implements Serializable {
  private static final MessageType INVITATION = new MessageType(0);

  /**
   * The paper's clustering round random centres, in two rounds. The edges are its H_0: the stars,
   * and all edges of unclustered vertices.
   */
  static StarClustering sample(Network network, double probability) {
    StarClustering clustering = empty(network);
    network.forEach(vertex -> vertex.set(clustering.centres, vertex.random(0) < probability));
    clustering.invite(network, clustering.centres);
    clustering.keepStars(network, null, CentreAcross.UNKNOWN);
    return clustering;
  }

  public static StarClustering empty(Network network) {
    return new StarClustering(network.newFlag(), network.newInt(NONE), network.newPortSet());
  }

  /** The id of a vertex's centre, or {@link Vertex#NONE} if it is unclustered. */
  public int centreOf(Vertex vertex) {
    if (vertex.is(centres)) {
      return vertex.id();
    }
    int port = vertex.get(centrePort);
    return port == NONE ? NONE : vertex.neighbour(port);
  }

  /** In one round, some vertices become centres, and their unclustered neighbours join them. */
  public void invite(Network network, Flag newCentres) {
    network.exchange(
        "Clustering.invite",
        newCentres,
        vertex -> {
          vertex.set(centres, true);
          vertex.set(centrePort, NONE);
          Flooding.toAll(vertex, null, port -> vertex.send(port, INVITATION));
        },
        (vertex, inbox) -> {
          if (centreOf(vertex) == NONE && inbox.next()) {
            vertex.set(centrePort, inbox.port());
          }
        });
  }

  /**
   * In one round, keeps the stars and the edges of unclustered vertices, but only the first into
   * each cluster that such a vertex knows of.
   *
   * @param among the vertices that take part; null means all
   */
  public void keepStars(Network network, @Nullable Flag among, CentreAcross across) {
    network.forEach(
        among,
        vertex -> {
          if (vertex.get(centrePort) != NONE) {
            vertex.add(edges, vertex.get(centrePort));
          } else if (!vertex.is(centres)) {
            IntOpenHashSet reached = new IntOpenHashSet();
            for (int port = 0; port < vertex.degree(); port++) {
              int centre = across.at(vertex, port);
              if (centre == NONE || reached.add(centre)) {
                vertex.add(edges, port);
              }
            }
          }
        });
    Ports.addAtBothEnds(network, edges, edges);
  }

  /** What a vertex knows of its neighbours' clusters. */
  @FunctionalInterface
  public interface CentreAcross extends Serializable {
    /** Nothing, as in the paper. */
    CentreAcross UNKNOWN = (vertex, port) -> NONE;

    /** The centre of the cluster at a port's far end, or {@link Vertex#NONE}. */
    int at(Vertex vertex, int port);
  }
}
