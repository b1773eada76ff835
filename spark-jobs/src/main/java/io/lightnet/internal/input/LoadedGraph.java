package io.lightnet.internal.input;

import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.graph.DirectionCounts;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdSet;
import io.lightnet.internal.graph.IdShuffle;
import io.lightnet.internal.input.block.Position;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** A simple graph on Spark, with its names and what loading it changed. */
public final class LoadedGraph {
  private final GraphAssembly assembly;
  private final VertexNames names;
  private final Origin origin;
  private final InputAccount account;

  /** Frees what this graph does not share with the one that it was made from. */
  private final Runnable release;

  /** What holds for the whole input, whatever is made of its graph. */
  private record Origin(
      long selfLoops, long parallelEdges, List<Position> positions, Entries entries) {}

  private LoadedGraph(
      GraphAssembly assembly,
      VertexNames names,
      Origin origin,
      InputAccount account,
      Runnable release) {
    this.assembly = assembly;
    this.names = names;
    this.origin = origin;
    this.account = account;
    this.release = release;
  }

  static LoadedGraph of(
      GraphAssembly assembly, VertexNames names, ParsedInput input, Entries entries) {
    DirectionCounts listed = assembly.listed();
    long parallelEdges =
        input.edgeCount()
            - input.selfLoops()
            + (assembly.directed()
                ? input.undirectedEdges() - listed.arcs()
                : -assembly.graph().edgeCount());
    InputAccount account = input.account(names.count());
    // A caller that knows its graph to be directed has said so already.
    boolean told = account.notes().stream().anyMatch(note -> note.contains("read as undirected"));
    if (!assembly.directed() && !input.isUndirected() && !told && listed.suggestDirections()) {
      account = account.withNote(directionsIgnored(listed));
    }
    return owning(
        assembly,
        names,
        new Origin(input.selfLoops(), parallelEdges, input.positions(), entries),
        account);
  }

  private static LoadedGraph owning(
      GraphAssembly assembly, VertexNames names, Origin origin, InputAccount account) {
    return new LoadedGraph(
        assembly,
        names,
        origin,
        account,
        () -> {
          assembly.graph().parts().unpersist(false);
          names.unpersist();
          origin.entries().splits().unpersist(false);
        });
  }

  private static String directionsIgnored(DirectionCounts listed) {
    return String.format(
        Locale.ROOT,
        "Warning: the graph seems directed, and was read as undirected. Of its edges, %,d are listed in one direction, %,d in both at one weight, and %,d at two weights, of which the lighter counts. --directed keeps distances along the directions.",
        listed.oneWay(),
        listed.twoWay(),
        listed.uneven());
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
      return owning(smaller, names.restrictedTo(kept), origin, account.withNote(note));
    } finally {
      graph().parts().unpersist(false);
      names.unpersist();
    }
  }

  /**
   * The same graph, with the same fingerprint, under ids that a seed decides. This one must outlive
   * it.
   */
  public LoadedGraph shuffled(long seed) {
    IdShuffle shuffle = new IdShuffle(names.count(), seed);
    GraphAssembly other = assembly.shuffled(shuffle);
    return new LoadedGraph(
        other,
        new ShuffledNames(names, shuffle),
        origin,
        account,
        () -> other.graph().parts().unpersist(false));
  }

  /**
   * The same graph with some edges marked as required, given a bit for each arc. This one must
   * outlive it.
   */
  LoadedGraph requiring(JavaRDD<long[]> bits) {
    JavaRDD<GraphPart> parts =
        graph()
            .parts()
            .zipPartitions(
                bits,
                (only, required) -> {
                  GraphPart part = only.next();
                  return List.of(part.withMarks(part.directions(), required.next())).iterator();
                });
    return new LoadedGraph(
        assembly.with(parts), names, origin, account, () -> bits.unpersist(false));
  }

  /** Whether its edges have directions. */
  public boolean isDirected() {
    return assembly.directed();
  }

  /** How the edges of a directed graph run; null for an undirected one. */
  public @Nullable DirectionCounts directions() {
    return isDirected() ? assembly.listed() : null;
  }

  /** The edges as the input listed them. */
  public Entries entries() {
    return origin.entries();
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
    return origin.selfLoops();
  }

  /**
   * The number of entries that repeated another's two ends, in either direction unless the graph is
   * directed.
   */
  public long parallelEdgesMerged() {
    return origin.parallelEdges();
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
    List<Position> positions = origin.positions();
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
    release.run();
  }
}
