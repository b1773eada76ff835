package io.lightnet.internal.protocol.sparse;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.Ports;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;

/**
 * A (2k-1)-spanner of a weighted graph, with O(k n^(1+1/k)) edges in expectation.
 *
 * <p>Source: Baswana and Sen, as used in Elkin, Filtser and Neiman, section 5. Cost: exactly k
 * rounds, because each centre tosses the coins of all iterations at the start and the outcome
 * travels with its name.
 */
public record BaswanaSen(int k) {

  private static final MessageType CLUSTER = new MessageType(0);
  private static final IntField CENTRE = CLUSTER.intField();
  private static final IntField LIFETIME = CLUSTER.intField();

  /** The expected number of edges is at most this. */
  public double expectedSize(int vertexCount) {
    return k * StrictMath.pow(vertexCount, 1 + 1.0 / k);
  }

  /** Adds a spanner of some edges, which both ends hold, to {@code chosen}, at one end or both. */
  public void span(Network network, EdgeSet edges, EdgeSet chosen) {
    try (Scope local = network.scope()) {
      Iterations iterations =
          new Iterations(
              k,
              StrictMath.pow(network.vertexCount(), -1.0 / k),
              edges,
              chosen,
              local.newPortSet(),
              local.newInt(NONE),
              local.newInt(0));
      network.runExactly(iterations, k);
    }
  }

  /**
   * One iteration a round. An edge is alive while both ends keep it in {@code live}, so silence on
   * it tells the other end that it was discarded.
   *
   * @param lifetime the number of iterations in which the vertex's cluster is sampled
   */
  private record Iterations(
      int k,
      double sampling,
      EdgeSet edges,
      EdgeSet chosen,
      PortSet live,
      IntVar centre,
      IntVar lifetime)
      implements Protocol {
    @Override
    public Flag starters() {
      return edges.holders();
    }

    @Override
    public void start(Vertex vertex) {
      int sampled = 0;
      while (sampled < k - 1 && vertex.random(sampled) < sampling) {
        sampled++;
      }
      vertex.set(centre, vertex.id());
      vertex.set(lifetime, sampled);
      Ports.addAll(vertex, edges.ports(), live);
      announce(vertex);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      long iteration = vertex.round();
      while (inbox.next()) {
        if (inbox.get(CENTRE) == vertex.get(centre)) {
          vertex.remove(live, inbox.port());
        }
      }
      if (vertex.get(lifetime) < iteration) {
        joinOrLeave(vertex, inbox, iteration);
      }
      if (iteration < k) {
        announce(vertex);
      }
    }

    /** Takes the lightest edge to each neighbouring cluster, up to the first sampled one. */
    private void joinOrLeave(Vertex vertex, Inbox inbox, long iteration) {
      IntOpenHashSet reached = new IntOpenHashSet();
      boolean joined = false;
      inbox.rewind();
      while (inbox.next()) {
        int port = inbox.port();
        if (!vertex.has(live, port)) {
          continue;
        }
        if (!joined && reached.add(inbox.get(CENTRE))) {
          chosen.add(vertex, port);
          if (inbox.get(LIFETIME) >= iteration) {
            joined = true;
            vertex.set(centre, inbox.get(CENTRE));
            vertex.set(lifetime, inbox.get(LIFETIME));
          }
        }
        if (reached.contains(inbox.get(CENTRE))) {
          vertex.remove(live, port);
        }
      }
      if (!joined) {
        vertex.clear(live);
      }
    }

    private void announce(Vertex vertex) {
      for (int port = vertex.first(live); port != NONE; port = vertex.next(live, port)) {
        vertex
            .send(port, CLUSTER)
            .set(CENTRE, vertex.get(centre))
            .set(LIFETIME, vertex.get(lifetime));
      }
    }
  }
}
