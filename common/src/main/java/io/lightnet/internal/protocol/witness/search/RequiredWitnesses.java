package io.lightnet.internal.protocol.witness.search;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.witness.EdgeOrder;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.sync.Synchronizer;

/**
 * The last test of an edge where some edges are required: a {@link TwoSidedSearch} among those,
 * which no hub, quota or clock stops. The filter's own tests may miss a witness. This one does not,
 * so nothing is added to required edges that are a spanner already.
 *
 * <p>The edges are tested in batches, whose size follows the messages that a search has taken so
 * far.
 *
 * <p>Cost: for each batch a barrier and the hops of the longest search, and for each edge at most a
 * search of all required edges.
 */
public final class RequiredWitnesses {

  /** So few searches fit into memory even if each of them reaches all vertices. */
  private static final double FIRST_BATCH = 16;

  /** The searches of a larger batch may be larger too, so a batch grows by no more than this. */
  private static final double GROWTH = 4;

  /**
   * A batch is to take this many messages for each vertex. Each leaves a visit of 24 bytes, so that
   * all take less than the sketches.
   */
  private static final double MESSAGES_PER_VERTEX = 8;

  /** A small graph's batches may take this many, which is 24 MB. */
  private static final double LEAST_MESSAGES = 1e6;

  private static final TwoSidedSearch.Limits UNLIMITED =
      new TwoSidedSearch.Limits(
          Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, Double.POSITIVE_INFINITY, false);

  private final PartialSpanner required;
  private final EdgeSet open;
  private final SearchState state;
  private double batchSize = FIRST_BATCH;
  private long messages;

  /** Makes its variables, to search among some edges. */
  public RequiredWitnesses(Network network, PartialSpanner required) {
    this.required = required;
    open = EdgeSet.empty(network);
    state = new SearchState(network);
  }

  /** Drops those of the owners' edges that have a witness among the required ones. */
  public void dropWitnessed(Network network, EdgeSet edges) {
    long count = edges.count(network);
    if (count == 0) {
      return;
    }
    // The lambdas are serialized, so they must capture these copies and not this object.
    EdgeSet tested = open;
    LongVar received = state.messages();
    edges.atBothEnds(network, tested::add);
    for (double from = 0; from < 1; ) {
      double to = Math.min(1, from + batchSize / count);
      long total =
          Synchronizer.of(network)
              .runAndSum(
                  new TwoSidedSearch(
                      required, open, new Batch(open, edges, from, to), UNLIMITED, state),
                  vertex -> vertex.get(received));
      state.forget(network);
      double searches = (to - from) * count;
      double budget = Math.max(LEAST_MESSAGES, MESSAGES_PER_VERTEX * network.vertexCount());
      double fitting = searches * budget / (total - messages + 1);
      batchSize = Math.max(FIRST_BATCH, Math.min(fitting, Math.max(batchSize, GROWTH * searches)));
      messages = total;
      from = to;
    }
    open.clear(network);
  }

  /** The open edges whose hash lies in a range. */
  private record Batch(EdgeSet open, EdgeSet survivors, double from, double to)
      implements TwoSidedSearch.Purpose {

    @Override
    public Flag starters() {
      return open.holders();
    }

    @Override
    public boolean begins(Vertex vertex, int port) {
      // The filter rations its own searches by the hash with the salt 0.
      double draw = Hashing.unit(Hashing.mix(-1, EdgeOrder.hash(vertex, port)));
      return draw >= from && draw < to;
    }

    /** No edge comes before another, so no search crosses an open one. */
    @Override
    public long key(Vertex vertex, int port) {
      return 0;
    }

    @Override
    public void found(Vertex vertex, int port, int finding, boolean first) {
      survivors.remove(vertex, port);
    }
  }
}
