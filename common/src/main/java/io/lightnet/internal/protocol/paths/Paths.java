package io.lightnet.internal.protocol.paths;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.BfsTree;
import org.jspecify.annotations.Nullable;

/**
 * Runs explorations in one metric: the black boxes of Elkin, Filtser and Neiman, sections 4 and 6.
 *
 * <p>With a hopset, bursts of Bellman-Ford in the graph alternate with steps over the hopset, as in
 * their section 7.1, until a burst ends by itself. Then no edge can improve a label, so the result
 * never depends on the luck of the sample; only the rounds do. The hopset is built when a burst
 * first fails to end, and serves all later explorations.
 */
public final class Paths {
  /** Above the difference that rounding makes between a link's length and its path's. */
  private static final double TOLERANCE = 0x1p-40;

  /** The opening burst, in units of sqrt n; it only has to reach the skeleton. */
  private static final double OPENING_BURST = 3;

  private final Network network;
  private final BfsTree bfs;
  private final Metric metric;
  private final Settings settings;
  private @Nullable Hopset hopset;

  /** What all metrics of a graph share; without a hopset a burst has no end. */
  private record Settings(DoubleVar pace, double tolerance, long burst) {}

  private Paths(Network network, BfsTree bfs, Metric metric, Settings settings) {
    this.network = network;
    this.bfs = bfs;
    this.metric = metric;
    this.settings = settings;
  }

  /** Prepares for paths in the graph that are at most 1 + error times the shortest. */
  public static Paths of(Network network, BfsTree bfs, PathMethod method, double error) {
    DoubleVar pace = BellmanFord.measurePace(network, bfs);
    if (method == PathMethod.BELLMAN_FORD) {
      return new Paths(network, bfs, Metric.GRAPH, new Settings(pace, 0, Long.MAX_VALUE));
    }
    double n = Math.max(2, network.vertexCount());
    // A burst is never much shorter than the step over the hopset that follows it.
    double height = network.max(vertex -> vertex.get(bfs.depth()));
    long burst = 1 + (long) Math.max(Math.sqrt(n) * StrictMath.log(n), 4 * height);
    double tolerance = Math.min(TOLERANCE, StrictMath.log1p(error) / (2 * n));
    return new Paths(network, bfs, Metric.GRAPH, new Settings(pace, tolerance, burst));
  }

  /** The same method in another metric. Edges may join that metric later, but none may leave. */
  public Paths in(Metric other) {
    return new Paths(network, bfs, other, settings);
  }

  /** Makes an exploration without a source. */
  public Exploration explore(LabelRule rule, double radius) {
    double finite = Math.min(radius, Double.MAX_VALUE);
    return new Exploration(
        metric, rule, finite, settings.tolerance, network.newVar(), network.newFlag());
  }

  /** Settles the distances from the sources that have started. Ports may lead nowhere. */
  public void spread(Exploration exploration) {
    run(exploration, settings.pace, false);
  }

  /** Settles the distances again after {@link Exploration#repeat}. */
  public void correct(Exploration exploration) {
    run(exploration, null, false);
  }

  /** Computes each vertex's least-element list of a flag's members, in a fresh random order. */
  public Exploration leastElements(Flag members, double radius) {
    Exploration lists = explore(new LabelRule.LeastElements(), radius);
    network.forEach(members, vertex -> lists.startRanked(vertex, (int) vertex.randomBits(0)));
    spread(lists);
    return lists;
  }

  /** Computes the forest of shortest paths from a flag's members in a metric of its own. */
  public PathTree treeIn(Metric other, Flag roots) {
    Paths within = in(other);
    Exploration search = within.explore(new LabelRule.Nearest(), Double.MAX_VALUE);
    network.forEach(roots, search::start);
    PathTree tree = within.tree(search);
    search.release(network);
    within.release();
    return tree;
  }

  /** Settles an exploration under {@link LabelRule.Nearest}, and returns its forest. */
  public PathTree tree(Exploration search) {
    run(search, settings.pace, true);
    PathTree tree = PathTree.empty(network);
    network.forEach(
        vertex -> {
          if (search.hasReached(vertex)) {
            vertex.set(tree.distance(), search.at(vertex).distance(0));
            vertex.set(tree.parent(), search.at(vertex).port(0));
          }
        });
    return tree;
  }

  /**
   * Adds to a subgraph, at both ends, a shortest path between any two of a flag's members within a
   * radius. If more than {@code capacity} of them reach one vertex, it adds none and returns false.
   */
  public boolean connect(Flag members, double radius, int capacity, PortSet subgraph) {
    Exploration searches = explore(new LabelRule.Every(capacity), radius);
    network.forEach(members, searches::start);
    run(searches, settings.pace, true);
    boolean complete = !network.any(searches::isCrowded);
    if (complete) {
      new Connections(searches, hopset == null ? null : hopset.skeleton(), subgraph)
          .add(network, members);
    }
    searches.release(network);
    return complete;
  }

  /** Frees the hopset, if there is one. */
  public void release() {
    if (hopset != null) {
      hopset.release(network);
      hopset = null;
    }
  }

  private void run(Exploration exploration, @Nullable DoubleVar pace, boolean withPorts) {
    long opening = (long) (OPENING_BURST * Math.sqrt(network.vertexCount()));
    network.runUntilQuiet(
        new BellmanFord(exploration, pace, hopset == null ? settings.burst : opening));
    if (settings.burst == Long.MAX_VALUE || network.count(exploration.busy()) == 0) {
      return;
    }
    if (hopset == null) {
      hopset = Hopset.build(network, bfs, metric, settings.pace);
    }
    HopsetSteps jumps = new HopsetSteps(hopset, exploration, network.newVar());
    do {
      jumps.relax(network);
      network.runUntilQuiet(new BellmanFord(exploration, null, settings.burst));
    } while (network.count(exploration.busy()) > 0);
    if (withPorts) {
      jumps.reportPaths(network);
    }
    network.release(jumps.taken());
  }
}
