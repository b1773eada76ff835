package io.lightnet.internal.protocol.sparse;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.PipelineItem;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A (2k-1)-spanner of an unweighted graph, with O(n^(1+1/k)) edges in expectation.
 *
 * <p>Source: Elkin and Neiman, as given in Elkin, Filtser and Neiman, section 5. Cost: exactly k
 * rounds. The same code runs on a graph of {@link Clusters}, where each round is followed by an
 * agreement within every cluster.
 */
public record ElkinNeiman(int k) implements Serializable {

  /** Values are fixed-point numbers, so that subtracting hops is exact. */
  private static final long HOP = 1L << 40;

  /** All N draws fall below k at the first try with probability 1 - 1/c or more. */
  private static final double C = 3;

  /** The expected number of edges is at most this. */
  public double expectedSize(double clusterCount) {
    return C / (C - 1) * StrictMath.pow(C * clusterCount, 1.0 / k) * clusterCount;
  }

  /**
   * Adds a spanner of the cluster graph of some edges, which both ends hold, to {@code chosen}.
   * Returns no fewer than the edges added.
   */
  public long span(
      Network network, Clusters clusters, double count, EdgeSet edges, EdgeSet chosen) {
    try (Scope local = network.scope()) {
      Simulation run =
          new Simulation(clusters, edges, local.newLong(0), local.newInt(NONE), local.newVar());
      double rate = StrictMath.log(C * count) / k;

      // Every member draws, and the draw of the smallest id counts.
      clusters.agree(
          network,
          edges.holders(),
          1,
          (v, out) -> out.accept(new Signal(clusters.key(v, 0), draw(v, rate), v.id())),
          Signal::read,
          (signal, other) -> signal.source < other.source,
          run::adopt);
      for (int round = 1; round < k; round++) {
        network.exchange("ElkinNeiman.spread", edges.holders(), run::tell, run::hearBest);
        clusters.agree(
            network,
            edges.holders(),
            1,
            (vertex, out) -> out.accept(run.signal(vertex)),
            Signal::read,
            Signal::beats,
            run::adopt);
      }
      network.exchange("ElkinNeiman.choose", edges.holders(), run::tell, run::hearSources);
      return clusters.agree(
          network,
          edges.holders(),
          clusters.mostNeighbours(),
          (vertex, out) -> Objects.requireNonNull(vertex.get(run.offers)).forEach(out),
          Offer::read,
          Offer::beats,
          (vertex, offer) -> {
            if (offer.vertex == vertex.id()) {
              chosen.add(vertex, offer.port);
            }
          });
    }
  }

  /** An exponential draw, repeated until it is below k. */
  private long draw(Vertex vertex, double rate) {
    for (int attempt = 0; ; attempt++) {
      double r = -StrictMath.log1p(-vertex.random(attempt)) / rate;
      if (r < k) {
        return (long) (r * HOP);
      }
    }
  }

  /** Each vertex's copy of its cluster's largest value m, and of that value's source s. */
  private record Simulation(
      Clusters clusters, EdgeSet edges, LongVar value, IntVar source, Var<List<Offer>> offers)
      implements Serializable {
    Signal signal(Vertex vertex) {
      return new Signal(clusters.key(vertex, 0), vertex.get(value), vertex.get(source));
    }

    void adopt(Vertex vertex, Signal signal) {
      vertex.set(value, signal.value);
      vertex.set(source, signal.source);
    }

    void tell(Vertex vertex) {
      edges.forEach(vertex, signal(vertex)::send);
    }

    void hearBest(Vertex vertex, Inbox inbox) {
      Signal best = signal(vertex);
      while (inbox.next()) {
        Signal heard = Signal.read(inbox);
        Signal arriving = new Signal(best.key, heard.value - HOP, heard.source);
        if (arriving.beats(best)) {
          best = arriving;
        }
      }
      adopt(vertex, best);
    }

    /** Offers, for each source that arrives with at least m - 1, the edge of its largest value. */
    void hearSources(Vertex vertex, Inbox inbox) {
      Signal own = signal(vertex);
      Map<Integer, Offer> bySource = new TreeMap<>();
      while (inbox.next()) {
        Signal heard = Signal.read(inbox);
        if (heard.key != own.key && heard.value >= own.value) {
          long key = clusters.key(vertex, heard.source);
          int port = inbox.port();
          Offer offer = new Offer(key, heard.value, vertex.weight(port), vertex.id(), port);
          bySource.merge(heard.source, offer, (held, next) -> next.beats(held) ? next : held);
        }
      }
      vertex.set(offers, new ArrayList<>(bySource.values()));
    }
  }

  /** A cluster's value and its source. */
  private record Signal(long key, long value, int source) implements PipelineItem {
    private static final MessageType TYPE = new MessageType(0);
    private static final LongField CLUSTER = TYPE.longField();
    private static final LongField VALUE = TYPE.longField();
    private static final IntField SOURCE = TYPE.intField();

    static Signal read(Inbox in) {
      return new Signal(in.get(CLUSTER), in.get(VALUE), in.get(SOURCE));
    }

    boolean beats(Signal other) {
      return value != other.value ? value > other.value : source < other.source;
    }

    @Override
    public void send(Vertex vertex, int port) {
      vertex.send(port, TYPE).set(CLUSTER, key).set(VALUE, value).set(SOURCE, source);
    }
  }

  /** An edge from a cluster towards a source; the key names both. */
  private record Offer(long key, long value, double weight, int vertex, int port)
      implements PipelineItem {
    private static final MessageType TYPE = new MessageType(0);
    private static final LongField KEY = TYPE.longField();
    private static final LongField VALUE = TYPE.longField();
    private static final DoubleField WEIGHT = TYPE.doubleField();
    private static final IntField VERTEX = TYPE.intField();
    private static final IntField PORT = TYPE.intField();

    static Offer read(Inbox in) {
      return new Offer(in.get(KEY), in.get(VALUE), in.get(WEIGHT), in.get(VERTEX), in.get(PORT));
    }

    boolean beats(Offer other) {
      if (value != other.value) {
        return value > other.value;
      }
      return weight != other.weight ? weight < other.weight : vertex < other.vertex;
    }

    @Override
    public void send(Vertex sender, int on) {
      sender
          .send(on, TYPE)
          .set(KEY, key)
          .set(VALUE, value)
          .set(WEIGHT, weight)
          .set(VERTEX, vertex)
          .set(PORT, port);
    }
  }
}
