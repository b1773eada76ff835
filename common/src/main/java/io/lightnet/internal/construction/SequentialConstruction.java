package io.lightnet.internal.construction;

import io.lightnet.algorithm.RoundBound;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Shards;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A construction outside the model, which serves as a baseline: it has no engine and no rounds. */
public interface SequentialConstruction extends Buildable {
  /** Returns the result's edges, and now and then tells what share of the work is done. */
  EdgeList build(Shards<GraphPart> graph, long edgeCount, DoubleConsumer shareDone);

  /** Builds on a whole graph in the calling thread. */
  default GraphPart build(GraphPart graph) {
    return build(graph, share -> {});
  }

  /** The same, for someone who hears how much is done. */
  default GraphPart build(GraphPart graph, DoubleConsumer shareDone) {
    return build(new Shards.Single<>(graph), graph.arcCount() / 2, shareDone)
        .toGraph(graph.vertexCount());
  }

  @Override
  default @Nullable RoundBound roundBound() {
    return null;
  }

  @Override
  default boolean needsUnitWeights() {
    return false;
  }

  @Override
  default boolean hasRounds() {
    return false;
  }

  @Override
  default <R> R runOn(Runner<R> runner) {
    return runner.sequential(this);
  }
}
