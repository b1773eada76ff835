package io.lightnet.internal.construction.greedy;

import io.lightnet.internal.graph.LocalityOrder;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * A numbering under which neighbours lie close in memory. Each part's vertices are permuted within
 * its own range of ids.
 */
public record VertexOrder(int[] idAt, int[] placeOf) implements Serializable {
  /** Joins the {@link LocalityOrder} of each part, given in order. */
  public static VertexOrder of(List<int[]> orders) {
    int[] idAt = orders.stream().flatMapToInt(Arrays::stream).toArray();
    return new VertexOrder(idAt, LocalityOrder.placesOf(idAt));
  }
}
