package io.lightnet.internal.protocol.witness.schedule;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.mst.EulerTour;
import io.lightnet.internal.protocol.mst.Mst;
import io.lightnet.internal.protocol.mst.MstAndTour;
import io.lightnet.internal.protocol.witness.Effort;
import io.lightnet.internal.protocol.witness.search.Audit;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A spanner whose edges have passed the {@link WitnessFilter} and a closing check. Its stretch is
 * certain, and so are the bounds on size and lightness that the caller has named.
 *
 * <p>The filter starts from each vertex's first edge, with short protocols. If the {@link Audit}
 * finds that it has missed many witnesses, or the bounds are broken, it starts again from the MST,
 * with the Euler tour as a further test and all the time that the theorem leaves. The lighter
 * result stands.
 *
 * @param edges the spanner, at both ends
 * @param restarted whether the filter ran a second time
 * @param searchedShare the share of the edges that got a search, of those that no sketch settled
 * @param needlessShare the audit's estimate
 */
public record FilteredSpanner(
    PortSet edges, boolean restarted, double searchedShare, double needlessShare) {

  /** The fact for {@link #searchedShare}. */
  public static final String SEARCHED_SHARE = "searchedShare";

  /** The fact for {@link #needlessShare}. */
  public static final String NEEDLESS_SHARE = "needlessShare";

  /** Estimates the bytes of the filter's state. */
  public static double bytes(int vertexCount, long edgeCount, double stretch, Effort effort) {
    // Fitted to the live heap. The less slack the stretch leaves, the longer are the sketches.
    double slack = Math.max(1, stretch - 1);
    // High effort has longer sketches still, and on an expander many searches at each vertex.
    double more = effort == Effort.HIGH ? 1500 + 12 * Math.sqrt(vertexCount) : 0;
    return (380 + more) * vertexCount + (8 + 32 / slack / slack) * edgeCount;
  }

  /**
   * Builds the spanner, or returns null if neither run of the filter is within a bound.
   *
   * @param bound the most edges for each vertex, and the highest lightness
   */
  public static @Nullable FilteredSpanner build(
      Network network, BfsTree bfs, double stretch, Effort effort, double bound) {
    return build(network, bfs, stretch, effort, bound, null);
  }

  /**
   * The same, starting from some edges that both ends hold. The bound is on the edges that are
   * added.
   */
  public static @Nullable FilteredSpanner build(
      Network network,
      BfsTree bfs,
      double stretch,
      Effort effort,
      double bound,
      @Nullable PortSet required) {
    network.phase("edge-order");
    try (Scope local = network.scope()) {
      FilterPlan plan = FilterPlan.of(local, stretch, effort, bound, required);
      Attempt first = Attempt.first(local, plan, bfs.height());
      if (first.isFinal() && first.isKnownToBeWithinBound()) {
        return first.keep(local, false);
      }
      network.phase("bfs-tree");
      BfsTree centred = bfs.centred(network);
      network.phase("mst");
      Mst mst = Mst.build(local, centred);
      network.phase("closing-check");
      boolean firstIsWithin = first.isWithinBound(local, mst.edges());
      if (first.isFinal() && firstIsWithin) {
        return first.keep(local, false);
      }
      network.phase("euler-tour");
      EulerTour tour = EulerTour.of(local, centred, mst, NONE);
      Attempt second = first.repeat(local, new MstAndTour(centred, mst, tour));
      boolean secondIsWithin = second.isKnownToBeWithinBound();
      if (firstIsWithin && (!secondIsWithin || first.isLighterThan(second))) {
        return first.keep(local, true);
      }
      return secondIsWithin ? second.keep(local, true) : null;
    }
  }

  /** The facts about it that belong into a report. */
  public Map<String, Number> facts() {
    Map<String, Number> facts = new LinkedHashMap<>();
    facts.put("fallback", restarted ? 1 : 0);
    facts.put(SEARCHED_SHARE, searchedShare);
    facts.put(NEEDLESS_SHARE, needlessShare);
    return facts;
  }
}
