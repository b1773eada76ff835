package io.lightnet.internal.construction;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.Rows.Column;
import io.lightnet.internal.graph.Rows.Kind;
import io.lightnet.internal.protocol.paths.PathMethod;
import io.lightnet.internal.protocol.paths.PathTree;
import java.util.List;

/** The option {@code --paths}, and the output of a tree of paths. */
public final class PathOptions {
  /** The choice of a {@link PathMethod}. */
  public static final Option<String> PATHS =
      Option.choice(
              "paths",
              "find paths hop by hop, or in sublinear rounds over a hopset",
              "bellman-ford",
              "hopset")
          .withDefault("bellman-ford");

  private static final List<Column> COLUMNS =
      List.of(
          new Column("vertex", Kind.VERTEX),
          new Column("distance", Kind.REAL),
          new Column("parent", Kind.VERTEX));

  private PathOptions() {}

  /** The method that the user chose. */
  public static PathMethod method(Arguments arguments) {
    return arguments.get(PATHS).equals("hopset") ? PathMethod.HOPSET : PathMethod.BELLMAN_FORD;
  }

  /** The bound of a construction whose rounds its shortest paths decide. */
  public static RoundBound roundBound(PathMethod method) {
    return method == PathMethod.HOPSET
        ? new RoundBound("Õ(n^(3/4) + n^(1/4) D), with our hopset", 0.75)
        : new RoundBound("Õ(n), with Bellman-Ford", 1);
  }

  /** What to change when a construction whose other state is fixed does not fit. */
  public static String memoryAdvice(PathMethod method) {
    return method == PathMethod.HOPSET ? "use --paths bellman-ford" : "use a smaller graph";
  }

  /** A tree's edges, and a row of distance and parent for each vertex. */
  public static Outcome outcome(Network network, PathTree tree) {
    return Outcome.of(tree.parentPorts(network))
        .withRows(
            COLUMNS,
            (vertex, row) -> {
              int port = vertex.get(tree.parent());
              row.vertex(vertex.id())
                  .real(vertex.get(tree.distance()))
                  .vertex(port == NONE ? NONE : vertex.neighbour(port));
            });
  }
}
