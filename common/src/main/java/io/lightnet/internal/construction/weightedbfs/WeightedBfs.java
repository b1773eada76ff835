package io.lightnet.internal.construction.weightedbfs;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.engine.result.RowWriter;
import io.lightnet.internal.graph.Rows.Column;
import io.lightnet.internal.graph.Rows.Kind;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.ProximityList;
import io.lightnet.internal.protocol.SourceDetection;
import io.lightnet.internal.verify.Verifier;
import io.lightnet.internal.verify.WeightedBfsVerifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * For each vertex and source, the lightest of the paths with the fewest edges; the result's edges
 * are the union of the sources' trees.
 *
 * <p>Source: Censor-Hillel, Paz and Ravid, section 3. Cost: with a limit of d hops, exactly d +
 * min(k, |S|) - 1 rounds. Without one, the lists are final after D + min(k, |S|) - 1 rounds, but
 * the vertices do not know D, and notice the end over a BFS tree from one of the sources, in O(D)
 * more rounds.
 *
 * @param sources the ids of S, ascending
 * @param maxHops the d of (S, d, k)-detection, or {@link #UNLIMITED}
 * @param nearest its k, or {@link #UNLIMITED}
 */
public record WeightedBfs(int[] sources, int maxHops, int nearest) implements CongestConstruction {
  /** Stands for a limit that was left out. */
  static final int UNLIMITED = Integer.MAX_VALUE;

  private static final Option<int[]> SOURCES =
      Option.vertices("sources", "the roots of the trees").mandatory();
  private static final Option<Integer> MAX_HOPS =
      Option.whole("max-hops", "list only the sources within this many edges", 0, UNLIMITED - 1);
  private static final Option<Integer> NEAREST =
      Option.whole(
          "nearest",
          "list only this many sources for each vertex, the nearest by hops",
          1,
          UNLIMITED - 1);

  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "weighted-bfs",
          "the lightest shortest paths from each source, in |S|+D-1 rounds",
          "Censor-Hillel, Paz and Ravid, section 3",
          SOURCES,
          MAX_HOPS,
          NEAREST);
    }

    @Override
    public WeightedBfs create(Arguments arguments) {
      return new WeightedBfs(
          arguments.get(SOURCES),
          arguments.get(MAX_HOPS, UNLIMITED),
          arguments.get(NEAREST, UNLIMITED));
    }
  }

  private static final List<Column> COLUMNS =
      List.of(
          new Column("vertex", Kind.VERTEX),
          new Column("source", Kind.VERTEX),
          new Column("hops", Kind.INTEGER),
          new Column("weight", Kind.REAL),
          new Column("parent", Kind.VERTEX));

  /** A row's cells, in a growing list and in its final copy. */
  private static final int ROW_BYTES = 100;

  @Override
  public Outcome build(Network network) {
    Flag roots = network.newFlag();
    network.forEach(vertex -> vertex.set(roots, Arrays.binarySearch(sources, vertex.id()) >= 0));
    int hops = Math.min(maxHops, network.vertexCount() - 1);
    SourceDetection detection = SourceDetection.of(network, hops, listLength(), Vertex::weight);
    if (maxHops == UNLIMITED) {
      network.phase("bfs-tree");
      BfsTree.growFrom(network, roots);
      network.phase("weighted-bfs");
      network.runUntilQuiet(detection.search(roots));
    } else {
      network.phase("weighted-bfs");
      detection.run(network, roots);
    }
    PortSet trees = network.newPortSet();
    network.forEach(
        vertex -> {
          ProximityList list = detection.list(vertex);
          for (int entry = 0; entry < list.size(); entry++) {
            if (list.parent(entry) != NONE) {
              vertex.add(trees, list.parent(entry));
            }
          }
        });
    return Outcome.of(trees)
        .withRows(COLUMNS, (vertex, row) -> write(vertex, detection.list(vertex), row));
  }

  @Override
  public RoundBound roundBound() {
    return new RoundBound("O(|S| + D)", 0);
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return new WeightedBfsVerifier(sources, maxHops, nearest);
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    return ProximityList.bytes(vertexCount, edgeCount, listLength(), true)
        + (double) ROW_BYTES * vertexCount * listLength();
  }

  @Override
  public String memoryAdvice() {
    return "name fewer --sources, or keep only the nearest few with --nearest";
  }

  private int listLength() {
    return Math.min(nearest, sources.length);
  }

  private static void write(Vertex vertex, ProximityList list, RowWriter row) {
    for (int rank = 0; rank < list.size(); rank++) {
      int entry = list.ranked(rank);
      int parent = list.parent(entry);
      row.vertex(vertex.id())
          .vertex(list.source(entry))
          .integer(list.hops(entry))
          .real(list.weight(entry))
          .vertex(parent == NONE ? NONE : vertex.neighbour(parent));
    }
  }
}
