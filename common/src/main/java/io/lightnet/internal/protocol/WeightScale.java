package io.lightnet.internal.protocol;

import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.Vertex;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The scale on which weights are put into classes.
 *
 * @param unit a length that each component knows, such as its tour's, so that all components go
 *     through the same classes; null if weights stand for themselves
 */
public record WeightScale(@Nullable DoubleVar unit) implements Serializable {
  /** Weights as they are. */
  public static final WeightScale ABSOLUTE = new WeightScale(null);

  /** An edge's weight as a share of the unit; infinite if that is 0. */
  public double share(Vertex vertex, int port) {
    double length = length(vertex, 1);
    return length > 0 ? vertex.weight(port) / length : Double.POSITIVE_INFINITY;
  }

  /** The length at a vertex that a share stands for. */
  public double length(Vertex vertex, double share) {
    return unit == null ? share : share * vertex.get(unit);
  }
}
