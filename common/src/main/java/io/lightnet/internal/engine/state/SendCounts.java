package io.lightnet.internal.engine.state;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/**
 * The messages sent on each arc of a partition. An arc has 16 bits of its own, which keeps the
 * counts of a vertex in one cache line, and only the few arcs that outgrow them have more.
 */
public final class SendCounts {
  private char[] low;
  private Int2IntOpenHashMap carries = new Int2IntOpenHashMap();

  SendCounts(int arcs) {
    low = new char[arcs];
  }

  void add(int arc) {
    if (++low[arc] == 0) {
      carries.addTo(arc, 1);
    }
  }

  long of(int arc) {
    return (carries.isEmpty() ? 0 : (long) carries.get(arc) << Character.SIZE) | low[arc];
  }

  /** Writes the counts. */
  public void save(ObjectOutputStream out) throws IOException {
    out.writeObject(low);
    out.writeObject(carries);
  }

  /** Reads what {@link #save} wrote. */
  public void restore(ObjectInputStream in) throws IOException, ClassNotFoundException {
    low = (char[]) in.readObject();
    carries = (Int2IntOpenHashMap) in.readObject();
  }
}
