package io.lightnet.internal.verify;

import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.verify.parts.Work;
import java.io.Serializable;
import java.util.function.DoubleSupplier;

/**
 * How much of a result is checked, where checking all of it takes more than near-linear time.
 *
 * @param wanted the fraction of the vertices to check, if the budget allows
 * @param budget the most {@link Work}; it may be infinite
 * @param seed decides the sample
 */
public record Sampling(double wanted, double budget, long seed) implements Serializable {
  /** Everything, whatever it costs. */
  public static Sampling exact(long seed) {
    return new Sampling(1, Double.POSITIVE_INFINITY, seed);
  }

  /** The fraction to check. The work of an exact check is asked for only where it matters. */
  double fraction(DoubleSupplier work) {
    return Double.isFinite(budget) ? Math.min(wanted, budget / work.getAsDouble()) : wanted;
  }

  /** Whether a vertex is in the sample of a fraction. */
  boolean holds(int id, double fraction) {
    return fraction >= 1 || Hashing.unit(Hashing.mix(Hashing.mix(0, seed), id)) < fraction;
  }

  /** One of a series of vertices that are drawn with replacement. */
  int draw(int number, int vertexCount) {
    return Math.floorMod(Hashing.mix(seed, number), vertexCount);
  }
}
