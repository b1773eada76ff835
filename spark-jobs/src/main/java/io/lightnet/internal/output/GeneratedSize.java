package io.lightnet.internal.output;

import io.lightnet.BadInputException;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.generate.Weighting;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.input.text.Limits;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a generated graph is expected to take, so that one which cannot fit is refused before it is
 * begun.
 *
 * @param weights null for the family's own
 */
public record GeneratedSize(
    Family family, int vertices, double degree, @Nullable Weighting weights) {
  /** The most edges that are generated. */
  public static final long MOST_EDGES = 10_000_000_000L;

  private static final double GIGABYTE = 1L << 30;

  /** What gzip and bzip2 leave of digits, at the most. */
  private static final double COMPRESSED = 0.5;

  /** The expected number of edges. */
  public double edges() {
    return family.expectedEdges(vertices, degree);
  }

  /** The expected size of the file before any compression. */
  public double bytes() {
    int digits = Integer.toString(vertices - 1).length();
    boolean whole =
        weights != null
            ? weights == Weighting.UNIT || weights == Weighting.INTEGER
            : switch (family) {
              case GRID,
                  FAN,
                  GAPPED_FAN,
                  DECOY_FAN,
                  STAR_FAN,
                  LOWER_BOUND,
                  SMALL_WORLD,
                  HYPERBOLIC ->
                  true;
              case GEOMETRIC, RANDOM, POWER_LAW, COMPLETE, BIPARTITE -> false;
            };
    return edges() * (2 * digits + (whole ? 3 : 19) + 3);
  }

  /** Emits the edges for a seed. */
  public void emit(long seed, GraphPart.EdgeConsumer out) {
    family.generate(
        vertices,
        degree,
        seed,
        new IdRanges(vertices, 1),
        0,
        weights == null ? out : weights.before(out, seed));
  }

  /** Refuses a graph past the limits, or one whose points do not fit this JVM's heap. */
  public void requireWithinLimits() {
    if (edges() > MOST_EDGES || vertices > Limits.VERTICES) {
      throw refusal(
          String.format(
              Locale.ROOT,
              "the limits are %,d vertices and %,d edges",
              Limits.VERTICES,
              MOST_EDGES));
    }
    double needed = (double) family.bytesPerVertex() * vertices;
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw refusal(
          String.format(
              Locale.ROOT,
              "making it needs %,.1f GB of memory, where the heap has %,.1f GB; raise LIGHTNET_HEAP",
              needed / GIGABYTE,
              heap / GIGABYTE));
    }
  }

  /** Refuses a graph for which so many free bytes are too few. */
  void requireRoom(long freeBytes, boolean compressed) {
    if (bytes() * (compressed ? COMPRESSED : 1) > freeBytes) {
      throw refusal(
          String.format(Locale.ROOT, "only %,.1f GB are free there", freeBytes / GIGABYTE));
    }
  }

  private BadInputException refusal(String reason) {
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "%s with %,d vertices has an estimated %,.0f edges in %,.1f GB of text, and %s",
            family.label(),
            vertices,
            edges(),
            bytes() / GIGABYTE,
            reason));
  }
}
