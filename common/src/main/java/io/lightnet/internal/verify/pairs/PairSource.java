package io.lightnet.internal.verify.pairs;

import org.jspecify.annotations.Nullable;

/** A vertex with those of its pairs that are still open. */
final class PairSource {
  final int id;

  // For each pair: the other end, the weight, and if there are hubs the shortest path through one.
  final int[] targets;
  final double[] weights;
  private final double @Nullable [] throughHubs;

  /** The open pairs come first. */
  int open;

  /** Whether the search that serves all pairs has been made with every list that it needs. */
  boolean sharedDone;

  /** The tries that have missed a list. */
  int misses;

  PairSource(int id, int[] targets, double[] weights, double @Nullable [] throughHubs) {
    this.id = id;
    this.targets = targets;
    this.weights = weights;
    this.throughHubs = throughHubs;
    open = targets.length;
  }

  /** A copy of a source that is new. */
  PairSource copy() {
    return new PairSource(
        id, targets.clone(), weights.clone(), throughHubs == null ? null : throughHubs.clone());
  }

  /** The length of a path that needs no search, or infinity. */
  double known(int pair) {
    return throughHubs == null ? Double.POSITIVE_INFINITY : throughHubs[pair];
  }

  /** Moves a pair that stays open to an earlier place. */
  void keep(int pair, int place) {
    targets[place] = targets[pair];
    weights[place] = weights[pair];
    if (throughHubs != null) {
      throughHubs[place] = throughHubs[pair];
    }
  }
}
