package io.lightnet.internal.generate;

import io.lightnet.BadInputException;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Weights in place of a family's own. Each depends on the seed and on its edge's ends alone. */
public enum Weighting {
  /** 1. */
  UNIT,
  /** Uniform in (0, 1]. */
  UNIFORM,
  /** Whole numbers from 1 to 100, so that many are equal. */
  INTEGER,
  /** Exponential with mean 1. */
  EXPONENTIAL,
  /** From 1 to a million, with as many in each decade. */
  LOG_UNIFORM;

  /** The name on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** All names. */
  public static List<String> labels() {
    return Arrays.stream(values()).map(Weighting::label).toList();
  }

  /** Looks a name up, or says which there are. */
  public static Weighting named(String name) {
    if (!labels().contains(name)) {
      throw new BadInputException(
          "--weights must be one of " + String.join(", ", labels()) + ", not '" + name + "'");
    }
    return values()[labels().indexOf(name)];
  }

  /** Passes edges on with these weights. */
  public GraphPart.EdgeConsumer before(GraphPart.EdgeConsumer out, long seed) {
    long key = Hashing.mix(Hashing.mix(1, seed), label().hashCode());
    return (u, v, own) ->
        out.accept(u, v, at(1 - Hashing.unit(Hashing.mix(Hashing.mix(key, u), v))));
  }

  /** The weight for a number that is uniform in (0, 1]. */
  private double at(double uniform) {
    return switch (this) {
      case UNIT -> 1;
      case UNIFORM -> uniform;
      case INTEGER -> Math.ceil(100 * uniform);
      case EXPONENTIAL -> Math.abs(StrictMath.log(uniform));
      case LOG_UNIFORM -> StrictMath.pow(10, 6 * uniform);
    };
  }
}
