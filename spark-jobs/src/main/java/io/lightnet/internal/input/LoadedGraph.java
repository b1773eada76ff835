package io.lightnet.internal.input;

import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.graph.IdSet;
import io.lightnet.internal.graph.IdShuffle;
import io.lightnet.internal.input.block.Position;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** A simple, undirected graph on Spark, with its names and what loading it changed. */
public final class LoadedGraph {
  private final GraphAssembly assembly;
  private final VertexNames names;
  private final long selfLoops;
  private final long parallelEdges;
  private final List<Position> positions;
  private final InputAccount account;

  private LoadedGraph(
      GraphAssembly assembly,
      VertexNames names,
      long selfLoops,
      long parallelEdges,
      List<Position> positions,
      InputAccount account) {
    this.assembly = assembly;
    this.names = names;
    this.selfLoops = selfLoops;
    this.parallelEdges = parallelEdges;
    this.positions = positions;
    this.account = account;
  }

  static LoadedGraph of(GraphAssembly assembly, VertexNames names, ParsedInput input) {
    long parallelEdges = input.edgeCount() - input.selfLoops() - assembly.graph().edgeCount();
    return new LoadedGraph(
        assembly,
        names,
        input.selfLoops(),
        parallelEdges,
        input.positions(),
        input.account(names.count()));
  }

  /**
   * Gives this graph up for its largest component. Loops and repeats stay those of the whole input.
   */
  LoadedGraph restrictedTo(IdSet component) {
    if (component.size() == names.count()) {
      return this;
    }
    Broadcast<IdSet> kept =
        JavaSparkContext.fromSparkContext(graph().parts().context()).broadcast(component);
    try {
      GraphAssembly smaller = assembly.restrictedTo(kept);
      String note =
          String.format(
              Locale.ROOT,
              "The largest component has %,d of the %,d vertices and %,d of the %,d edges.",
              component.size(),
              names.count(),
              smaller.graph().edgeCount(),
              graph().edgeCount());
      return new LoadedGraph(
          smaller,
          names.restrictedTo(kept),
          selfLoops,
          parallelEdges,
          positions,
          account.withNote(note));
    } finally {
      unpersist();
    }
  }

  /**
   * The same graph, with the same fingerprint, under ids that a seed decides. This one must outlive
   * it.
   */
  public LoadedGraph shuffled(long seed) {
    IdShuffle shuffle = new IdShuffle(names.count(), seed);
    return new LoadedGraph(
        assembly.shuffled(shuffle),
        new ShuffledNames(names, shuffle),
        selfLoops,
        parallelEdges,
        positions,
        account);
  }

  /** The graph, persisted. */
  public DistributedGraph graph() {
    return assembly.graph();
  }

  /** The names of its vertices. */
  public VertexNames names() {
    return names;
  }

  /** The number of entries that joined a vertex to itself. */
  public long selfLoopsDropped() {
    return selfLoops;
  }

  /** The number of entries that repeated another's two ends, in either direction. */
  public long parallelEdgesMerged() {
    return parallelEdges;
  }

  /** A hash of names, edges and weights, in hex. Order, format and partitions do not change it. */
  public String fingerprint() {
    return String.format("%016x%016x", names.hash(), assembly.edgeHash());
  }

  /** How the input was read. */
  public InputAccount account() {
    return account;
  }

  /** Where to draw the vertices, if the input says so and is small enough to be drawn. */
  public Optional<Coordinates> coordinates() {
    if (positions.isEmpty() || names.count() > Position.MOST) {
      return Optional.empty();
    }
    double[] x = new double[names.count()];
    Arrays.fill(x, Double.NaN);
    double[] y = x.clone();
    int[] ids = names.idsOf(positions.stream().map(Position::name).toList());
    for (int i = 0; i < ids.length; i++) {
      if (ids[i] >= 0) {
        x[ids[i]] = positions.get(i).x();
        y[ids[i]] = positions.get(i).y();
      }
    }
    return Optional.of(new Coordinates(x, y));
  }

  /** Frees the graph and its names. */
  public void unpersist() {
    graph().parts().unpersist(false);
    names.unpersist();
  }
}
