package io.lightnet.internal.construction;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.BadInputException;
import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.Rows.Column;
import io.lightnet.internal.graph.Rows.Kind;
import io.lightnet.internal.option.OptionDefinition;
import io.lightnet.internal.protocol.paths.PathMethod;
import io.lightnet.internal.protocol.paths.PathTree;
import io.lightnet.internal.wrap.Wrappers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The option {@code --paths}, and the output of a tree of paths. */
public final class PathOptions {
  /** The choice of a {@link PathMethod}. */
  public static final Option<String> PATHS =
      Option.choice(
              "paths",
              "find paths hop by hop, or in sublinear rounds over a hopset, exact or multilevel",
              "bellman-ford",
              "hopset",
              "multilevel")
          .withDefault("bellman-ford");

  private static final List<Column> COLUMNS =
      List.of(
          new Column("vertex", Kind.VERTEX),
          new Column("distance", Kind.REAL),
          new Column("parent", Kind.VERTEX));

  private PathOptions() {}

  /** The method that the user chose. */
  public static PathMethod method(Arguments arguments) {
    PathMethod method =
        PathMethod.valueOf(arguments.get(PATHS).replace('-', '_').toUpperCase(Locale.ROOT));
    if (method == PathMethod.MULTILEVEL
        && arguments.has(CommonOptions.VARIANT)
        && CommonOptions.tuned(arguments)) {
      throw new BadInputException(
          "--variant tuned needs exact distances, which --paths multilevel does not promise; use"
              + " --variant paper, or --paths hopset");
    }
    return method;
  }

  /**
   * What was typed, with {@code --variant paper} as the default beside {@code --paths multilevel}.
   */
  public static Map<String, String> withImpliedVariant(
      List<OptionDefinition> options, Map<String, String> typed) {
    Map<String, String> all = new LinkedHashMap<>(typed);
    if ("multilevel".equals(typed.get(PATHS.name()))
        && Stream.of(PATHS, CommonOptions.VARIANT)
            .allMatch(option -> options.contains(Wrappers.open(option, OptionDefinition.class)))) {
      all.putIfAbsent(CommonOptions.VARIANT.name(), "paper");
    }
    return all;
  }

  /** The bound of a construction whose rounds its shortest paths decide. */
  public static RoundBound roundBound(PathMethod method) {
    return switch (method) {
      case BELLMAN_FORD -> new RoundBound("Õ(n), with Bellman-Ford", 1);
      case HOPSET -> new RoundBound("Õ(n^(3/4) + n^(1/4) D), with our hopset", 0.75);
      case MULTILEVEL -> new RoundBound("(√n + D) n^o(1), with the multilevel hopset", 0.5);
    };
  }

  /** What to change when a construction whose other state is fixed does not fit. */
  public static String memoryAdvice(PathMethod method) {
    return method == PathMethod.BELLMAN_FORD ? "use a smaller graph" : "use --paths bellman-ford";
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
