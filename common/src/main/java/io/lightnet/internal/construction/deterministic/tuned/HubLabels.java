package io.lightnet.internal.construction.deterministic.tuned;

import io.lightnet.congest.MessageType;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The hubs that one vertex reaches in the spanner so far. A hub is a vertex's degree and id in one
 * number, so larger is better.
 *
 * <p>The <i>labels</i> are the hubs that are among the best {@link #WIDTH} within some number of
 * hops, and only they are passed on. The vertex remembers every hub that it has heard of.
 */
final class HubLabels implements Serializable {
  /** The labels that fit into one message. */
  static final int WIDTH = MessageType.MAX_WORDS;

  /** Fills a message that has fewer hubs. No end of an edge has degree 0. */
  static final long NO_HUB = 0;

  private static final long serialVersionUID = 1;

  private final IntOpenHashSet heard = new IntOpenHashSet(WIDTH);

  // The labels, best first.
  private long[] hubs = new long[WIDTH + 1];
  private byte[] hops = new byte[WIDTH + 1];
  private boolean[] sent = new boolean[WIDTH + 1];
  private int size;

  HubLabels(long self) {
    hear(self);
    offer(self, 0);
  }

  static long hub(int degree, int id) {
    return (long) degree << Integer.SIZE | id;
  }

  void hear(long hub) {
    heard.add((int) hub);
  }

  boolean hasHeard(long hub) {
    return heard.contains((int) hub);
  }

  /** Makes a hub a label, unless it is known to be as near, or enough better ones are. */
  void offer(long hub, int distance) {
    int place = 0;
    while (place < size && hubs[place] > hub) {
      place++;
    }
    boolean known = place < size && hubs[place] == hub;
    if ((known && hops[place] <= distance) || isOutranked(place, distance)) {
      return;
    }
    if (!known) {
      makeRoom(place);
    }
    put(place, hub, distance, false);
    int kept = place + 1;
    for (int label = kept; label < size; label++) {
      if (!isOutranked(kept, hops[label])) {
        put(kept++, hubs[label], hops[label], sent[label]);
      }
    }
    size = kept;
  }

  /** The best labels. */
  long[] best() {
    return Arrays.copyOf(hubs, Math.min(size, WIDTH));
  }

  /** The labels at a distance that were not sent yet, which count as sent from now on. */
  long[] takeUnsent(int distance) {
    long[] unsent = new long[WIDTH];
    int count = 0;
    for (int label = 0; label < size; label++) {
      if (hops[label] == distance && !sent[label]) {
        sent[label] = true;
        unsent[count++] = hubs[label];
      }
    }
    return Arrays.copyOf(unsent, count);
  }

  boolean hasUnsent() {
    for (int label = 0; label < size; label++) {
      if (!sent[label]) {
        return true;
      }
    }
    return false;
  }

  /** Has all labels sent again, for a new neighbour in the spanner. */
  void resend() {
    Arrays.fill(sent, false);
  }

  private boolean isOutranked(int place, int distance) {
    int better = 0;
    for (int label = 0; label < place; label++) {
      better += hops[label] <= distance ? 1 : 0;
    }
    return better >= WIDTH;
  }

  private void makeRoom(int place) {
    if (size == hubs.length) {
      hubs = Arrays.copyOf(hubs, size + WIDTH);
      hops = Arrays.copyOf(hops, size + WIDTH);
      sent = Arrays.copyOf(sent, size + WIDTH);
    }
    for (int label = size++; label > place; label--) {
      put(label, hubs[label - 1], hops[label - 1], sent[label - 1]);
    }
  }

  private void put(int label, long hub, int distance, boolean wasSent) {
    hubs[label] = hub;
    hops[label] = (byte) distance;
    sent[label] = wasSent;
  }
}
