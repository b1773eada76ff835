package io.lightnet.internal.construction.deterministic.tuned;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Outgoing;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.clustering.Thresholds;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * Imitates the greedy spanner that takes hubs first, on a fixed schedule and without random
 * numbers.
 *
 * <p>An edge is <i>open</i> at its end of lower (degree, id). In its turn a vertex drops the open
 * edges that have a witness, and keeps the one to the best hub among the rest. A witness is a hub
 * that the spanner so far has within k hops of one end and k - 1 of the other.
 *
 * <p>Cost: each vertex has log2 n turns, so at most n log2 n edges are kept, in O(k log n) rounds.
 *
 * @param open the edges that are neither kept nor dropped
 * @param spanner the kept edges, at both ends
 * @param degrees the degree at the far end of each port
 * @param due the vertices whose turn it is
 * @param joined the ends of the edges that were just kept
 */
public record HubFilter(
    int k,
    EdgeSet open,
    PortSet spanner,
    PortInts degrees,
    Var<HubLabels> labels,
    Flag due,
    Flag joined)
    implements Serializable {
  /**
   * The waves of an iteration, each as large as all before it. Vertices that choose at once cannot
   * witness each other's edges.
   */
  private static final int WAVES = 4;

  private static final MessageType HUBS = new MessageType(0);
  private static final List<LongField> FIELDS =
      Stream.generate(HUBS::longField).limit(HubLabels.WIDTH).toList();
  private static final MessageType KEEP = new MessageType(1);

  /**
   * Adds edges to an empty spanner, and returns those that it does not cover within stretch 2k-1,
   * at both ends.
   */
  public static PortSet run(Network network, Thresholds scale, PortSet spanner) {
    try (Scope local = network.scope()) {
      HubFilter filter = of(local, scale, spanner);
      filter.keepBest(network, filter.open.holders());
      filter.iterate(network, 1);
      PortSet rest = network.newPortSet();
      filter.open.atBothEnds(network, (vertex, port) -> vertex.add(rest, port));
      return rest;
    }
  }

  /** Makes a filter with all edges open, for an empty spanner. */
  public static HubFilter of(Network network, Thresholds scale, PortSet spanner) {
    PortInts degrees = Ports.ofNeighbours(network, Vertex::degree);
    EdgeSet open = EdgeSet.of(network, (v, port) -> hubAt(v, port, degrees) > self(v));
    return new HubFilter(
        scale.k(), open, spanner, degrees, network.newVar(), network.newFlag(), network.newFlag());
  }

  /** Keeps or drops some edges that were open, and leaves the others in their set. */
  public void thin(Network network, EdgeSet edges) {
    new HubFilter(k, edges, spanner, degrees, labels, due, joined).iterate(network, 0);
  }

  /** Estimates the bytes of the labels and of the hubs heard of, which grow with k. */
  public static double bytes(int vertexCount, long edgeCount, Thresholds scale) {
    return (200.0 + 100.0 * scale.k()) * vertexCount + 9.0 * edgeCount;
  }

  private void iterate(Network network, int first) {
    for (int iteration = first; iteration < Thresholds.log2(network.vertexCount()); iteration++) {
      for (int wave = 0; wave < WAVES; wave++) {
        wave(network, iteration, wave);
      }
    }
  }

  private void wave(Network network, int iteration, int wave) {
    network.forEach(open.holders(), vertex -> vertex.set(due, waveOf(vertex, iteration) == wave));
    network.runExactly(new Comparison(this), 2);
    keepBest(network, due);
  }

  /** A fixed hash of the id spreads neighbours over the waves. No guarantee depends on it. */
  private static int waveOf(Vertex vertex, int iteration) {
    return Math.max(0, WAVES - 1 - Long.numberOfLeadingZeros(Hashing.mix(iteration, vertex.id())));
  }

  private void keepBest(Network network, Flag choosers) {
    network.exchange(
        "HubFilter.keepBest",
        choosers,
        vertex -> {
          vertex.set(due, false);
          int best = open.first(vertex);
          for (int port = best; port != NONE; port = open.next(vertex, port)) {
            best = hubAt(vertex, port, degrees) > hubAt(vertex, best, degrees) ? port : best;
          }
          if (best != NONE) {
            open.remove(vertex, best);
            join(vertex, best);
            vertex.send(best, KEEP);
          }
        },
        (vertex, inbox) -> {
          while (inbox.next()) {
            join(vertex, inbox.port());
          }
        });
    network.runExactly(new Spread(this, joined), k);
  }

  private void join(Vertex vertex, int port) {
    vertex.add(spanner, port);
    vertex.set(joined, true);
  }

  private HubLabels labelsOf(Vertex vertex) {
    return vertex.getOrCreate(labels, () -> new HubLabels(self(vertex)));
  }

  private static long self(Vertex vertex) {
    return HubLabels.hub(vertex.degree(), vertex.id());
  }

  private static long hubAt(Vertex vertex, int port, PortInts degrees) {
    return HubLabels.hub(vertex.get(degrees, port), vertex.neighbour(port));
  }

  private static void send(Vertex vertex, int port, long[] hubs) {
    Outgoing message = vertex.send(port, HUBS);
    for (int i = 0; i < HubLabels.WIDTH; i++) {
      message.set(FIELDS.get(i), i < hubs.length ? hubs[i] : HubLabels.NO_HUB);
    }
  }

  private static boolean hasHub(Inbox message, int index) {
    return index < HubLabels.WIDTH && message.get(FIELDS.get(index)) != HubLabels.NO_HUB;
  }

  /** In round j, the new labels of j - 1 hops cross the spanner's edges. */
  private record Spread(HubFilter filter, Flag starters) implements Protocol {
    @Override
    public void start(Vertex vertex) {
      vertex.set(starters, false);
      HubLabels own = filter.labelsOf(vertex);
      own.resend();
      passOn(vertex, own);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      HubLabels own = filter.labelsOf(vertex);
      int hops = (int) vertex.round();
      while (inbox.next()) {
        for (int i = 0; hasHub(inbox, i); i++) {
          long hub = inbox.get(FIELDS.get(i));
          own.hear(hub);
          if (hops < filter.k) {
            own.offer(hub, hops);
          }
        }
      }
      if (hops < filter.k) {
        passOn(vertex, own);
      }
    }

    private void passOn(Vertex vertex, HubLabels own) {
      long[] news = own.takeUnsent((int) vertex.round());
      PortSet kept = filter.spanner;
      for (int port = vertex.first(kept);
          port != NONE && news.length > 0;
          port = vertex.next(kept, port)) {
        send(vertex, port, news);
      }
      if (own.hasUnsent()) {
        vertex.stayAwake();
      }
    }
  }

  /**
   * A vertex that is due sends its best labels over its open edges. A far end that finds no witness
   * among them answers with its own, and the edge stays open if those hold none either.
   */
  private record Comparison(HubFilter filter) implements Protocol {
    @Override
    public Flag starters() {
      return filter.due;
    }

    @Override
    public void start(Vertex vertex) {
      long[] best = filter.labelsOf(vertex).best();
      filter.open.forEach(vertex, (owner, port) -> send(owner, port, best));
      filter.open.removeAll(vertex);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      HubLabels own = filter.labelsOf(vertex);
      while (inbox.next()) {
        if (holdsWitness(inbox, own)) {
          continue;
        }
        if (vertex.round() == 1) {
          send(vertex, inbox.port(), own.best());
        } else {
          filter.open.add(vertex, inbox.port());
        }
      }
    }

    private static boolean holdsWitness(Inbox message, HubLabels own) {
      for (int i = 0; hasHub(message, i); i++) {
        if (own.hasHeard(message.get(FIELDS.get(i)))) {
          return true;
        }
      }
      return false;
    }
  }
}
