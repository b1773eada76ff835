package io.lightnet.internal.verify;

import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.graph.Rows;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What one verifying task holds.
 *
 * @param share the part of the input that this task answers for
 * @param wholeGraph all of the input, if the verifier asked for it
 * @param subgraph all of the result's edges
 * @param rows all of the result's vertex rows
 * @param seed the seed of any sample
 * @param shareDone hears how much of the check is done, where the verifier knows
 */
public record Evidence(
    GraphPart share,
    @Nullable GraphPart wholeGraph,
    GraphPart subgraph,
    Rows rows,
    long seed,
    DoubleConsumer shareDone) {
  /** Evidence whose check nobody watches. */
  public Evidence(
      GraphPart share, @Nullable GraphPart wholeGraph, GraphPart subgraph, Rows rows, long seed) {
    this(share, wholeGraph, subgraph, rows, seed, done -> {});
  }

  /** This evidence, with somebody who hears how much of the check is done. */
  public Evidence watchedBy(DoubleConsumer watcher) {
    return new Evidence(share, wholeGraph, subgraph, rows, seed, watcher);
  }

  /** The whole input. */
  public GraphPart graph() {
    return Objects.requireNonNull(wholeGraph, "the verifier did not ask for the whole graph");
  }

  /** Whether this task makes the checks that are not split by share; exactly one task does. */
  public boolean isFirstShare() {
    return share.holds(0);
  }

  /** Whether an item, such as a vertex's id, is in the seeded sample of the given fraction. */
  public boolean sampled(long item, double fraction) {
    return Hashing.unit(Hashing.mix(Hashing.mix(0, seed), item)) < fraction;
  }
}
