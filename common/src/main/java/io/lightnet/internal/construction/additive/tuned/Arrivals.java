package io.lightnet.internal.construction.additive.tuned;

import static io.lightnet.internal.construction.additive.tuned.SourceSet.WORDS;

import io.lightnet.internal.graph.Bits;
import java.io.Serializable;
import java.util.Arrays;

/**
 * What one vertex knows of a batch's sources: which have reached it, and after how many hops in the
 * spanner. The hops are held by binary digit, each as a {@link SourceSet}, so that one comparison
 * serves 64 sources.
 */
final class Arrivals implements Serializable {
  private static final long serialVersionUID = 1;

  // Where the sets begin in the cells. The digits follow each other, from the lowest.
  static final int IN_GRAPH = 0;
  static final int IN_SPANNER = WORDS;
  private static final int DIGITS = 2 * WORDS;

  /** Room for 15 hops, which most vertices of a social graph never outgrow. */
  private long[] cells = new long[DIGITS + 4 * WORDS];

  private int farthest;

  /**
   * Notes that sources have come in one of the two searches, and leaves the new ones in the set.
   */
  void arrive(int search, long[] sources) {
    for (int word = 0; word < WORDS; word++) {
      sources[word] &= ~cells[search + word];
      cells[search + word] |= sources[word];
    }
  }

  /** Notes the hops of some sources in the spanner, which are no fewer than any earlier ones. */
  void setHops(long[] sources, int hops) {
    farthest = hops;
    int length = DIGITS + Bits.width(hops) * WORDS;
    if (length > cells.length) {
      cells = Arrays.copyOf(cells, length);
    }
    for (int rest = hops; rest != 0; rest &= rest - 1) {
      int digit = DIGITS + Integer.numberOfTrailingZeros(rest) * WORDS;
      for (int word = 0; word < WORDS; word++) {
        cells[digit + word] |= sources[word];
      }
    }
  }

  /** One word of the set of sources that the spanner brings within so many hops. */
  long within(int hops, int word) {
    int digits = hops >= farthest ? 0 : Bits.width(farthest);
    long above = 0;
    for (int digit = 0; digit < digits; digit++) {
      long ones = cells[DIGITS + digit * WORDS + word];
      above = (hops >> digit & 1) == 0 ? above | ones : above & ones;
    }
    return cells[IN_SPANNER + word] & ~above;
  }
}
