package io.lightnet.internal.verify;

import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.verify.parts.Distances;
import io.lightnet.internal.verify.parts.Homes;
import io.lightnet.internal.verify.parts.Lanes;
import io.lightnet.internal.verify.parts.SearchSpace;
import io.lightnet.internal.verify.parts.Work;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Compares the distances from some sources to all vertices in a graph and in its subgraph: by 64
 * breadth-first searches at once if all weights are 1, and else one source at a time.
 *
 * <p>The breadth-first searches store no distance. When the graph's has gone t hops, the subgraph's
 * goes on until it has seen the same. Its hops are then the most of any pair within t.
 */
final class AllPairs {
  /**
   * Enough lanes to tell how many scans they share, at an eighth of the cost of a batch on roads.
   */
  private static final int PILOT_LANES = 8;

  private final GraphPart graph;
  private final GraphPart subgraph;
  private final AdditiveVerifier claim;

  private final SearchSpace space;
  private final Homes all;
  private final Homes team;
  private final boolean unit;
  private final Breach breach;
  private int leastViolating = Integer.MAX_VALUE;
  private double worstRatio = 1;
  private double worstSurplus;

  /** Twice the pairs: one of two sources is met from both ends, and any other counts double. */
  private long pairEnds;

  /** A bit for each index of this home. */
  private final long[] isSource;

  AllPairs(SearchSpace space, AdditiveVerifier claim) {
    this.space = space;
    this.claim = claim;
    graph = space.graph();
    subgraph = space.subgraph();
    all = space.all();
    team = space.team();
    breach = new Breach(all);
    unit = !team.any(!hasUnitWeights(graph) || !hasUnitWeights(subgraph));
    isSource = Bits.none(graph.size());
  }

  /** Estimates the {@link Work} for all sources, from a few that are the same for any split. */
  double estimateWork(Sampling sampling, long allArcs) {
    int n = graph.vertexCount();

    if (n == 0 || !unit) {
      return (double) n * Work.ofDijkstra(2L * n, allArcs);
    }
    int[] pilot =
        IntStream.range(0, PILOT_LANES)
            .map(draw -> space.placeOf(sampling.draw(draw, n)))
            .distinct()
            .toArray();
    Lanes lanes = new Lanes(graph, team);
    lanes.startAt(pilot);
    for (boolean going = true; going; ) {
      going = lanes.step();
    }
    // With few distinct distances, as in a small world, further lanes add few scans; on roads each
    // adds as many as the first. A square fits the graphs between.
    double scans = team.sum(lanes.scanned()) / (double) (n + team.sum(graph.arcCount()));
    double apart = scans / pilot.length;
    double scansOfBatch = scans * (1 + apart * apart * (Long.SIZE / PILOT_LANES - 1));
    return Work.ofLanes(n, allArcs, apart) * Math.max(1, scansOfBatch) * n / Long.SIZE;
  }

  /** Measures the pairs of some sources, which all partitions name by their ids. */
  void measure(IntPredicate chosen, DoubleConsumer shareDone) {
    int n = graph.vertexCount();
    for (int index = 0; index < graph.size(); index++) {
      if (chosen.test(space.idAt(graph.first() + index))) {
        Bits.set(isSource, index);
      }
    }
    long count = team.sum(Arrays.stream(isSource).map(Long::bitCount).sum());
    long from = space.firstOf(count);
    long mine = space.endOf(count) - from;
    PrimitiveIterator.OfInt sources =
        IntStream.range(0, n)
            .filter(place -> chosen.test(space.idAt(place)))
            .skip(from)
            .limit(mine)
            .iterator();

    Lanes before = unit ? new Lanes(graph, team) : null;
    Lanes after = unit ? new Lanes(subgraph, team) : null;
    for (long done = 0; done < mine; ) {
      shareDone.accept((double) done / mine);
      int[] batch = new int[(int) Math.min(unit ? Long.SIZE : 1, mine - done)];
      Arrays.setAll(batch, lane -> sources.nextInt());
      done += batch.length;
      if (before == null || after == null) {
        compare(batch[0], true);
      } else if (compare(batch, before, after)) {
        nameViolation(batch);
      }
    }
  }

