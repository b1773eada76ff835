package io.lightnet.internal.input.options;

import io.lightnet.BadInputException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What is done between reading an input and building on its graph.
 *
 * @param invertWeights whether weights are strengths, whose reciprocals are the lengths
 * @param largestComponent whether the other components are left out
 * @param directed whether an edge runs only from its source to its target
 * @param distance how far apart points are; null if the user has not said
 * @param dropZones whether the zones of a TNTP network are left out
 */
public record Preparation(
    boolean invertWeights,
    boolean largestComponent,
    boolean directed,
    @Nullable Distance distance,
    boolean dropZones)
    implements Serializable {

  /** Takes the graph as it is. */
  public static final Preparation NONE = new Preparation(false, false, false, null, false);

  /** Refuses a distance for an input that was found to hold edges. */
  public void requireNoDistance(String input, String advice) {
    if (distance != null) {
      throw new BadInputException(
          "--distance measures between points, and " + input + " was read as edges; " + advice);
    }
  }
}
