package io.lightnet.internal.protocol.paths;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.PipelineItem;
import io.lightnet.internal.protocol.PortQueues;
import java.io.Serializable;

/**
 * Carries items along routes that are chosen hop by hop, and queues them where routes meet. Items
 * that differ need different keys.
 */
record ItemRouter<P extends PipelineItem>(
    Flag starters,
    PipelineItem.Source<P> source,
    PipelineItem.Reader<P> reader,
    Stop<P> stop,
    Var<PortQueues<P>> queues)
    implements Protocol {
  /** What a vertex does with an item. */
  @FunctionalInterface
  interface Stop<P extends PipelineItem> extends Serializable {
    /** Handles one that came on a port, or on {@link Vertex#NONE} where it starts. */
    void at(Vertex vertex, P item, int from, PortQueues<P> onward);
  }

  /** Runs until the items of a flag's members have all come to rest. */
  static <P extends PipelineItem> void run(
      Network network,
      Flag senders,
      PipelineItem.Source<P> source,
      PipelineItem.Reader<P> reader,
      Stop<P> stop) {
    try (Scope local = network.scope()) {
      Var<PortQueues<P>> queues = local.newVar();
      network.runUntilQuiet(new ItemRouter<>(senders, source, reader, stop, queues));
    }
  }

  @Override
  public void start(Vertex vertex) {
    PortQueues<P> onward = new PortQueues<>();
    source.emit(vertex, item -> stop.at(vertex, item, NONE, onward));
    vertex.set(queues, onward.flush(vertex) ? onward : null);
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    PortQueues<P> onward = vertex.getOrCreate(queues, PortQueues::new);
    while (inbox.next()) {
      stop.at(vertex, reader.read(inbox), inbox.port(), onward);
    }
    vertex.set(queues, onward.flush(vertex) ? onward : null);
  }
}
