package io.lightnet.internal.construction.estimate;

import io.lightnet.BadInputException;
import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.PathOptions;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.TreeValues;
import io.lightnet.internal.protocol.paths.Net;
import io.lightnet.internal.protocol.paths.PathMethod;
import io.lightnet.internal.protocol.paths.Paths;
import io.lightnet.internal.verify.MstEstimateVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.Map;

/**
 * The construction {@code mst-estimate}: at least the weight of the minimum spanning forest, and at
 * most 4(log2 n + 2) times as much, from the sizes of nets alone.
 *
 * <p>Source: Elkin, Filtser and Neiman, theorem 7, with alpha = 1. Each point of the net of radius
 * r pays 2r, for a path to the next net. A component stops paying when its net is a single point.
 */
public record MstEstimate(PathMethod method) implements CongestConstruction {
  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "mst-estimate",
          "the spanning forest's weight from net sizes, at most O(log n) times too high",
          "Elkin, Filtser and Neiman, section 8",
          PathOptions.PATHS);
    }

    @Override
    public MstEstimate create(Arguments arguments) {
      return new MstEstimate(PathOptions.method(arguments));
    }
  }

  private static final String ESTIMATE = "estimate";
  private static final double PATH_ERROR = 1e-6;

  @Override
  public Outcome build(Network network) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network).centred(network);
    network.phase("nets");
    Paths paths = Paths.of(network, bfs, method, PATH_ERROR);
    LongVar size = network.newLong(Long.MAX_VALUE);
    double lightest = network.min(MstEstimate::lightestPositiveWeight);
    double estimate = 0;
    int scales = 0;
    boolean paying = Double.isFinite(lightest);
    // The first net is below every positive weight, so only free paths lead to its points.
    for (double reach = powerOfTwoUpTo(lightest); paying; reach *= 2) {
      long points = countPoints(network, bfs, paths, size, reach / 2);
      scales++;
      paying = points > 0;
      estimate += paying ? points * reach : 0;
      if (Double.isInfinite(estimate)) {
        throw new BadInputException(
            "the weights are too large: the estimate overflows; scale them down");
      }
    }
    return Outcome.of(null).withFact(ESTIMATE, estimate).withFact("scales", scales);
  }

  @Override
  public RoundBound roundBound() {
    return PathOptions.roundBound(method);
  }

  /**
   * Builds a net in the components whose last one had several points, and counts those that pay.
   */
  private static long countPoints(
      Network network, BfsTree bfs, Paths paths, LongVar size, double radius) {
    try (Scope local = network.scope()) {
      Net net = Net.build(local, paths, vertex -> vertex.get(size) > 1, radius, radius);
      network.forEach(vertex -> vertex.set(size, vertex.is(net.points()) ? 1 : 0));
      TreeValues.sumUp(network, bfs.forest(), size);
      TreeValues.copyDown(network, bfs.forest(), size);
      return network.sum(net.points(), vertex -> vertex.get(size) > 1 ? 1 : 0);
    }
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    double factor = 4 * (StrictMath.log(Math.max(1, vertexCount)) / StrictMath.log(2) + 2);
    // Approximate lists let net points be nearer to each other, by the error twice over.
    double slack = method == PathMethod.MULTILEVEL ? (1 + PATH_ERROR) * (1 + PATH_ERROR) : 1;
    return new MstEstimateVerifier(
        facts.getOrDefault(ESTIMATE, Double.NaN).doubleValue(), slack * factor);
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    return (60.0 + Net.BYTES) * vertexCount + method.stateBytes(vertexCount);
  }

  @Override
  public String memoryAdvice() {
    return PathOptions.memoryAdvice(method);
  }

  private static double lightestPositiveWeight(Vertex vertex) {
    for (int port = 0; port < vertex.degree(); port++) {
      if (vertex.weight(port) > 0) {
        return vertex.weight(port);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static double powerOfTwoUpTo(double weight) {
    return weight < Double.MIN_NORMAL
        ? Double.MIN_VALUE
        : Math.scalb(1.0, Math.getExponent(weight));
  }
}
