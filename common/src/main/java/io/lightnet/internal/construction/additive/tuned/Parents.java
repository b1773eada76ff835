package io.lightnet.internal.construction.additive.tuned;

import static io.lightnet.internal.construction.additive.tuned.SourceSet.WORDS;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import java.io.Serializable;
import java.util.Arrays;

/** For some of a batch's sources, the port at which one vertex's shortest path to each begins. */
final class Parents implements Serializable {
  private static final long serialVersionUID = 1;

  /** An entry is a {@link SourceSet}, and then its port. */
  private static final int ENTRY = WORDS + 1;

  private long[] entries = new long[0];

  /**
   * Gives the current message's port to the sources that are in it, and takes them from the set.
   */
  void claim(Inbox inbox, long[] unclaimed) {
    int entry = -1;
    for (int word = 0; word < WORDS; word++) {
      long claimed = unclaimed[word] & SourceSet.read(inbox, word);
      if (claimed != 0) {
        entry = entry < 0 ? entryOf(inbox.port()) : entry;
        entries[entry + word] |= claimed;
        unclaimed[word] &= ~claimed;
      }
    }
  }

  /** Passes orders on to the parents, each source only once, and buys the edges that they cross. */
  void order(Vertex vertex, long[] sources, PortSet spanner) {
    long[] share = new long[WORDS];
    for (int entry = 0; entry < entries.length; entry += ENTRY) {
      for (int word = 0; word < WORDS; word++) {
        share[word] = sources[word] & entries[entry + word];
        entries[entry + word] &= ~share[word];
      }
      if (!SourceSet.isEmpty(share)) {
        int port = (int) entries[entry + WORDS];
        vertex.add(spanner, port);
        SourceSet.send(vertex, port, share);
      }
    }
  }

  private int entryOf(int port) {
    int entry = 0;
    while (entry < entries.length && entries[entry + WORDS] != port) {
      entry += ENTRY;
    }
    if (entry == entries.length) {
      entries = Arrays.copyOf(entries, entry + ENTRY);
      entries[entry + WORDS] = port;
    }
    return entry;
  }
}
