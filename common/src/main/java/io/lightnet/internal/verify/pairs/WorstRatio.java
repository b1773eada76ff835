package io.lightnet.internal.verify.pairs;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.internal.verify.parts.Homes;
import java.util.List;

/** The largest ratio of any pair, which is at least 1, a pair that has it, and the runners-up. */
public final class WorstRatio implements Ratios {
  private final Homes homes;
  private final double slack;
  private final WorstEdges runnersUp = new WorstEdges();
  private double worst = 1;
  private double own = 1;
  private int source = NONE;
  private int target = NONE;

  /**
   * Starts at 1. A pair within a relative slack below the worst so far is still measured, so that
   * rounding cannot make the result depend on the order of the pairs.
   */
  public WorstRatio(Homes homes, double slack) {
    this.homes = homes;
    this.slack = slack;
  }

  @Override
  public double harmless(int from) {
    return Math.min(Double.MAX_VALUE, Math.min(worst * (1 - slack), runnersUp.harmless(from)));
  }

  @Override
  public void accept(int from, int to, double ratio) {
    runnersUp.offer(from, to, ratio);
    if (ratio > own) {
      own = ratio;
      worst = Math.max(worst, ratio);
      source = from;
      target = to;
    }
  }

  @Override
  public void compare() {
    worst = homes.max(worst);
  }

  @Override
  public boolean isDecided() {
    return worst == Double.POSITIVE_INFINITY;
  }

  /** The largest ratio of all partitions, which all of them must ask for. */
  public double overall() {
    return homes.max(worst);
  }

  /** The most stretched pairs of all partitions, which all of them must ask for. */
  public List<WorstEdges.Ends> worstEdges() {
    return runnersUp.overall(homes);
  }

  /** The largest ratio that this partition has measured. */
  public double own() {
    return own;
  }

  /** The source of that pair. */
  public int source() {
    return source;
  }

  /** The target of that pair. */
  public int target() {
    return target;
  }
}
