package io.lightnet.internal.protocol.paths;

import io.lightnet.congest.Local;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.sync.Synchronizer;
import org.jspecify.annotations.Nullable;

/**
 * Runs explorations in one metric: the black boxes of Elkin, Filtser and Neiman, sections 4 and 6.
 *
 * <p>With a hopset, bursts of Bellman-Ford in the graph alternate with steps over the hopset, as in
 * their section 7.1, until a burst ends by itself. Then no edge can improve a label, so the result
 * never depends on the luck of the sample; only the rounds do. The hopset serves all later
 * explorations. That of the whole graph is built at once, as in the paper, and that of a subgraph
 * when a burst first fails to end.
 *
 * <p>A {@link Multilevel} hopset is built for the first exploration, and its metric must not grow.
 */
public final class Paths {
  /** Above the difference that rounding makes between a link's length and its path's. */
  private static final double TOLERANCE = 0x1p-40;

  /** A burst in units of sqrt n, in which most labels reach the skeleton. */
  private static final double BURST = 2;

  /** The steps that a hopset gets in a metric that has gained edges, before it is built again. */
  private static final int STALE_STEPS = 4;

  private final Network network;
  private final BfsTree bfs;
  private final Metric metric;
  private final Settings settings;

  /** Holds the hopset, which is dropped when it has gone stale. */
  private Scope hopsetScope;

  private @Nullable Hopset hopset;
  private boolean stale;
  private @Nullable Multilevel multilevel;

  /**
   * What all metrics of a graph share.
   *
   * @param error the share by which a distance may be too long
   * @param burst the rounds between two steps over the hopset
   * @param reach the hops within which every path meets the skeleton, with high probability
   */
  private record Settings(
      PathMethod method, double error, DoubleVar pace, double tolerance, long burst, long reach) {}

  private Paths(Network network, BfsTree bfs, Metric metric, Settings settings) {
    this.network = network;
    this.bfs = bfs;
    this.metric = metric;
    this.settings = settings;
    this.hopsetScope = network.scope();
  }

  /** Prepares for paths in the graph that are at most 1 + error times the shortest. */
  public static Paths of(Network network, BfsTree bfs, PathMethod method, double error) {
    DoubleVar pace = BellmanFord.measurePace(network, bfs);
    if (method == PathMethod.BELLMAN_FORD) {
      return new Paths(network, bfs, Metric.GRAPH, new Settings(method, 0, pace, 0, 0, 0));
    }
    double n = Math.max(2, network.vertexCount());
    // A burst is never much shorter than the step over the hopset that follows it.
    long burst = 1 + (long) Math.max(BURST * Math.sqrt(n), 4.0 * bfs.height());
    long reach = Math.max(burst, (long) (Math.sqrt(n) * StrictMath.log(n)));
    double tolerance = Math.min(TOLERANCE, StrictMath.log1p(error) / (2 * n));
    return new Paths(
        network, bfs, Metric.GRAPH, new Settings(method, error, pace, tolerance, burst, reach));
  }

  /**
   * The same method in another metric. Edges may join that metric later, but none may leave. Its
   * hopset is made on the given network or scope.
   */
  public Paths in(Network owner, Metric other) {
    return new Paths(owner, bfs, other, settings);
  }

  /** The factor by which a distance may be too long, rounding aside. */
  public double stretch() {
    return settings.method == PathMethod.MULTILEVEL ? 1 + settings.error : 1;
  }

  /** Makes an exploration without a source. */
  public Exploration explore(Network owner, LabelRule rule, double radius) {
    double finite = Math.min(radius, Double.MAX_VALUE);
    return new Exploration(
        metric, rule, finite, settings.tolerance, owner.newVar(), owner.newFlag());
  }

  /**
   * Settles the distances from the sources that have started, and returns the sum of a value that
   * the vertices then have. Ports may lead nowhere.
   */
  public long spread(Exploration exploration, Local.LongValue value) {
    return runAndSum(exploration, settings.pace, false, value);
  }

  /** Like {@link #spread}, after {@link Exploration#repeat}. */
  public long correct(Exploration exploration, Local.LongValue value) {
    grew();
    return runAndSum(exploration, null, false, value);
  }

  /** Like {@link #spread}, and every label gets a port. */
  public long route(Exploration exploration, Local.LongValue value) {
    return runAndSum(exploration, settings.pace, true, value);
  }

  /** Computes each vertex's least-element list of a flag's members, in a fresh random order. */
  public Exploration leastElements(Network owner, Flag members, double radius) {
    Exploration lists = explore(owner, new LabelRule.LeastElements(), radius);
    network.forEach(members, vertex -> lists.startRanked(vertex, (int) vertex.randomBits(0)));
    run(lists, settings.pace, false);
    return lists;
  }

