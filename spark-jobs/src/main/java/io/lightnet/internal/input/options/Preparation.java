package io.lightnet.internal.input.options;

import java.io.Serializable;

/**
 * What is done to a graph between reading it and building on it.
 *
 * @param invertWeights whether weights are strengths, whose reciprocals are the lengths
 * @param largestComponent whether the other components are left out
 */
public record Preparation(boolean invertWeights, boolean largestComponent) implements Serializable {
  /** Takes the graph as it is. */
  public static final Preparation NONE = new Preparation(false, false);
}
