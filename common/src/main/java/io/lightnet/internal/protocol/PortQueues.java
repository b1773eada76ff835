package io.lightnet.internal.protocol;

import io.lightnet.congest.Vertex;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import java.io.Serializable;
import java.util.TreeMap;

/** The items that wait at one vertex for their ports. Each port takes the smallest key first. */
public final class PortQueues<P extends PipelineItem> implements Serializable {
  private static final long serialVersionUID = 1;

  private final Int2ObjectLinkedOpenHashMap<TreeMap<Long, P>> waiting =
      new Int2ObjectLinkedOpenHashMap<>(1);

  /** Queues an item, in place of one with the same key that still waits for this port. */
  public void put(int port, P item) {
    waiting.computeIfAbsent(port, unused -> new TreeMap<>()).put(item.key(), item);
  }

  /** Sends one item on each free port, stays awake for the rest, and says whether any is left. */
  public boolean flush(Vertex vertex) {
    for (var ports = waiting.int2ObjectEntrySet().fastIterator(); ports.hasNext(); ) {
      var queue = ports.next();
      if (!vertex.hasSent(queue.getIntKey())) {
        queue.getValue().pollFirstEntry().getValue().send(vertex, queue.getIntKey());
      }
      if (queue.getValue().isEmpty()) {
        ports.remove();
      }
    }
    if (!waiting.isEmpty()) {
      vertex.stayAwake();
    }
    return !waiting.isEmpty();
  }
}
