package io.lightnet.internal.protocol;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.io.Serializable;

/**
 * Buys paths that a {@link SourceDetection} found, all at once, by playing it backwards.
 *
 * <p>Source: Censor-Hillel, Paz and Ravid, lemma 11. An order crosses the edge on which its entry
 * came, as many rounds after the start as the entry came before the end. No two entries came on one
 * edge in one round, so no two orders meet; and a parent had its entry before it sent it, so an
 * order is never late. Cost: exactly the rounds of the detection.
 *
 * @param orders each vertex's waiting orders, as departure and entry in one number
 * @param buyers the vertices that have any
 */
public record ReverseReplay(
    SourceDetection detection, Var<LongHeapPriorityQueue> orders, Flag buyers)
    implements Serializable {
  private static final MessageType BUY = new MessageType(0);
  private static final IntField SOURCE = BUY.intField();

  /** Sets up the replay of a detection that ran on its fixed schedule. */
  public static ReverseReplay of(Network network, SourceDetection detection) {
    return new ReverseReplay(detection, network.newVar(), network.newFlag());
  }

  /** Orders the path from a vertex to a source on its list. */
  public void order(Vertex vertex, int source) {
    if (source != vertex.id()) {
      ProximityList list = detection.list(vertex);
      int entry = list.find(source);
      long departure = detection.rounds() - list.arrival(entry);
      vertex
          .getOrCreate(orders, LongHeapPriorityQueue::new)
          .enqueue(departure << (Integer.SIZE - 1) | entry);
      vertex.set(buyers, true);
    }
  }

  /** Orders the paths from a vertex to all sources on its list. */
  public void orderAll(Vertex vertex) {
    ProximityList list = detection.list(vertex);
    for (int entry = 0; entry < list.size(); entry++) {
      order(vertex, list.source(entry));
    }
  }

  /** Adds the edges of the ordered paths to a set, at one end. */
  public void buy(Network network, PortSet edges) {
    network.runExactly(new Replay(this, buyers, edges), detection.rounds());
  }

  private static long departure(long order) {
    return order >>> (Integer.SIZE - 1);
  }

  private static int entry(long order) {
    return (int) (order & Integer.MAX_VALUE);
  }

  private record Replay(ReverseReplay replay, Flag starters, PortSet edges) implements Protocol {
    @Override
    public void start(Vertex vertex) {
      sendDue(vertex);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      while (inbox.next()) {
        replay.order(vertex, inbox.get(SOURCE));
      }
      sendDue(vertex);
    }

    private void sendDue(Vertex vertex) {
      LongHeapPriorityQueue waiting = vertex.get(replay.orders);
      if (waiting == null) {
        return;
      }
      ProximityList list = replay.detection.list(vertex);
      int previous = Vertex.NONE;
      while (!waiting.isEmpty() && departure(waiting.firstLong()) == vertex.round()) {
        int entry = entry(waiting.dequeueLong());
        if (entry != previous) {
          vertex.add(edges, list.parent(entry));
          vertex.send(list.parent(entry), BUY).set(SOURCE, list.source(entry));
        }
        previous = entry;
      }
      if (waiting.isEmpty()) {
        vertex.set(replay.orders, null);
      } else {
        vertex.wakeAt(departure(waiting.firstLong()));
      }
    }
  }
}
