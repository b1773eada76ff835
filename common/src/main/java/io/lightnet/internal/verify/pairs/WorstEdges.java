package io.lightnet.internal.verify.pairs;

import io.lightnet.congest.Vertex;
import io.lightnet.internal.verify.parts.Homes;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.LongStream;

/**
 * The most stretched of some edges. Ratios that agree to seven digits count as equal, so that
 * rounding does not decide, and of equal ones the edges with smaller ids come first.
 */
public final class WorstEdges {
  /** How many are kept. */
  public static final int COUNT = 10;

  /** Two ratios that differ by this share are different floats. */
  private static final double RESOLUTION = 2 * Math.ulp(1f);

  private static final Comparator<Stretched> WORST_FIRST =
      Comparator.comparingDouble((Stretched edge) -> -(float) edge.ratio())
          .thenComparingInt(Stretched::source)
          .thenComparingInt(Stretched::target);

  private final TreeSet<Stretched> edges = new TreeSet<>(WORST_FIRST);

  /** The last of a full list, and until then an edge that is not stretched. */
  private Stretched last = new Stretched(Vertex.NONE, Vertex.NONE, 1);

  /** An edge by its ids, the larger one first. */
  public record Ends(int source, int target) implements Serializable {}

  private record Stretched(int source, int target, double ratio) {}

  /** Takes an edge, unless it is not stretched or enough others are worse. */
  public void offer(int source, int target, double ratio) {
    if ((float) ratio > 1 && (float) ratio >= (float) last.ratio()) {
      edges.add(new Stretched(source, target, ratio));
      if (edges.size() > COUNT) {
        edges.pollLast();
      }
      last = edges.size() == COUNT ? edges.last() : last;
    }
  }

  /** A ratio up to which no edge of a source would be taken. */
  double harmless(int source) {
    return source > last.source() ? last.ratio() : last.ratio() * (1 - RESOLUTION);
  }

  /** The worst edges of all partitions, which all of them must ask for. */
  public List<Ends> overall(Homes homes) {
    long[] words =
        homes.gather(
            edges.stream()
                .flatMapToLong(
                    edge ->
                        LongStream.of(
                            edge.source(), edge.target(), Double.doubleToRawLongBits(edge.ratio())))
                .toArray());
    WorstEdges all = new WorstEdges();
    for (int at = 0; at < words.length; at += 3) {
      all.offer((int) words[at], (int) words[at + 1], Double.longBitsToDouble(words[at + 2]));
    }
    return all.edges.stream().map(edge -> new Ends(edge.source(), edge.target())).toList();
  }
}
