package io.lightnet.internal.input;

import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.input.block.Position;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A simple, undirected graph on Spark, with its names and what loading it changed. */
public final class LoadedGraph {
  private final GraphAssembly assembly;
  private final VertexNames names;
  private final long edgesRead;
  private final long selfLoops;
  private final List<Position> positions;
  private final List<String> notes;

  LoadedGraph(GraphAssembly assembly, VertexNames names, ParsedInput input) {
    this.assembly = assembly;
    this.names = names;
    this.edgesRead = input.edgeCount();
    this.selfLoops = input.selfLoops();
    this.positions = input.positions();
    this.notes = input.notes();
  }

  /** The graph, computed and persisted. */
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
    return edgesRead - selfLoopsDropped() - graph().edgeCount();
  }

  /** A hash of names, edges and weights, in hex. Order, format and partitions do not change it. */
  public String fingerprint() {
    return String.format("%016x%016x", names.hash(), assembly.edgeHash());
  }

  /** What the reader assumed or passed over, as sentences for the user. */
  public List<String> notes() {
    return notes;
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
