package io.lightnet.internal.construction.spanner.paper;

/**
 * A class of edge weights in section 5, with the way in which it is spanned.
 *
 * @param step what spans it
 * @param ceiling its largest weight, as a share of the tour length L
 * @param clusterShare a cluster's largest diameter, as a share of L
 * @param clusterHops a cluster's most visits, in case 2
 * @param clusterCount the most clusters that a component can have
 */
record WeightClass(
    Step step, double ceiling, double clusterShare, long clusterHops, double clusterCount) {
  /** The regimes, under their names in the report. */
  enum Step {
    /** Weights up to L/n: Baswana-Sen on the graph itself. */
    LOWEST("lowest-bucket"),
    /** Weights up to L/n after remark 1: Elkin-Neiman on pieces of the MST. */
    LOW_CLASS("lowest-bucket"),
    /** Elkin-Neiman on many clusters, each of few hops. */
    CASE_2("case-2"),
    /** Elkin-Neiman on few clusters, through the leader. */
    CASE_1("case-1");

    final String phase;

    Step(String phase) {
      this.phase = phase;
    }
  }

  /** The class that holds a share of L of at most 1, with the lowest bucket split up or whole. */
  static WeightClass holding(double share, int n, int k, double epsilon, boolean splitsLowest) {
    if (share <= 1.0 / n && !splitsLowest) {
      return new WeightClass(Step.LOWEST, 1.0 / n, 0, 1, n);
    }
    double base = StrictMath.log1p(epsilon);
    double i = Math.floor(-StrictMath.log(share) / base);
    double ceiling = Math.max(share, Math.min(1, StrictMath.exp(-i * base)));
    double clusterShare = epsilon * ceiling;
    if (share <= 1.0 / n) {
      return new WeightClass(Step.LOW_CLASS, ceiling, clusterShare, 0, n);
    }
    double timeCells = 1 / clusterShare;
    if (timeCells < StrictMath.pow(n, k / (2.0 * k + 1))) {
      return new WeightClass(Step.CASE_1, ceiling, clusterShare, 0, Math.min(n, timeCells + 2));
    }
    long hops = Math.max(1, (long) Math.ceil(clusterShare * n));
    double count = Math.min(n, timeCells + 2.0 * n / hops + 2);
    return new WeightClass(Step.CASE_2, ceiling, clusterShare, hops, count);
  }
}
