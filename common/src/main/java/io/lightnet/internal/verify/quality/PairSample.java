package io.lightnet.internal.verify.quality;

import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.verify.Evidence;
import io.lightnet.internal.verify.parts.Distances;
import io.lightnet.internal.verify.parts.Homes;
import io.lightnet.internal.verify.parts.SearchSpace;
import io.lightnet.internal.verify.parts.Work;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compares the shortest paths of connected pairs in a graph and in its subgraph. The sources are a
 * seeded sample of the vertices that have an edge, and each is searched from in both graphs.
 */
public final class PairSample {
  /** The most pairs that are all measured. Each takes a number on the driver, for the quantiles. */
  private static final long MOST_EXACT_PAIRS = 1 << 22;

  /**
   * The pairs of a sample, in all and at least for each source. With more, the error would still be
   * that between its sources.
   */
  private static final double SAMPLED_PAIRS = 1 << 14;

  private static final double PAIRS_PER_SOURCE = 256;

  /** A sample needs this many sources to know its error. */
  private static final int FEWEST_SOURCES = 2;

  /** So many leave an error of a few thousandths, and more are taken only on request. */
  private static final int ENOUGH_SOURCES = 256;

  /**
   * Searches across partitions share their steps. Those of so many sources take 96 bytes a vertex.
   */
  private static final int SOURCES_TOGETHER = 4;

  private final SearchSpace space;
  private final long seed;

  /** The share of a source's targets that are taken, or null for those with larger ids. */
  private final @Nullable Double share;

  /**
   * What one partition found for one source.
   *
   * @param ratios each pair's distance in the subgraph over that in the graph
   * @param hopsBefore the edges of all their shortest paths in the graph
   * @param hopsAfter the same in the subgraph; infinite if it lacks one
   */
  public record Source(int id, double[] ratios, double hopsBefore, double hopsAfter)
      implements Serializable {}

  /**
   * What one partition found.
   *
   * @param exact whether all pairs were measured, each once
   */
  public record Found(boolean exact, List<Source> sources) implements Serializable {}

  /**
   * How much is measured, which all partitions agree on.
   *
   * @param population the vertices that could be sources
   */
  record Size(boolean exact, long population, int sources) {
    /** Fits the sample to a budget of {@link Work}, unless some number of sources is asked for. */
    static Size of(Evidence evidence, @Nullable Integer asked, double budget) {
      GraphPart graph = evidence.graph();
      Homes homes = evidence.homes();
      long population = homes.sum(candidates(graph).count());
      long arcs = homes.sum((long) graph.arcCount() + evidence.subgraph().arcCount());
      double affordable = budget / Work.ofDijkstra(2L * graph.vertexCount(), arcs);
      boolean few = population * (population - 1) / 2 <= MOST_EXACT_PAIRS;
      if (few && (asked != null ? asked : affordable) >= population) {
        return new Size(true, population, (int) population);
      }
      int wanted =
          asked != null
              ? asked
              : (int) Math.max(FEWEST_SOURCES, Math.min(ENOUGH_SOURCES, affordable));
      return new Size(false, population, (int) Math.min(population, wanted));
    }
  }

  private PairSample(SearchSpace space, long seed, @Nullable Double share) {
    this.space = space;
    this.seed = seed;
    this.share = share;
  }

  /** Measures, together with the peers. */
  static Found measure(Evidence evidence, SearchSpace space, Size size) {
    long seed = Hashing.mix(1, evidence.sampling().seed());
    int[] ids = draw(evidence, size.sources(), seed);
    double share =
        Math.max(PAIRS_PER_SOURCE, SAMPLED_PAIRS / ids.length) / (double) size.population();
    PairSample sample = new PairSample(space, seed, size.exact() ? null : share);
    List<Source> sources = new ArrayList<>();
    int first = (int) space.firstOf(ids.length);
    int end = (int) space.endOf(ids.length);
    int together = space.team().peers().count() > 1 ? SOURCES_TOGETHER : 1;
    for (int from = first; from < end; from += together) {
      evidence.shareDone().accept((double) (from - first) / (end - first));
      int[] places =
          Arrays.stream(ids, from, Math.min(end, from + together)).map(space::placeOf).toArray();
      List<Distances> searches =
          Distances.fromEach(List.of(space.graph(), space.subgraph()), space.team(), places);
      for (int i = 0; i < places.length; i++) {
        sources.add(sample.compare(ids[from + i], searches.get(2 * i), searches.get(2 * i + 1)));
      }
    }
    return new Found(size.exact(), sources);
  }

  /** The candidates with the smallest hashes. */
  private static int[] draw(Evidence evidence, int count, long seed) {
    long[] own =
        candidates(evidence.graph())
            .mapToLong(id -> Hashing.mix(seed, id) << Integer.SIZE | id)
            .toArray();
    long[] all = evidence.homes().gather(smallest(own, count));
    return Arrays.stream(smallest(all, count)).mapToInt(key -> (int) key).toArray();
  }

  private static long[] smallest(long[] keys, int count) {
    TreeSet<Long> kept = new TreeSet<>();
    long limit = Long.MAX_VALUE;
    for (long key : keys) {
      if (key < limit && kept.add(key) && kept.size() > count) {
        limit = Objects.requireNonNull(kept.pollLast());
      }
    }
    return kept.stream().mapToLong(Long::longValue).toArray();
  }

  private static IntStream candidates(GraphPart graph) {
    return IntStream.range(graph.first(), graph.end()).filter(id -> graph.degree(id) > 0);
  }

  private Source compare(int id, Distances before, Distances after) {
    GraphPart graph = space.graph();

    DoubleArrayList ratios = new DoubleArrayList();
    double hopsBefore = 0;
    double hopsAfter = 0;
    for (int index = 0; index < graph.size(); index++) {
      if (Double.isFinite(before.of(index)) && isTarget(id, space.idAt(graph.first() + index))) {
        ratios.add(after.of(index) == 0 ? 1 : after.of(index) / before.of(index));
        hopsBefore += before.hops(index);
        hopsAfter +=
            Double.isFinite(after.of(index)) ? after.hops(index) : Double.POSITIVE_INFINITY;
      }
    }
    return new Source(id, ratios.toDoubleArray(), hopsBefore, hopsAfter);
  }

  private boolean isTarget(int source, int target) {
    return share == null
        ? source < target
        : source != target && Hashing.unit(Hashing.mix(Hashing.mix(seed, source), target)) < share;
  }
}
