package io.lightnet.internal.construction.slt;

import io.lightnet.BadInputException;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.Arguments;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.Entry;
import io.lightnet.internal.construction.Guarantee;
import io.lightnet.internal.construction.Option;
import io.lightnet.internal.construction.paths.PathOptions;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Lengths;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.mst.EulerTour;
import io.lightnet.internal.protocol.mst.Mst;
import io.lightnet.internal.protocol.mst.MstAndTour;
import io.lightnet.internal.protocol.paths.Labels;
import io.lightnet.internal.protocol.paths.Metric;
import io.lightnet.internal.protocol.paths.PathMethod;
import io.lightnet.internal.protocol.paths.PathTree;
import io.lightnet.internal.protocol.paths.Paths;
import io.lightnet.internal.verify.RootedTreeVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.List;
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
  private static final Option EPSILON =
      Option.of(
          "epsilon",
          "the slack in the stretch from the root; 0.5 unless --lightness is given",
          new Option.Between(0, Double.POSITIVE_INFINITY));
  private static final Option LIGHTNESS =
      Option.of(
          "lightness",
          "the most weight, as a multiple of the minimum spanning forest's",
          new Option.Between(1, Double.POSITIVE_INFINITY));

  /** The catalogue's entry. */
  public static final Entry ENTRY =
      new Entry(
          "slt",
          "a light spanning tree with root stretch 1+epsilon, or of a given lightness",
          "Elkin, Filtser and Neiman, section 4",
          List.of(Option.ROOT, EPSILON, LIGHTNESS, Option.VARIANT, PathOptions.PATHS),
          ShallowLightTree::new);

  /** The search for the least slack that a lightness allows: its steps, and its lower end. */
  private static final int BISECTIONS = 6;

  private static final double LEAST_SLACK = 0.01;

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
            ? Tradeoff.forLightness(arguments.real(LIGHTNESS))
            : Tradeoff.forEpsilon(
                arguments.has(EPSILON) ? arguments.real(EPSILON) : DEFAULT_EPSILON);
    root = arguments.vertex(Option.ROOT);
    tuned = arguments.tuned();
    method = PathOptions.method(arguments);
  }

  @Override
  public Outcome build(Network network) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network).centred(network);
    MstAndTour trees = MstAndTour.build(network, bfs, root);
    EulerTour tour = trees.tour();
    Flag roots = network.newFlag();
    network.forEach(vertex -> vertex.set(roots, tour.tree().whole().isRoot(vertex)));

    network.phase("shortest-paths");
    Paths paths = Paths.of(network, bfs, method, tradeoff.pathError());
    boolean discounted = tradeoff.discount() < 1;
    Metric metric =
        discounted ? new Metric(null, trees.mst().edges(), tradeoff.discount()) : Metric.GRAPH;
    PathTree shortest = paths.treeIn(metric, roots);

    network.phase("break-points");
    double epsilon = tradeoff.inner() / tradeoff.discount();
    Flag breakPoints = BreakPoints.choose(network, bfs, tour, shortest.distance(), epsilon);
    network.phase("root-paths");
    PortSet subgraph = Ports.copy(network, trees.mst().edges());
    RootPaths rootPaths = new RootPaths(network, bfs, shortest.parent(), root, subgraph);
    if (tuned) {
      rootPaths.add(breakPoints);
    } else {
      rootPaths.addByFragments(breakPoints);
    }
    rootPaths.release();
    network.phase("final-tree");
    PathTree tree = paths.treeIn(Metric.of(subgraph), roots);

    if (tuned) {
      network.phase("repairs");
      PathTree exact = discounted ? paths.treeIn(Metric.GRAPH, roots) : shortest;
      Repairs repairs = new Repairs(network, bfs, paths, trees.mst().edges(), root, roots, exact);
      if (byLightness) {
        takeShallowest(network, bfs, repairs, tour.length(), tree);
      } else {
        takeLighter(network, bfs, repairs.tree(network.newDouble(tradeoff.usableSlack())), tree);
      }
    }
    return PathOptions.outcome(network, tree)
        .withFact("innerEpsilon", tradeoff.inner())
        .withFact("lightnessBound", Math.min(tradeoff.lightness(), Double.MAX_VALUE));
  }

  @Override
  public Guarantee guarantee(int vertexCount) {
    return Guarantee.ofStretch(tradeoff.stretch());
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

  /** Each component replaces its tree by the other one if that is lighter. */
  private static void takeLighter(Network network, BfsTree bfs, PathTree other, PathTree tree) {
    DoubleVar weight = tree.weigh(network, bfs);
    DoubleVar otherWeight = other.weigh(network, bfs);
    network.forEach(
        vertex -> {
          if (vertex.get(otherWeight) < vertex.get(weight)) {
            tree.copy(vertex, other);
          }
        });
  }

  /**
   * Each component bisects the slack, on a logarithmic scale, for the least that its lightness
   * allows. It keeps the paper's tree unless a repaired one is light enough and shallower.
   */
  private void takeShallowest(
      Network network, BfsTree bfs, Repairs repairs, DoubleVar tourLength, PathTree tree) {
    double lightness = tradeoff.lightness();
    double usable = tradeoff.usableSlack();
    DoubleVar high = repairs.slackOf(tree);
    DoubleVar low = network.newDouble(0);
    DoubleVar slack = network.newDouble(0);
    network.forEach(
        vertex -> {
          vertex.set(high, Math.min(usable, vertex.get(high)));
          vertex.set(low, Math.min(LEAST_SLACK, vertex.get(high)));
        });
    for (int step = 0; step < BISECTIONS; step++) {
      network.forEach(vertex -> vertex.set(slack, Math.sqrt(vertex.get(low) * vertex.get(high))));
      PathTree attempt = repairs.tree(slack);
      DoubleVar weight = attempt.weigh(network, bfs);
      network.forEach(
          vertex -> {
            boolean fits =
                vertex.get(weight) <= Lengths.limit(lightness, vertex.get(tourLength) / 2);
            vertex.set(fits ? high : low, vertex.get(slack));
            if (fits) {
              tree.copy(vertex, attempt);
            }
          });
      attempt.release(network);
      network.release(weight);
    }
  }
}
