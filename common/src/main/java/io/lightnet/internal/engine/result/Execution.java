package io.lightnet.internal.engine.result;

import java.io.Serializable;
import java.util.Arrays;

/**
 * How an engine carried a run out. Unlike the {@link RunSummary}, it may depend on the partitions.
 *
 * @param supersteps the steps in which vertices could send: each protocol's start, and each round
 *     in which a vertex had a turn
 * @param crossingMessages those of the counted messages whose ends lay in different partitions
 * @param largestArcShare the most arcs in one partition over all arcs; 0 without edges
 */
public record Execution(
    int partitions, long supersteps, long crossingMessages, double largestArcShare)
    implements Serializable {
  /** Takes the arcs of each partition. */
  public static Execution of(long[] arcs, long supersteps, long crossingMessages) {
    double largest = (double) Arrays.stream(arcs).max().orElse(0);
    double share = largest / Math.max(1, Arrays.stream(arcs).sum());
    return new Execution(arcs.length, supersteps, crossingMessages, share);
  }
}
