package io.lightnet.internal.protocol;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Weighted (S, d, k)-detection: each vertex learns its k nearest sources within d hops, ties going
 * to the smaller id, and the lightest of the shortest paths to each.
 *
 * <p>Source: Censor-Hillel, Paz and Ravid, algorithm 1. In each round a vertex sends the first
 * entry of its {@link ProximityList} that it has not sent yet. Cost: d + k - 1 rounds.
 *
 * @param maxHops the d
 * @param nearest the k
 * @param weights what an edge weighs, the same at both ends; null if only hops count
 * @param confinement the ports on which an entry may be sent; null means all
 * @param lists each vertex's result; null at a vertex that no source reaches
 */
public record SourceDetection(
    int maxHops,
    int nearest,
    @Nullable Weights weights,
    @Nullable Confinement confinement,
    Var<ProximityList> lists)
    implements Serializable {
  private static final MessageType PATH = new MessageType(0);
  private static final IntField SOURCE = PATH.intField();
  private static final IntField HOPS = PATH.intField();
  private static final MessageType WEIGHED = new MessageType(1);
  private static final IntField WEIGHED_SOURCE = WEIGHED.intField();
  private static final IntField WEIGHED_HOPS = WEIGHED.intField();
  private static final DoubleField WEIGHT = WEIGHED.doubleField();

  /** Sets up a detection, with empty lists. */
  public static SourceDetection of(
      Network network, int maxHops, int nearest, @Nullable Weights weights) {
    return new SourceDetection(maxHops, nearest, weights, null, network.newVar());
  }

  /**
   * The same detection along the paths that a confinement allows. Unless the confinement is one
   * subgraph for all entries, the schedule may be too short, so ask {@link #isComplete} afterwards.
   */
  public SourceDetection within(Confinement ports) {
    return new SourceDetection(maxHops, nearest, weights, ports, lists);
  }

  /** Whether a vertex has had room for every source that it heard of, and has sent them all on. */
  public boolean isComplete(Vertex vertex) {
    ProximityList list = vertex.get(lists);
    return list == null || (list.size() < nearest && list.nextUnsent() == NONE);
  }

  /**
   * The length of a vertex's list. Unlike {@link #list} it makes none, so it suits an aggregate.
   */
  public int size(Vertex vertex) {
    ProximityList list = vertex.get(lists);
    return list == null ? 0 : list.size();
  }

  /** The weights under which a path weighs its number of edges outside a set, held at both ends. */
  public static Weights missingFrom(PortSet edges) {
    return (vertex, port) -> vertex.has(edges, port) ? 0 : 1;
  }

  /** The rounds after which every list is final (lemma 8). */
  public long rounds() {
    return Math.max(0, (long) maxHops + nearest - 1);
  }

  /** Runs for exactly {@link #rounds} rounds. */
  public void run(Network network, Flag sources) {
    network.runExactly(search(sources), rounds());
  }

  /** The protocol, for a caller that knows no useful bound on the hops and waits for its end. */
  public Protocol search(Flag sources) {
    return new Search(this, sources);
  }

  /** A vertex's list; an empty one if no source reached it. */
  public ProximityList list(Vertex vertex) {
    ProximityList list = vertex.get(lists);
    if (list == null) {
      list = new ProximityList(nearest, vertex.degree(), weights != null);
      vertex.set(lists, list);
    }
    return list;
  }

  /** The weights under which paths are compared. */
  @FunctionalInterface
  public interface Weights extends Serializable {
    /** The weight of a port's edge. */
    double at(Vertex vertex, int port);
  }

  /** Confines a search. */
  @FunctionalInterface
  public interface Confinement extends Serializable {
    /** Whether an entry of so many hops goes on over a port. Fewer hops must not allow less. */
    boolean allows(Vertex vertex, int port, int hops);
  }

  private record Search(SourceDetection detection, Flag starters) implements Protocol {
    @Override
    public void start(Vertex vertex) {
      ProximityList list = detection.list(vertex);
      list.offer(vertex.id(), 0, 0, NONE, 0);
      sendNext(vertex, list);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      ProximityList list = detection.list(vertex);
      Weights weights = detection.weights;
      int round = Math.toIntExact(vertex.round());
      while (inbox.next()) {
        int port = inbox.port();
        if (weights == null) {
          list.offer(inbox.get(SOURCE), inbox.get(HOPS) + 1, 0, port, round);
        } else {
          double weight = inbox.get(WEIGHT) + weights.at(vertex, port);
          list.offer(inbox.get(WEIGHED_SOURCE), inbox.get(WEIGHED_HOPS) + 1, weight, port, round);
        }
      }
      sendNext(vertex, list);
    }

    private void sendNext(Vertex vertex, ProximityList list) {
      int entry = list.nextUnsent();
      if (!goesOn(list, entry) || vertex.round() >= detection.rounds()) {
        return;
      }
      int source = list.source(entry);
      int hops = list.hops(entry);
      Confinement confinement = detection.confinement;
      for (int port = 0; port < vertex.degree(); port++) {
        if (list.isUselessTo(entry, port)
            || (confinement != null && !confinement.allows(vertex, port, hops))) {
          continue;
        }
        if (detection.weights == null) {
          vertex.send(port, PATH).set(SOURCE, source).set(HOPS, hops);
        } else {
          vertex
              .send(port, WEIGHED)
              .set(WEIGHED_SOURCE, source)
              .set(WEIGHED_HOPS, hops)
              .set(WEIGHT, list.weight(entry));
        }
      }
      list.markSent(entry);
      if (goesOn(list, list.nextUnsent())) {
        vertex.stayAwake();
      }
    }

    private boolean goesOn(ProximityList list, int entry) {
      return entry != NONE && list.hops(entry) < detection.maxHops;
    }
  }
}
