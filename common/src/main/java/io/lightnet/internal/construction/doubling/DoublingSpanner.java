package io.lightnet.internal.construction.doubling;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.PathOptions;
import io.lightnet.internal.construction.Spanner;
import io.lightnet.internal.construction.doubling.paper.NetPaths;
import io.lightnet.internal.construction.doubling.paper.Scales;
import io.lightnet.internal.construction.doubling.tuned.FilterFirst;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.paths.Labels;
import io.lightnet.internal.protocol.paths.Net;
import io.lightnet.internal.protocol.paths.PathMethod;
import io.lightnet.internal.protocol.witness.Effort;
import io.lightnet.internal.protocol.witness.schedule.FilteredSpanner;

/**
 * A spanner of stretch 1+epsilon for any graph. For doubling dimension d, its lightness and its
 * edges for each vertex are epsilon^-O(d) log n.
 *
 * <p>Source: Elkin, Filtser and Neiman, section 7. Cost: for each scale of weights, a net and
 * bounded explorations from all of its points.
 *
 * @param tuned whether {@link FilterFirst} builds it, in place of the paper's steps
 */
public record DoublingSpanner(double epsilon, boolean tuned, PathMethod method) implements Spanner {
  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "doubling-spanner",
          "stretch 1+epsilon, sparse and light where the doubling dimension is low",
          "Elkin, Filtser and Neiman, section 7",
          CommonOptions.EPSILON,
          CommonOptions.VARIANT,
          PathOptions.PATHS);
    }

    @Override
    public DoublingSpanner create(Arguments arguments) {
      return new DoublingSpanner(
          arguments.get(CommonOptions.EPSILON),
          CommonOptions.tuned(arguments),
          PathOptions.method(arguments));
    }
  }

  /** The labels that all vertices together may hold in the paper's variant: about a gigabyte. */
  private static final int LABEL_BUDGET = 1 << 24;

  /** Each vertex has room for so many, whatever the budget. */
  private static final int LEAST_CAPACITY = 64;

  /**
   * The tuned variant needs labels only in its fallback, so they must not be why a run is refused.
   * These fit into the smallest heap.
   */
  private static final int TUNED_LABEL_BUDGET = 1 << 20;

  /** A vertex in the plane lists the net points at its own edges, and so about its degree. */
  private static final int TUNED_LEAST_CAPACITY = 16;

  @Override
  public double stretch() {
    return 1 + epsilon;
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    double labels = Labels.FIRST_BYTES + (double) Labels.BYTES * capacity(vertexCount);
    double cells = 2.0 * (Integer.BYTES + Long.BYTES) * edgeCount;
    double scales =
        (150 + Net.BYTES + labels) * vertexCount + cells + method.stateBytes(vertexCount);
    return Math.max(
        scales,
        tuned ? FilteredSpanner.bytes(vertexCount, edgeCount, stretch(), Effort.NORMAL) : 0);
  }

  @Override
  public String memoryAdvice() {
    return "use light-spanner --k 1, which has the same stretch and less state";
  }

  @Override
  public Outcome build(Network network) {
    int capacity = capacity(network.vertexCount());
    return tuned
        ? new FilterFirst(epsilon, method, capacity).build(network)
        : new Scales(new NetPaths(epsilon), method).build(network, capacity);
  }

  @Override
  public RoundBound roundBound() {
    return PathOptions.roundBound(method);
  }

  private int capacity(int vertexCount) {
    int share = (tuned ? TUNED_LABEL_BUDGET : LABEL_BUDGET) / Math.max(1, vertexCount);
    return Math.min(vertexCount, Math.max(tuned ? TUNED_LEAST_CAPACITY : LEAST_CAPACITY, share));
  }
}
