package io.lightnet.internal.construction.slt;

import io.lightnet.BadInputException;
import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.PathOptions;
import io.lightnet.internal.construction.slt.paper.BreakPointTree;
import io.lightnet.internal.construction.slt.paper.RootPaths;
import io.lightnet.internal.construction.slt.paper.Tradeoff;
import io.lightnet.internal.construction.slt.tuned.RepairedTree;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.mst.Mst;
import io.lightnet.internal.protocol.paths.Labels;
import io.lightnet.internal.protocol.paths.PathMethod;
import io.lightnet.internal.protocol.paths.PathTree;
import io.lightnet.internal.verify.RootedTreeVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.Map;

/**
 * A spanning tree that keeps the distances from its root within 1+epsilon and has lightness 1 +
 * O(1/epsilon); or one of a given lightness 1+gamma, with root stretch O(1/gamma).
 *
 * <p>Source: Elkin, Filtser and Neiman, section 4. Cost: O(sqrt n + D) rounds, times logarithms,
 * and two trees of shortest paths; tuned, O(log n) such trees.
 */
public final class ShallowLightTree implements CongestConstruction {
  private static final long serialVersionUID = 1;
  private static final double DEFAULT_EPSILON = 0.5;
  private static final Option<Double> EPSILON =
      Option.between(
          "epsilon",
          "the slack in the stretch from the root; 0.5 unless --lightness is given",
          0,
          Double.POSITIVE_INFINITY);
  private static final Option<Double> LIGHTNESS =
      Option.between(
          "lightness",
          "the most weight, as a multiple of the minimum spanning forest's",
          1,
          Double.POSITIVE_INFINITY);

  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "slt",
          "a light spanning tree with root stretch 1+epsilon, or of a given lightness",
          "Elkin, Filtser and Neiman, section 4",
          CommonOptions.ROOT,
          EPSILON,
          LIGHTNESS,
          CommonOptions.VARIANT,
          PathOptions.PATHS);
    }

    @Override
    public ShallowLightTree create(Arguments arguments) {
      return new ShallowLightTree(arguments);
    }
  }

  private final int root;
  private final Tradeoff tradeoff;
  private final boolean byLightness;
  private final boolean tuned;
  private final PathMethod method;

  private ShallowLightTree(Arguments arguments) {
    byLightness = arguments.has(LIGHTNESS);
    if (byLightness && arguments.has(EPSILON)) {
      throw new BadInputException(
          "slt takes --epsilon or --lightness, not both: each sets the other");
    }
    tradeoff =
        byLightness
            ? Tradeoff.forLightness(arguments.get(LIGHTNESS))
            : Tradeoff.forEpsilon(arguments.get(EPSILON, DEFAULT_EPSILON));
    root = arguments.get(CommonOptions.ROOT, Vertex.NONE);
    tuned = CommonOptions.tuned(arguments);
    method = PathOptions.method(arguments);
  }

  @Override
  public Outcome build(Network network) {
    PathTree tree =
        tuned
            ? RepairedTree.build(network, root, tradeoff, method, byLightness)
            : BreakPointTree.build(network, root, tradeoff, method, RootPaths::addByFragments)
                .tree();
    return PathOptions.outcome(network, tree)
        .withFact("innerEpsilon", tradeoff.inner())
        .withFact("lightnessBound", Math.min(tradeoff.lightness(), Double.MAX_VALUE));
  }

  @Override
  public RoundBound roundBound() {
    return PathOptions.roundBound(method);
  }

  @Override
  public Guarantee guarantee(int vertexCount) {
    return Guarantee.ofStretch(tradeoff.stretch());
  }

  @Override
  public boolean coversAllPairs() {
    return false;
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return RootedTreeVerifier.ofSpanningForest(root, tradeoff.stretch(), tradeoff.lightness());
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    return (300.0 + Labels.FIRST_BYTES) * vertexCount
        + (2 + Mst.EDGE_BYTES) * edgeCount
        + method.stateBytes(vertexCount);
  }

  @Override
  public String memoryAdvice() {
    return PathOptions.memoryAdvice(method);
  }
}