  /** This partition's finding, which all must ask for. */
  Finding finding(boolean exact) {
    long pairs = all.sum(pairEnds) / 2;
    return new Finding(
        exact,
        all.peers().self() == 0 ? pairs : 0,
        Map.of(Finding.STRETCH, worstRatio, Finding.ADDITIVE, worstSurplus),
        breach.anywhere() ? breach.finding().violation() : null);
  }

  /** Compares the hops from a batch of sources, and says whether any pair is too far apart. */
  private boolean compare(int[] batch, Lanes before, Lanes after) {
    before.startAt(batch);
    after.startAt(batch);
    boolean violated = false;
    double hops = 0;
    for (int distance = 1; before.step(); distance++) {
      for (int i = 0; i < before.frontierSize(); i++) {
        pairEnds += (long) Long.bitCount(before.frontierLanes(i)) * endsAt(before.frontier(i));
      }
      for (int seen = 0; hops < Double.POSITIVE_INFINITY; ) {
        while (seen < before.frontierSize()
            && (before.frontierLanes(seen) & ~after.seen(before.frontier(seen))) == 0) {
          seen++;
        }
        if (!team.any(seen < before.frontierSize())) {
          break;
        }
        hops = after.step() ? hops + 1 : Double.POSITIVE_INFINITY;
      }
      violated |= note(distance, hops);
    }
    return violated;
  }

  /** Searches again from a batch's sources one by one, for the least that has a violation. */
  private void nameViolation(int[] batch) {
    IntArrays.quickSort(batch, (a, b) -> Integer.compare(space.idAt(a), space.idAt(b)));
    for (int lane = 0; lane < batch.length && space.idAt(batch[lane]) < leastViolating; lane++) {
      compare(batch[lane], false);
    }
  }

  /** Compares the distances from one source, and perhaps counts its pairs. */
  private void compare(int source, boolean counts) {
    double[] before = Distances.from(graph, team, source);
    double[] after = Distances.from(subgraph, team, source);
    int id = space.idAt(source);
    boolean violated = false;
    for (int index = 0; index < before.length; index++) {
      int target = space.idAt(graph.first() + index);
      if (target == id || before[index] == Double.POSITIVE_INFINITY) {
        continue;
      }
      pairEnds += counts ? endsAt(index) : 0;
      // The two directions round differently, so a pair of two sources belongs to the smaller one.
      if ((id < target || !Bits.has(isSource, index)) && note(before[index], after[index])) {
        violated = true;
        nameViolation(id, target, before[index], after[index]);
      }
    }
    leastViolating = team.any(violated) ? Math.min(leastViolating, id) : leastViolating;
  }

  private void nameViolation(int source, int target, double before, double after) {
    long key = (long) source << Integer.SIZE | target;
    if (breach.wouldKeep(key)) {
      String how =
          Double.isFinite(after)
              ? "are " + after + " apart, above " + claim.allowed(before) + ","
              : "have no path";
      breach.at(
          key,
          "vertices {} and {}, at distance " + before + ", " + how + " in the subgraph",
          source,
          target);
    }
  }

  /** Takes a pair's two distances, and says whether they violate the claim. */
  private boolean note(double before, double after) {
    if (after <= before) {
      return false;
    }
    worstRatio = Math.max(worstRatio, after / before);
    worstSurplus = Math.max(worstSurplus, after - claim.stretch() * before);
    return after == Double.POSITIVE_INFINITY
        || after > claim.allowed(before) * (1 + Verifier.TOLERANCE);
  }

  private int endsAt(int index) {
    return Bits.has(isSource, index) ? 1 : 2;
  }

  private static boolean hasUnitWeights(GraphPart part) {
    for (double weight : part.weights()) {
      if (weight != 1) {
        return false;
      }
    }
    return true;
  }
}
