package io.lightnet.internal.protocol;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.sync.Synchronizer;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A pipelined upcast, and the downcast that answers it. Items travel towards a root, and only the
 * best one of each key goes on. Every vertex remembers the ports on which a key came, so an answer
 * returns to the vertices that sent its key and to no others. Either direction takes at most (keys
 * + height) rounds.
 */
public final class Upcast<Q extends PipelineItem> implements Serializable {
  private static final long serialVersionUID = 1;

  private final Route route;
  private final long hops;
  private final Var<Long2ObjectOpenHashMap<Trace<Q>>> traces;
  private final Flag roots;

  /** No fewer than the keys that share an edge, and than all keys. */
  private long congestion;

  private long keys = Long.MAX_VALUE;

  /** The way to a key's root. */
  @FunctionalInterface
  public interface Route extends Serializable {
    /** The port on which a key goes on, or {@link Vertex#NONE} at its root. */
    int next(Vertex vertex, long key);

    /** The way up a forest. */
    static Route up(Forest forest) {
      return (vertex, key) -> vertex.get(forest.parent());
    }
  }

  /** A root's local computation. */
  @FunctionalInterface
  public interface Decision<Q, A> extends Serializable {
    /** Answers the best item of each key, given in order of key, at most once for each key. */
    List<A> decide(Vertex root, List<Q> items);
  }

  /** What a vertex knows of one key. */
  private static final class Trace<Q> implements Serializable {
    private static final long serialVersionUID = 1;
    Q best;
    boolean own;

    /** The ports on which the key came. Most keys come on one, which needs no list. */
    int port = NONE;

    @Nullable IntArrayList morePorts;

    Trace(Q first) {
      best = first;
    }

    void cameOn(int from) {
      if (port == NONE) {
        port = from;
      } else if (port != from) {
        if (morePorts == null) {
          morePorts = new IntArrayList(1);
        }
        morePorts.add(from);
      }
    }
  }

  private Upcast(Network network, Route route, long hops, long congestion) {
    this.route = route;
    this.hops = hops;
    this.congestion = congestion;
    this.traces = network.newVar();
    this.roots = network.newFlag();
  }

  /** Upcasts items with distinct keys over a forest, at most the given number in a tree. */
  public static <Q extends PipelineItem> Upcast<Q> run(
      Network network,
      Forest forest,
      long keys,
      PipelineItem.Source<Q> source,
      PipelineItem.Reader<Q> reader) {
    return run(
        network,
        Route.up(forest),
        forest.height(),
        keys,
        null,
        source,
        reader,
        (item, other) -> false);
  }

  /**
   * Upcasts the items of a flag's members, or of all vertices if it is null.
   *
   * @param hops no fewer than those of a route
   * @param congestion no fewer than the keys that share an edge
   */
  public static <Q extends PipelineItem> Upcast<Q> run(
      Network network,
      Route route,
      long hops,
      long congestion,
      @Nullable Flag senders,
      PipelineItem.Source<Q> source,
      PipelineItem.Reader<Q> reader,
      PipelineItem.Order<Q> order) {
    Upcast<Q> upcast = new Upcast<>(network, route, hops, congestion);
    try (Scope local = network.scope()) {
      Var<PortQueues<Q>> queues = local.newVar();
      Protocol up = new Up<>(upcast, senders, source, reader, order, queues);
      if (Synchronizer.of(network).isShort(hops + congestion)) {
        network.runExactly(up, hops + congestion);
      } else {
        upcast.keys =
            Synchronizer.of(network)
                .runAndSum(
                    up, vertex -> vertex.is(upcast.roots) ? upcast.arrivedAt(vertex).size() : 0);
        upcast.congestion = Math.min(congestion, upcast.keys);
      }
    }
    return upcast;
  }

  /** No fewer than the keys in all components; they are counted if the end had to be noticed. */
  public long keys() {
    return keys;
  }

  /** The best item of each key whose root this vertex is, in order of key. */
  public List<Q> arrivedAt(Vertex vertex) {
    List<Q> arrived = new ArrayList<>();
    Long2ObjectOpenHashMap<Trace<Q>> known = vertex.get(traces);
    if (known != null) {
      for (Trace<Q> trace : known.values()) {
        if (route.next(vertex, trace.best.key()) == NONE) {
          arrived.add(trace.best);
        }
      }
    }
    arrived.sort(Comparator.comparingLong(PipelineItem::key));
    return arrived;
  }

