package io.lightnet.internal.protocol.sparse;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.PipelineItem;
import io.lightnet.internal.protocol.Upcast;
import java.io.Serializable;

/** A partition of the vertices, and a way for the members of each cluster to agree. */
public interface Clusters extends Serializable {
  /** The name of a vertex's cluster. */
  int name(Vertex vertex);

  /**
   * Gives each member, for each key that it proposed, the best proposal of that key in its cluster.
   * A member proposes a key at most once.
   *
   * @param topics the most keys of one cluster
   * @return no fewer than the keys of all clusters
   */
  <P extends PipelineItem> long agree(
      Network network,
      Flag members,
      long topics,
      PipelineItem.Source<P> proposals,
      PipelineItem.Reader<P> reader,
      PipelineItem.Order<P> order,
      PipelineItem.Sink<P> sink);

  /** No fewer than the clusters to which one cluster has edges. */
  long mostNeighbours();

  /** The key of a topic within a vertex's cluster. */
  default long key(Vertex vertex, int topic) {
    return (long) name(vertex) << Integer.SIZE | topic;
  }

  /** The cluster that a key belongs to. */
  static int nameIn(long key) {
    return (int) (key >>> Integer.SIZE);
  }

  /** Clusters that agree by an upcast along a route, and its downcast. */
  interface Routed extends Clusters, Upcast.Route {
    /** The most hops of a route. */
    long hops();

    /** The most clusters whose routes share an edge. */
    default long overlap() {
      return 1;
    }

    @Override
    default <P extends PipelineItem> long agree(
        Network network,
        Flag members,
        long topics,
        PipelineItem.Source<P> proposals,
        PipelineItem.Reader<P> reader,
        PipelineItem.Order<P> order,
        PipelineItem.Sink<P> sink) {
      try (Scope local = network.scope()) {
        Upcast<P> upcast =
            Upcast.run(local, this, hops(), overlap() * topics, members, proposals, reader, order);
        upcast.answer(network, (root, best) -> best, reader, sink);
        return upcast.keys();
      }
    }
  }

  /** Every vertex is a cluster, so agreeing takes no round. */
  record Singletons() implements Clusters {
    @Override
    public int name(Vertex vertex) {
      return vertex.id();
    }

    @Override
    public long mostNeighbours() {
      return Integer.MAX_VALUE;
    }

    @Override
    public <P extends PipelineItem> long agree(
        Network network,
        Flag members,
        long topics,
        PipelineItem.Source<P> proposals,
        PipelineItem.Reader<P> reader,
        PipelineItem.Order<P> order,
        PipelineItem.Sink<P> sink) {
      network.forEach(members, v -> proposals.emit(v, proposal -> sink.accept(v, proposal)));
      return Long.MAX_VALUE;
    }
  }
}
