package io.lightnet.internal.protocol.paths;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.LongVar;
import io.lightnet.internal.protocol.paths.HopsetLinks.Link;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Explorations within 1+epsilon, over a hopset with levels of ever fewer skeleton vertices.
 *
 * <p>Source: the black boxes of Elkin, Filtser and Neiman, sections 4, 6 and 7.1; the levels follow
 * the hopsets of Elkin and Neiman. Cost: (sqrt n + D) 2^O(sqrt(log n) log(log n / epsilon)) rounds,
 * times the labels at a vertex, with high probability.
 *
 * <p>An exploration alternates the leader's step over the links with a {@link LinkSearch}, whose
 * links the leader keeps. It ends after the steps that the {@link HopsetBound} allows, or sooner if
 * a search improves no skeleton vertex and ends by itself; then its distances are exact. The hopset
 * is what the explorations from each level leave behind.
 *
 * @param longest at each vertex, the most hops of a way by which it has ever taken a label
 * @param reach the hops within which every shortest path meets the skeleton
 */
record Multilevel(HopsetLinks links, HopsetBound bound, LongVar longest, long reach)
    implements Serializable {
  /**
   * Builds the hopset for the metric and the tolerance of some explorations.
   *
   * @param explore makes an exploration without a radius
   */
  static Multilevel build(
      Network network,
      Skeleton skeleton,
      HopsetBound bound,
      long reach,
      BiFunction<Network, LabelRule, Exploration> explore) {
    HopsetLinks links = new HopsetLinks(skeleton, network.newVar());
    Multilevel hopset = new Multilevel(links, bound, network.newLong(0), reach);
    boolean exact = false;
    for (int range = 0; range < bound.ranges() && !exact; range++) {
      exact = hopset.exploreLevels(network, explore);
    }
    return hopset;
  }

  /** Spreads the labels of the sources that have started. Ports may lead nowhere. */
  void run(Network network, Exploration exploration) {
    // Only lock step bounds the length of a list that is still on its way. A hop bound of n or more
    // covers any length, and lets the exploration run to its end.
    boolean lockStep =
        exploration.rule() instanceof LabelRule.LeastElements
            && bound.hops() < network.vertexCount();
    try (Scope local = network.scope()) {
      HopsetSteps steps = new HopsetSteps(local, links, exploration, 0);
      // A path has one more part before its first skeleton vertex, and one after its last.
      if (!takeSteps(network, steps, bound.hops() + 2, lockStep)) {
        // Labels were left unsent, and would block those of later sources.
        network.forEach(exploration::repeat);
      }
    }
  }

  /**
   * Gives every label a port, after {@link #run}. The exploration is made again, with each jump a
   * little longer than rounding can make its link's path. So that path beats it in the next search.
   *
   * @param error the share by which all jumps together may lengthen a distance
   */
  void findPorts(Network network, Exploration exploration, double error) {
    long hops = 1 + (long) Math.max(0, network.max(vertex -> vertex.get(longest)));
    double inflation = hops * 0x1p-51;
    try (Scope local = network.scope()) {
      Exploration ways = exploration.restarted(local);
      if (inflation * network.count(links.skeleton().members()) > error) {
        network.runUntilQuiet(BellmanFord.whole(ways, null));
      } else {
        LinkSearch search = search(local, ways, hops, false);
        network.runUntilQuiet(search);
        new HopsetSteps(local, links, ways, inflation).relax(network);
        network.runUntilQuiet(search);
      }
      network.forEach(vertex -> exploration.takeLabels(vertex, ways));
    }
  }

  /** Finds every vertex's bunch on each level, and says whether all were exact. */
  private boolean exploreLevels(
      Network network, BiFunction<Network, LabelRule, Exploration> explore) {
    try (Scope levels = network.scope()) {
      Flag level = levels.newFlag();
      network.forEach(links.skeleton().members(), member -> member.set(level, true));
      boolean exact = true;
      do {
        try (Scope local = network.scope()) {
          Exploration bunches = explore.apply(local, new LabelRule.Bunch(bound.bunch()));
          HopsetSteps steps = new HopsetSteps(local, links, bunches, 0);
          network.forEach(level, bunches::start);
          exact &= takeSteps(network, steps, 2 * bound.hops(), false);
          thin(network, level, steps);
        }
      } while (network.count(level) > 0);
      return exact;
    }
  }

  /** Runs at most so many searches, and says whether the last one left nothing to improve. */
  private boolean takeSteps(Network network, HopsetSteps steps, long searches, boolean lockStep) {
    try (Scope local = network.scope()) {
      LinkSearch search = search(local, steps.exploration(), reach, lockStep);
      steps.relax(network);
      for (long done = 0; done < searches; done++) {
        if (steps.exploration().settlesIn(network, search)) {
          return true;
        }
        links.add(network, search::takeLinks, true);
        steps.relax(network);
      }
      return false;
    }
  }

  /** A search that has the rounds for some hops. */
  private LinkSearch search(Network network, Exploration exploration, long hops, boolean lockStep) {
    int width = exploration.rule().width(network.vertexCount());
    return new LinkSearch(
        exploration,
        links.skeleton().members(),
        network.newVar(),
        longest,
        lockStep ? width : 1,
        hops * (lockStep ? width : 2L * width - 1));
  }

  /** Leaves those in a level whom the leader picks for the next one. */
  private void thin(Network network, Flag level, HopsetSteps steps) {
    links
        .skeleton()
        .<Link, Link>consult(
            network,
            (member, out) -> {
              if (member.is(level)) {
                member.set(level, false);
                out.accept(new Link(member.id(), member.id(), 0));
              }
            },
            Link::read,
            (leader, all) -> disjointBunches(all, id -> steps.copyAt(leader, id), bound.bunch()),
            Link::read,
            (member, picked) -> member.set(level, true));
  }

  /**
   * Takes the full bunches by growing radius, each unless it meets one that was taken. So at most
   * one vertex in a bunch's size goes on, and each with a full bunch has one within twice its
   * radius.
   */
  private static List<Link> disjointBunches(
      List<Link> members, IntFunction<Labels> bunchOf, int size) {
    List<Link> full = new ArrayList<>(members);
    full.removeIf(member -> bunchOf.apply(member.to()).size() < size);
    full.sort(Comparator.comparingDouble(member -> radius(bunchOf.apply(member.to()))));
    Set<Long> taken = new HashSet<>();
    List<Link> picked = new ArrayList<>();
    for (Link member : full) {
      List<Long> bunch =
          IntStream.range(0, size).mapToObj(bunchOf.apply(member.to())::source).toList();
      if (bunch.stream().noneMatch(taken::contains)) {
        taken.addAll(bunch);
        picked.add(member);
      }
    }
    return picked;
  }

  private static double radius(Labels bunch) {
    return bunch.distance(bunch.farthest());
  }
}
