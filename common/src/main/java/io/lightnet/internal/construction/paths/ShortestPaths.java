package io.lightnet.internal.construction.paths;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.PathOptions;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.paths.Labels;
import io.lightnet.internal.protocol.paths.Metric;
import io.lightnet.internal.protocol.paths.PathMethod;
import io.lightnet.internal.protocol.paths.Paths;
import io.lightnet.internal.verify.RootedTreeVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.Map;

/**
 * The construction {@code shortest-paths}: a tree of shortest paths from a root. See {@link Paths}.
 *
 * @param epsilon the error that a hopset may make
 */
public record ShortestPaths(int root, PathMethod method, double epsilon)
    implements CongestConstruction {
  private static final Option<Integer> ROOT = CommonOptions.ROOT.mandatory();

  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "shortest-paths",
          "distances from a root: exact, or within 1+epsilon over a hopset",
          "Elkin, Filtser and Neiman, section 7.1",
          ROOT,
          PathOptions.PATHS,
          CommonOptions.EPSILON);
    }

    @Override
    public ShortestPaths create(Arguments arguments) {
      return new ShortestPaths(
          arguments.get(ROOT), PathOptions.method(arguments), arguments.get(CommonOptions.EPSILON));
    }
  }

  @Override
  public Outcome build(Network network) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network);
    network.phase("shortest-paths");
    Flag roots = network.newFlag();
    network.forEach(vertex -> vertex.set(roots, vertex.id() == root));
    Paths paths = Paths.of(network, bfs, method, epsilon);
    return PathOptions.outcome(network, paths.treeIn(Metric.GRAPH, roots));
  }

  @Override
  public RoundBound roundBound() {
    return PathOptions.roundBound(method);
  }

  @Override
  public Guarantee guarantee(int vertexCount) {
    return Guarantee.ofStretch(method == PathMethod.BELLMAN_FORD ? 1 : 1 + epsilon);
  }

  @Override
  public boolean coversAllPairs() {
    return false;
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return RootedTreeVerifier.ofPaths(root, guarantee(vertexCount).stretch());
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    return (50.0 + Labels.FIRST_BYTES) * vertexCount + method.stateBytes(vertexCount);
  }

  @Override
  public String memoryAdvice() {
    return PathOptions.memoryAdvice(method);
  }
}