  /** Downcasts each answer to every vertex that sent its key. It can be called once. */
  public <A extends PipelineItem> void answer(
      Network network,
      Decision<Q, A> decision,
      PipelineItem.Reader<A> reader,
      PipelineItem.Sink<A> sink) {
    try (Scope local = network.scope()) {
      Var<PortQueues<A>> queues = local.newVar();
      Synchronizer.of(network)
          .runWithin(new Down<>(this, decision, reader, sink, queues), hops + congestion);
    }
  }

  /** Whether a vertex has one item to handle and no backlog, so that it needs no queue. */
  private static boolean isUnhurried(Vertex vertex, Inbox inbox, Var<?> queues) {
    boolean single = inbox.next() && !inbox.next();
    inbox.rewind();
    return single && vertex.get(queues) == null;
  }

  private static <P extends PipelineItem> void post(
      Vertex vertex, int port, P item, Var<PortQueues<P>> queues, boolean direct) {
    if (!direct) {
      vertex.getOrCreate(queues, PortQueues::new).put(port, item);
    } else if (!vertex.hasSent(port)) {
      item.send(vertex, port);
    }
  }

  private static <P extends PipelineItem> void flush(Vertex vertex, Var<PortQueues<P>> queues) {
    PortQueues<P> waiting = vertex.get(queues);
    if (waiting != null && !waiting.flush(vertex)) {
      vertex.set(queues, null);
    }
  }

  private record Up<Q extends PipelineItem>(
      Upcast<Q> upcast,
      @Nullable Flag starters,
      PipelineItem.Source<Q> source,
      PipelineItem.Reader<Q> reader,
      PipelineItem.Order<Q> order,
      Var<PortQueues<Q>> queues)
      implements Protocol {
    @Override
    public void start(Vertex vertex) {
      source.emit(vertex, item -> merge(vertex, item, false).own = true);
      flush(vertex, queues);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      boolean direct = isUnhurried(vertex, inbox, queues);
      while (inbox.next()) {
        merge(vertex, reader.read(inbox), direct).cameOn(inbox.port());
      }
      flush(vertex, queues);
    }

    private Trace<Q> merge(Vertex vertex, Q item, boolean direct) {
      var known = vertex.getOrCreate(upcast.traces, () -> new Long2ObjectOpenHashMap<>(1));
      Trace<Q> trace = known.get(item.key());
      if (trace == null) {
        trace = new Trace<>(item);
        known.put(item.key(), trace);
      } else if (order.beats(item, trace.best)) {
        trace.best = item;
      } else {
        return trace;
      }
      int port = upcast.route.next(vertex, item.key());
      if (port == NONE) {
        vertex.set(upcast.roots, true);
      } else {
        post(vertex, port, item, queues, direct);
      }
      return trace;
    }
  }

  private record Down<Q extends PipelineItem, A extends PipelineItem>(
      Upcast<Q> upcast,
      Decision<Q, A> decision,
      PipelineItem.Reader<A> reader,
      PipelineItem.Sink<A> sink,
      Var<PortQueues<A>> queues)
      implements Protocol {
    @Override
    public Flag starters() {
      return upcast.roots;
    }

    @Override
    public void start(Vertex root) {
      for (A answer : decision.decide(root, upcast.arrivedAt(root))) {
        retrace(root, answer, false);
      }
      flush(root, queues);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      boolean direct = isUnhurried(vertex, inbox, queues);
      while (inbox.next()) {
        retrace(vertex, reader.read(inbox), direct);
      }
      flush(vertex, queues);
    }

    private void retrace(Vertex vertex, A answer, boolean direct) {
      Trace<Q> trace = Objects.requireNonNull(vertex.get(upcast.traces)).remove(answer.key());
      Objects.requireNonNull(trace, "an answer to a key that nobody sent, or a second answer");
      if (trace.own) {
        sink.accept(vertex, answer);
      }
      if (trace.port != NONE) {
        post(vertex, trace.port, answer, queues, direct);
      }
      for (int i = 0; trace.morePorts != null && i < trace.morePorts.size(); i++) {
        post(vertex, trace.morePorts.getInt(i), answer, queues, direct);
      }
    }
  }
}
