package io.lightnet.internal.construction.slt.tuned;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Local;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.slt.paper.RootPaths;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.TreeValues;
import io.lightnet.internal.protocol.paths.Exploration;
import io.lightnet.internal.protocol.paths.LabelRule;
import io.lightnet.internal.protocol.paths.Metric;
import io.lightnet.internal.protocol.paths.PathTree;
import io.lightnet.internal.protocol.paths.Paths;

/**
 * The tuned tree. It starts from the MST, and in waves a growing sample of the vertices that are
 * too far from the root buy a path to it. A purchase helps all around it, so most never buy.
 *
 * <p>The paths are not the shortest ones but those of a guide tree, in which each vertex takes its
 * lightest edge that makes enough progress towards the root.
 *
 * @param shortest the graph's shortest paths from the roots
 */
public record Repairs(
    Network network,
    BfsTree bfs,
    Paths paths,
    PortSet mst,
    int root,
    Flag roots,
    PathTree shortest) {
  /** The share of the slack that the guide tree may use; the rest lets a purchase help others. */
  private static final double GUIDE_SHARE = 0.5;

  /** A wave that helps a smaller share of the vertices has the next sample grow. */
  private static final double GOOD_PROGRESS = 0.25;

  private static final double GROWTH = 2;
  private static final double FEWEST_BUYERS = 2;

  /** The most waves in which the topmost vertices buy, and the most of them in such a wave. */
  private static final int CHAIN_WAVES = 32;

  private static final int FEW_TOPMOST = 4;

  private static final MessageType TOO_FAR = new MessageType(1);
  private static final MessageType HEIGHT = new MessageType(0);
  private static final DoubleField DISTANCE = HEIGHT.doubleField();

  /** Builds a tree of stretch 1 + slack, where the slack is the same throughout a component. */
  PathTree tree(Network owner, DoubleVar slack) {
    PathTree tree = PathTree.empty(owner);
    try (Scope local = network.scope()) {
      repair(local, tree, slack);
    }
    return tree;
  }

  private void repair(Scope local, PathTree tree, DoubleVar slack) {
    DoubleVar distance = shortest.distance();
    PortSet subgraph = Ports.copy(local, mst);
    IntVar guide = guideTree(local, slack);
    Climbing purchases = new Climbing(new RootPaths(local, bfs, guide, root, subgraph));
    Flag buyers = local.newFlag();
    Paths within = paths.in(local, Metric.of(subgraph));
    Exploration search = within.explore(local, new LabelRule.Nearest(), Double.MAX_VALUE);
    network.forEach(roots, search::start);
    IntVar degree = local.newInt(0);
    Local.Test tooFar =
        v ->
            !search.hasReached(v)
                || search.at(v).distance(0) > (1 + v.get(slack)) * v.get(distance);
    long left = settle(within, search, subgraph, degree, tooFar);
    tree.takeFrom(network, search);
    long before = 0;
    int chainWaves = CHAIN_WAVES;
    for (double share = 0; share < 1 && left > 0; ) {
      network.forEach(vertex -> vertex.set(buyers, tooFar.at(vertex)));
      if (chainWaves > 0 && keepTopmostIfFew(buyers, tree.parent(), subgraph)) {
        chainWaves--;
      } else {
        chainWaves = 0;
        // The sample grows only while purchases help few others, so that few buy side by side.
        boolean slow = left > (1 - GOOD_PROGRESS) * before;
        share = Math.max(FEWEST_BUYERS / left, slow ? GROWTH * share : share);
        before = left;
        double chance = share;
        network.forEach(buyers, vertex -> vertex.set(buyers, vertex.random(0) < chance));
      }
      purchases.add(buyers);

      left = settle(within, search, subgraph, degree, tooFar);
      tree.takeFrom(network, search);
    }
  }

  /**
   * Narrows the vertices that are too far to those whose parent is not, if there are few of them.
   * That is so along a curve, where a purchase is of little use until those above it are made.
   */
  private boolean keepTopmostIfFew(Flag tooFar, IntVar parent, PortSet subgraph) {
    try (Scope local = network.scope()) {
      Flag below = local.newFlag();
      network.exchange(
          "Repairs.topmost",
          tooFar,
          vertex -> {
            for (int port = vertex.first(subgraph);
                port != NONE;
                port = vertex.next(subgraph, port)) {
              vertex.send(port, TOO_FAR);
            }
          },
          (vertex, inbox) -> {
            while (inbox.next()) {
              if (inbox.port() == vertex.get(parent)) {
                vertex.set(below, true);
              }
            }
          });
      boolean few = network.sum(tooFar, vertex -> vertex.is(below) ? 0 : 1) <= FEW_TOPMOST;
      if (few) {
        network.forEach(below, vertex -> vertex.set(tooFar, false));
      }
      return few;
    }
  }

  /**
   * Corrects the shortest paths in the subgraph, from the vertices whose degree in it has grown.
   * Returns the number of vertices that are then too far.
   */
  private long settle(
      Paths within, Exploration search, PortSet subgraph, IntVar degree, Local.Test tooFar) {
    network.forEach(
        vertex -> {
          if (vertex.count(subgraph) > vertex.get(degree)) {
            vertex.set(degree, vertex.count(subgraph));
            search.repeat(vertex);
          }
        });
    within.grew();
    return within.route(search, vertex -> tooFar.at(vertex) ? 1 : 0);
  }

  /** Tells every vertex the slack that a tree uses in its component. */
  DoubleVar slackOf(PathTree tree) {
    DoubleVar distance = shortest.distance();
    DoubleVar slack = network.newDouble(0);
    network.forEach(
        vertex -> {
          if (vertex.get(tree.distance()) > vertex.get(distance)) {
            vertex.set(slack, vertex.get(tree.distance()) / vertex.get(distance) - 1);
          }
        });
    TreeValues.foldUp(network, bfs.forest(), slack, Math::max);
    TreeValues.copyDown(network, bfs.forest(), slack);
    return slack;
  }

  /** An edge may weigh a factor more than the distance that it gains, and so may a whole path. */
  private IntVar guideTree(Scope local, DoubleVar slack) {
    IntVar guide = local.newInt(NONE);
    PathTree exact = shortest;
    network.exchange(
        "Repairs.guideTree",
        null,
        vertex -> {
          vertex.set(guide, vertex.get(exact.parent()));
          for (int port = 0; port < vertex.degree(); port++) {
            vertex.send(port, HEIGHT).set(DISTANCE, vertex.get(exact.distance()));
          }
        },
        (vertex, inbox) -> {
          double factor = 1 + GUIDE_SHARE * vertex.get(slack);
          while (inbox.next() && inbox.port() < vertex.get(guide)) {
            double gain = vertex.get(exact.distance()) - inbox.get(DISTANCE);
            if (gain > 0 && vertex.weight(inbox.port()) <= factor * gain) {
              vertex.set(guide, inbox.port());
            }
          }
        });
    return guide;
  }
}
