package io.lightnet.internal.protocol.partition;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.internal.protocol.clustering.Selection;
import java.io.Serializable;

/** What a tree's node has yet to pass on in a {@link Selection}, or what the leader has counted. */
public final class SelectionCounts implements Serializable {
  private static final long serialVersionUID = 1;

  /** The degree that a group announces when it is successful. */
  public static final int SUCCESS = Integer.MAX_VALUE;

  /** The degree that a group announces when it gives up. */
  public static final int LOW = 0;

  /** An announcement on its way down, or {@link Vertex#NONE}. */
  public int news = NONE;

  /** Links whose stars were marked. */
  public int lost;

  /** Votes given, less those taken back. */
  public int votes;

  /** At the leader, the last degree that it announced, or {@link Vertex#NONE}. */
  int announced = NONE;

  /** Whether there is something to pass up, or at the leader, to decide. */
  public boolean changed;

  public void add(int moreLost, int moreVotes) {
    lost += moreLost;
    votes += moreVotes;
    changed = true;
  }

  /** Forgets the counts, once they are passed on. */
  public void clear() {
    lost = 0;
    votes = 0;
    changed = false;
  }

  /**
   * The leader's step, for a group that began with the given number of links. It announces its
   * degree rounded down to a power of two, so that it seldom has to announce it again.
   */
  public void decide(int links, int threshold) {
    int degree = links - lost;
    int rounded = Integer.highestOneBit(degree);
    // A new degree may change no vote, so the leader must look again unasked.
    changed = degree >= threshold && rounded != announced;
    if (changed) {
      announced = rounded;
      news = rounded;
    } else if (degree < threshold) {
      news = LOW;
    } else if (votes == degree) {
      news = SUCCESS;
    }
  }
}