  /** Computes the forest of shortest paths from a flag's members in a metric of its own. */
  public PathTree treeIn(Metric other, Flag roots) {
    try (Scope local = network.scope()) {
      Paths within = in(local, other);
      Exploration search = within.explore(local, new LabelRule.Nearest(), Double.MAX_VALUE);
      network.forEach(roots, search::start);
      within.run(search, settings.pace, true);
      PathTree tree = PathTree.empty(network);
      tree.takeFrom(network, search);
      return tree;
    }
  }

  /**
   * Adds to a subgraph, at both ends, a shortest path between any two of a flag's members within a
   * radius. If more than {@code capacity} of them reach one vertex, it adds none and returns false.
   */
  public boolean connect(Flag members, double radius, int capacity, PortSet subgraph) {
    try (Scope local = network.scope()) {
      Exploration searches = explore(local, new LabelRule.Every(capacity), radius);
      network.forEach(members, searches::start);
      boolean complete = route(searches, vertex -> searches.isCrowded(vertex) ? 1 : 0) == 0;
      if (complete) {
        new Connections(searches, skeletonForWalks(local), subgraph).add(network, members);
      }
      return complete;
    }
  }

  /** Notes that edges have joined the metric. The hopset's links stay paths, but may be too few. */
  public void grew() {
    stale = true;
  }

  /** A sample that no long way along the ports avoids. Multilevel ports depend on their own. */
  private @Nullable Skeleton skeletonForWalks(Network owner) {
    if (multilevel != null) {
      return Skeleton.sample(owner, bfs);
    }
    return hopset == null ? null : hopset.links().skeleton();
  }

  private void run(Exploration exploration, @Nullable DoubleVar pace, boolean withPorts) {
    switch (settings.method) {
      case BELLMAN_FORD -> network.runUntilQuiet(BellmanFord.whole(exploration, pace));
      case HOPSET -> runOverHopset(exploration, pace, withPorts);
      case MULTILEVEL -> runOverLevels(exploration, withPorts);
    }
  }

  private long runAndSum(
      Exploration exploration, @Nullable DoubleVar pace, boolean withPorts, Local.LongValue value) {
    if (settings.method == PathMethod.BELLMAN_FORD) {
      return Synchronizer.of(network).runAndSum(BellmanFord.whole(exploration, pace), value);
    }
    run(exploration, pace, withPorts);
    return network.sum(value);
  }

  private void runOverLevels(Exploration exploration, boolean withPorts) {
    // The tolerance takes half of the error, the hop bound a quarter, and the ports the rest.
    double quarter = StrictMath.log1p(settings.error) / 4;
    if (multilevel == null) {
      Skeleton skeleton = Skeleton.sample(hopsetScope, bfs);
      multilevel =
          Multilevel.build(
              hopsetScope,
              skeleton,
              HopsetBound.of(network.count(skeleton.members()), StrictMath.exp(quarter)),
              // The hop bound rests on the paths between all pairs, and n^-4 covers those.
              2 * settings.reach,
              (owner, rule) -> explore(owner, rule, Double.MAX_VALUE));
    }
    multilevel.run(network, exploration);
    if (withPorts) {
      multilevel.findPorts(network, exploration, quarter);
    }
  }

  private void runOverHopset(Exploration exploration, @Nullable DoubleVar pace, boolean withPorts) {
    if (hopset == null && metric.edges() == null) {
      hopset = Hopset.build(hopsetScope, bfs, metric, settings.pace, settings.reach);
    }
    boolean ended = burstEnds(exploration, pace, hopset == null ? settings.reach : settings.burst);
    while (!ended) {
      if (hopset == null) {
        hopset = Hopset.build(hopsetScope, bfs, metric, settings.pace, settings.reach);
        stale = false;
      }
      try (Scope local = network.scope()) {
        HopsetSteps jumps = new HopsetSteps(local, hopset.links(), exploration, 0);
        for (int steps = 0; !ended && !(stale && steps == STALE_STEPS); steps++) {
          jumps.relax(network);
          ended = burstEnds(exploration, null, settings.burst);
        }
        if (withPorts) {
          jumps.reportPaths(network, hopset);
        }
      }
      if (!ended) {
        // Paths that were reported have given out labels which no neighbour has heard of.
        network.forEach(exploration::repeat);
        hopsetScope.close();
        hopsetScope = network.scope();
        hopset = null;
      }
    }
  }

  private boolean burstEnds(Exploration exploration, @Nullable DoubleVar pace, long rounds) {
    BellmanFord burst = BellmanFord.burst(exploration, pace, network.vertexCount(), rounds);
    return exploration.settlesIn(network, burst);
  }
}
