package io.lightnet.internal.protocol.witness;

import io.lightnet.congest.Network;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.sync.Aggregates;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/**
 * What the filter has to know of the graph. A <i>tie</i> is a port with the weight of the one
 * before it, and a <i>run</i> is a vertex's ports of one weight.
 *
 * @param lightest no edge but a vertex's first is lighter
 * @param commonestTie the weight of about the longest run; 0 if there is none, and infinity if any
 *     weight is {@linkplain WeightUnit#isExtreme extreme}
 * @param tiedHubs the number of hubs at which most ports are ties. The spanner keeps such hubs
 * @param firstRun the lightest weight of a run of {@link #runForWaves}, or less; infinity if none
 */
public record GraphProfile(
    int vertexCount,
    long edgeCount,
    double largestDegree,
    long ties,
    double lightest,
    double heaviest,
    double commonestTie,
    long tiedHubs,
    double firstRun) {

  /** Takes one aggregate, and a second if there are long runs. */
  public static GraphProfile of(Network network) {
    int n = network.vertexCount();
    Aggregates first = new Aggregates();
    LongSupplier arcs = first.sum(null, Vertex::degree);
    DoubleSupplier largest = first.max(null, Vertex::degree);
    LongSupplier ties = first.sum(null, GraphProfile::ties);
    DoubleSupplier lightest =
        first.min(null, v -> v.degree() > 1 ? v.weight(1) : Double.POSITIVE_INFINITY);
    DoubleSupplier heaviest = first.max(null, v -> v.degree() > 0 ? v.weight(v.degree() - 1) : 0);
    DoubleSupplier run = first.max(null, GraphProfile::longestRun);
    first.run(network);

    double hubDegree = Tuning.HUB_DEGREE * arcs.getAsLong() / Math.max(1, n);
    LongSupplier tiedHubs = () -> 0;
    DoubleSupplier firstRun = () -> Double.POSITIVE_INFINITY;
    if (Run.length(run.getAsDouble()) >= Tuning.LONG_RUN) {
      Aggregates second = new Aggregates();
      tiedHubs = second.sum(null, v -> v.degree() > hubDegree && 2 * ties(v) > v.degree() ? 1 : 0);
      firstRun = second.min(null, vertex -> nextRun(vertex, Tuning.LONG_RUN, -1));
      second.run(network);
    }
    return new GraphProfile(
        n,
        arcs.getAsLong() / 2,
        largest.getAsDouble(),
        ties.getAsLong(),
        lightest.getAsDouble(),
        heaviest.getAsDouble(),
        Run.weight(run.getAsDouble()),
        tiedHubs.getAsLong(),
        areMany(ties.getAsLong(), arcs.getAsLong() / 2) ? 0 : firstRun.getAsDouble());
  }

  /** The unit for the commonest ties. */
  public WeightUnit unit() {
    return WeightUnit.forTiesAt(commonestTie);
  }

  /** Whether the weights may be measured in any unit but 1. */
  public boolean allowsUnits() {
    return !WeightUnit.isExtreme(commonestTie);
  }

  /** The average degree. */
  public double averageDegree() {
    return 2.0 * edgeCount / Math.max(1, vertexCount);
  }

  /** Whether any vertex is a {@linkplain Tuning#HUB_DEGREE hub}. */
  boolean hasHubs() {
    return largestDegree > Tuning.HUB_DEGREE * averageDegree();
  }

  /** Whether ties are common all over the graph, as they are without weights. */
  public boolean hasManyTies() {
    return areMany(ties, edgeCount);
  }

  /** A slice with a run of this length has to be counted, since it may need waves. */
  public int runForWaves() {
    return hasManyTies() ? Tuning.SHORT_RUN : Tuning.LONG_RUN;
  }

  /** The weight of a vertex's first run of some length above a weight, or infinity. */
  public static double nextRun(Vertex vertex, int length, double above) {
    for (int port = length - 1; port < vertex.degree(); port++) {
      double weight = vertex.weight(port);
      if (weight > above && weight == vertex.weight(port - (length - 1))) {
        return weight;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static boolean areMany(long ties, long edgeCount) {
    return ties > Tuning.MANY_TIES * edgeCount;
  }

  private static long ties(Vertex vertex) {
    long ties = 0;
    for (int port = 1; port < vertex.degree(); port++) {
      ties += vertex.weight(port) == vertex.weight(port - 1) ? 1 : 0;
    }
    return ties;
  }

  private static double longestRun(Vertex vertex) {
    double longest = Run.NONE;
    for (int port = 0, end; port < vertex.degree(); port = end) {
      double weight = vertex.weight(port);
      end = port + 1;
      while (end < vertex.degree() && vertex.weight(end) == weight) {
        end++;
      }
      if (end - port > 1 || WeightUnit.isExtreme(weight)) {
        longest = Math.max(longest, Run.of(end - port, weight));
      }
    }
    return longest;
  }

  /**
   * A run as one double that is larger for a longer run: its weight, times a power of two that says
   * which of a few classes its length is in. An extreme weight beats every run.
   */
  private static final class Run {
    static final double NONE = 0;

    /** The classes lie so many powers of two apart, which is the range of the other weights. */
    private static final int SPACING = 2 * WeightUnit.EXTREME_EXPONENT;

    private static final int CLASSES = 8;

    static double of(int length, double weight) {
      if (WeightUnit.isExtreme(weight)) {
        return Double.POSITIVE_INFINITY;
      }
      int lengthClass = Math.min(CLASSES, Bits.width(length) - 1);
      // Zeros need no unit, and stand in for the lightest weight that is not extreme.
      return Math.scalb(Math.max(weight, WeightUnit.LIGHTEST), shift(lengthClass));
    }

    /** Its length, rounded down to a power of two of at most 2^8; an extreme weight has that. */
    static int length(double run) {
      return run <= NONE ? 0 : 1 << lengthClass(run);
    }

    static double weight(double run) {
      return run <= NONE ? 0 : Math.scalb(run, -shift(lengthClass(run)));
    }

    private static int shift(int lengthClass) {
      return (lengthClass - CLASSES / 2) * SPACING;
    }

    private static int lengthClass(double run) {
      int exponent = Math.getExponent(run) + WeightUnit.EXTREME_EXPONENT;
      return Math.min(CLASSES, Math.floorDiv(exponent, SPACING) + CLASSES / 2);
    }
  }
}
