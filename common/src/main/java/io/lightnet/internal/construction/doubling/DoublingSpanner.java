package io.lightnet.internal.construction.doubling;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.Entry;
import io.lightnet.internal.construction.Option;
import io.lightnet.internal.construction.Spanner;
import io.lightnet.internal.construction.paths.PathOptions;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.mst.Mst;
import io.lightnet.internal.protocol.paths.Labels;
import io.lightnet.internal.protocol.paths.Net;
import io.lightnet.internal.protocol.paths.PathMethod;
import io.lightnet.internal.protocol.paths.Paths;
import java.util.List;

/**
 * A spanner of stretch 1+epsilon for any graph. For doubling dimension d, its lightness and its
 * edges for each vertex are epsilon^-O(d) log n.
 *
 * <p>Source: Elkin, Filtser and Neiman, section 7. Cost: for each scale of weights, a net and
 * bounded explorations from all of its points.
 *
 * @param tuned whether {@link Landmarks} span each scale, in place of the paper's step
 */
public record DoublingSpanner(double epsilon, boolean tuned, PathMethod method) implements Spanner {
  /** The catalogue's entry. */
  public static final Entry ENTRY =
      new Entry(
          "doubling-spanner",
          "stretch 1+epsilon, sparse and light where the doubling dimension is low",
          "Elkin, Filtser and Neiman, section 7",
          List.of(Option.EPSILON, Option.VARIANT, PathOptions.PATHS),
          arguments ->
              new DoublingSpanner(
                  arguments.real(Option.EPSILON),
                  arguments.tuned(),
                  PathOptions.method(arguments)));

  /**
   * The labels that all vertices together may hold, unless that leaves each fewer than the least.
   */
  private static final int LABEL_BUDGET = 1 << 24;

  private static final int LEAST_CAPACITY = 64;

  /** The share of epsilon that is left to rounding and to a hopset's error. */
  private static final double RESERVE = 0.001;

  /** A net's covering radius over its separation. */
  static final double NET_SLACK = 1.5;

  @Override
  public double stretch() {
    return 1 + epsilon;
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    double labels = Labels.FIRST_BYTES + (double) Labels.BYTES * capacity(vertexCount);
    double cells = 2.0 * (Integer.BYTES + Long.BYTES) * edgeCount;
    return (150 + Net.BYTES + labels) * vertexCount + cells + method.stateBytes(vertexCount);
  }

  @Override
  public String memoryAdvice() {
    return "use light-spanner --k 1, which has the same stretch and less state";
  }

  @Override
  public Outcome build(Network network) {
    return build(network, capacity(network.vertexCount()));
  }

  /** Builds the spanner with room for the given number of labels at each vertex. */
  Outcome build(Network network, int capacity) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network).centred(network);
    network.phase("mst");
    PortSet spanner = Mst.build(network, bfs).edges();

    network.phase("scales");
    Paths paths = Paths.of(network, bfs, method, RESERVE * epsilon);
    // The tree spans its own edges and those that weigh nothing.
    EdgeSet waiting = EdgeSet.of(network, (v, port) -> v.weight(port) > 0 && !v.has(spanner, port));
    EdgeSet edges = EdgeSet.empty(network);
    int scales = 0;
    int crowded = 0;
    while (true) {
      network.phase("scales");
      double lightest = network.min(waiting.holders(), v -> v.weight(waiting.first(v)));
      if (Double.isInfinite(lightest)) {
        break;
      }
      double scale = scaleOf(lightest);
      take(network, waiting, scale, edges);
      boolean roomy =
          tuned
              ? Landmarks.span(network, paths, edges, spanner, landmarkScale(scale), capacity)
              : connectNet(network, paths, edges, spanner, scale, capacity);
      scales++;
      crowded += roomy ? 0 : 1;
    }
    return Outcome.of(spanner).withFact("scales", scales).withFact("crowdedScales", crowded);
  }

  /**
   * Section 7.1. An edge of weight w, whose ends are within c of net points, gets a path of at most
   * 2c(1+epsilon) + (w + 2c). That is within the stretch if c is at most w epsilon / (4 + 2
   * epsilon). Where a vertex has no room for all labels, the scale keeps its edges instead.
   */
  private boolean connectNet(
      Network network, Paths paths, EdgeSet edges, PortSet spanner, double scale, int capacity) {
    double covering = (1 - 2 * RESERVE) * (scale / ratio()) * epsilon / (4 + 2 * epsilon);
    network.phase("nets");
    Net net = Net.build(network, paths, vertex -> true, covering / NET_SLACK, covering);
    network.phase("explorations");
    double radius = (scale + 2 * covering) * (1 + RESERVE * epsilon);
    boolean connected = paths.connect(net.points(), radius, capacity, spanner);
    if (!connected) {
      edges.forEach(network, (vertex, port) -> vertex.add(spanner, port));
    }
    edges.clear(network);
    net.release(network);
    return connected;
  }

  /** Any edge of a scale, with four ways to net points, must be short enough for any other. */
  private Landmarks.Scale landmarkScale(double scale) {
    double covering = (1 - 4 * RESERVE) * (stretch() / ratio() - 1) / 4 * scale;
    return new Landmarks.Scale(stretch(), scale, covering);
  }

  /** The ratio of one scale to the next smaller. */
  private double ratio() {
    return 1 + epsilon / (tuned ? 4 : 2);
  }

  /** The power of the ratio whose scale holds a weight. */
  private double scaleOf(double weight) {
    double step = StrictMath.log(Math.max(ratio(), Math.nextUp(1.0)));
    double power = StrictMath.exp(step * Math.ceil(StrictMath.log(weight) / step));
    return Math.max(weight, Math.min(power, Math.min(weight * ratio(), Double.MAX_VALUE)));
  }

  private static void take(Network network, EdgeSet waiting, double scale, EdgeSet taken) {
    network.forEach(
        waiting.holders(),
        vertex -> {
          int port = waiting.first(vertex);
          for (; port != NONE && vertex.weight(port) <= scale; port = waiting.next(vertex, port)) {
            waiting.remove(vertex, port);
            taken.add(vertex, port);
          }
        });
  }

  private static int capacity(int vertexCount) {
    return Math.min(vertexCount, Math.max(LEAST_CAPACITY, LABEL_BUDGET / Math.max(1, vertexCount)));
  }
}
