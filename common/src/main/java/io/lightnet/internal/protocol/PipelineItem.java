package io.lightnet.internal.protocol;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Vertex;
import java.io.Serializable;
import java.util.function.Consumer;

/** An immutable item that fits one message, for the pipelined protocols. */
public interface PipelineItem extends Serializable {
  /** What the item is about. Upcasts merge items of one key, and replies are routed by it. */
  long key();

  /** Sends the item on a port. */
  void send(Vertex vertex, int port);

  /** Reads an item from the inbox's current message. */
  @FunctionalInterface
  interface Reader<P> extends Serializable {
    /** The item. */
    P read(Inbox inbox);
  }

  /** Gives the items that a vertex starts with. */
  @FunctionalInterface
  interface Source<P> extends Serializable {
    /** Hands them over, in order. */
    void emit(Vertex vertex, Consumer<P> out);
  }

  /** Takes an item that reached a vertex. */
  @FunctionalInterface
  interface Sink<P> extends Serializable {
    /** Takes it. */
    void accept(Vertex vertex, P item);
  }

  /** Decides between two items of one key. It must be a strict order. */
  @FunctionalInterface
  interface Order<P> extends Serializable {
    /** Whether the first item is the better one. */
    boolean beats(P item, P other);
  }
}
