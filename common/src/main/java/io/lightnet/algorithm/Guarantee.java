package io.lightnet.algorithm;

import java.io.Serializable;

/** The promise that a distance d in the graph is at most {@code stretch * d + additive}. */
public record Guarantee(double stretch, double additive) implements Serializable {
  /** A promise without an additive term. */
  public static Guarantee ofStretch(double stretch) {
    return new Guarantee(stretch, 0);
  }
}
