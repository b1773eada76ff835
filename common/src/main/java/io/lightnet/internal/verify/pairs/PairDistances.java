package io.lightnet.internal.verify.pairs;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.internal.graph.DirectedGraphs;
import io.lightnet.internal.graph.ExactSum;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.verify.parts.Distances;
import io.lightnet.internal.verify.parts.Homes;
import io.lightnet.internal.verify.parts.WholeCopy;
import io.lightnet.internal.verify.parts.Work;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Measures the distances of some {@link Pairs} in a graph in parts, along its directions if it has
 * any. Where it has room, each partition searches a {@link WholeCopy}. Else it searches within a
 * {@link Region} of bounded size, to which the lists come as the searches need them, and a source
 * whose searches outgrow that gets one search across all partitions.
 *
 * <p>A search that passes a hub scans all its arcs, which makes the work quadratic. Where that is
 * the dearer way, each of a few hubs gets one search across all partitions, and the others avoid
 * the hubs.
 */
public final class PairDistances {
  /**
   * An estimate tries about this many sources. That takes milliseconds where searches are small.
   */
  private static final int PILOT_SOURCES = 256;

  /** Copying so many vertices takes as long as fetching the lists for one pair's search. */
  private static final int VERTICES_PER_PAIR = 64;

  /** Sources are read for so many places at once, so that their cache misses overlap. */
  private static final int BLOCK = 256;

  /** More hubs than this share the vertices among them, so that each costs less. */
  private static final int MOST_HUBS = 16;

  /** A hub's squared degree, which is what it may cost, is at least this many times all arcs. */
  private static final int HUB_COST = 16;

  /**
   * The searches that avoid the hubs still cost something, so the hubs' own must be this much
   * cheaper.
   */
  private static final int HUBS_GAIN = 4;

  /** The work of looking up a pair's distance from a hub. */
  private static final int LOOK_UP = 3;

  private final GraphPart given;

  /** Its lists as a {@link Way} reads them. */
  private final GraphPart graph;

  private final Homes homes;
  private final long room;
  private final long allArcs;

  /** The work of one search of all of the graph. */
  private final long wholeGraph;

  private final double expectedRatio;
  private final @Nullable WholeCopy copy;
  private Pairs pairs;
  private IntSet hubs = IntSet.of();
  private double work = Double.NaN;

  /**
   * Prepares the searches, together with the peers.
   *
   * @param room the bytes that this partition's region may take
   * @param expectedRatio the {@linkplain Ratios#harmless harmless} ratio that estimates assume
   */
  public PairDistances(GraphPart given, Pairs pairs, Homes homes, long room, double expectedRatio) {
    this.given = given;
    graph = Way.listsOf(given);
    this.pairs = pairs;
    this.homes = homes;
    this.room = room;
    this.expectedRatio = expectedRatio;
    allArcs = homes.sum(graph.arcCount());
    boolean pays = pairs.total() * VERTICES_PER_PAIR > graph.vertexCount();
    copy =
        pays && WholeCopy.fits(graph.vertexCount(), allArcs, room, homes)
            ? WholeCopy.of(graph, homes)
            : null;
    int[] largest = largestHubs();
    wholeGraph = Work.ofDijkstra(graph.vertexCount(), allArcs);
    double cost = (double) HUBS_GAIN * largest.length * (wholeGraph + LOOK_UP * pairs.total());
    if (largest.length > 0 && work() > cost) {
      this.pairs = pairs.through(largest, given);
      hubs = new IntOpenHashSet(largest);
      work = Double.NaN;
    }
  }

  /**
   * Estimates the {@link Work} of measuring all pairs, in all partitions and for any number of
   * them.
   */
  public double work() {
    if (Double.isNaN(work)) {
      work = estimate();
    }
    return work;
  }

  /** Measures the pairs of some sources. */
  public void measure(IntPredicate isSource, Ratios ratios, DoubleConsumer shareDone) {
    if (copy == null) {
      IntUnaryOperator pairsOf = id -> isSource.test(id) ? pairs.countAt(id) : 0;
      measureInRegions(Agenda.inRegions(given, graph, pairsOf, homes), ratios, shareDone);
      return;
    }
    PairSearch search = searchIn(SlotLists.of(copy, hubs));
    int[] ids = copy.ids();
    for (int from = 0; from < ids.length && !ratios.isDecided(); from += BLOCK) {
      shareDone.accept((double) from / ids.length);
      for (PairSource source :
          pairs.sources(ids, from, Math.min(ids.length, from + BLOCK), isSource)) {
        if (!ratios.isDecided()) {
          search.measure(source, ratios);
        }
      }
    }
  }

  private PairSearch searchIn(SlotLists lists) {
    return new PairSearch(lists, given.directions() != null);
  }

  private void measureInRegions(Agenda agenda, Ratios ratios, DoubleConsumer shareDone) {
    Region region = new Region(graph, hubs::contains, homes, room);
    PairSearch search = searchIn(region);
    List<PairSource> tooLarge =
        new Passes(pairs, agenda, region, homes, room)
            .run(
                source -> search.measure(source, ratios),
                done -> {
                  shareDone.accept(done);
                  ratios.compare();
                  return !ratios.isDecided();
                });
    long[] counts = homes.peers().share(tooLarge.size());
    for (int host = 0; host < counts.length; host++) {
      for (int i = 0; i < counts[host] && !ratios.isDecided(); i++) {
        searchAcrossPartitions(host, host == homes.peers().self() ? tooLarge.get(i) : null, ratios);
        ratios.compare();
      }
    }
  }

  /** Measures the open pairs of a source, which only its host has. */
  private void searchAcrossPartitions(int host, @Nullable PairSource source, Ratios ratios) {
    int id = (int) homes.peers().share(source == null ? NONE : source.id)[host];
    double[] distance = Distances.from(DirectedGraphs.leaving(given), homes, id);
    PairSource own = source != null ? source : new PairSource(id, new int[0], new double[0], null);
    homes.lookUp(
        own.open,
        pair -> own.targets[pair],
        index -> Double.doubleToRawLongBits(distance[index]),
        (pair, bits) -> PairSearch.report(own, pair, Double.longBitsToDouble(bits), ratios));
  }

  /** Horvitz and Thompson's estimate, from sources that are drawn in proportion to their pairs. */
  private double estimate() {
    double chancePerPair = (double) PILOT_SOURCES / Math.max(1, pairs.total());
    Agenda pilot =
        Agenda.atHome(
            graph,
            id ->
                Hashing.unit(Hashing.mix(0, id)) < chancePerPair * pairs.countAt(id)
                    ? pairs.countAt(id)
                    : 0);
    Region region = new Region(graph, hubs::contains, homes, room);
    PairSearch search = searchIn(copy == null ? region : SlotLists.of(copy, hubs));
    ExactSum total = new ExactSum();
    Ratios assumed = new Assumed(expectedRatio);
    Consumer<PairSource> attempt =
        source -> {
          long own = search.estimate(source, assumed, wholeGraph);
          if (own != PairSearch.MISSED) {
            total.add((double) own / Math.min(1, chancePerPair * source.open));
            source.open = 0;
          }
        };
    if (copy != null) {
      pairs.sources(pilot.ids(), 0, pilot.ids().length, id -> true).forEach(attempt);
    } else {
      for (PairSource tooLarge :
          new Passes(pairs, pilot, region, homes, room).run(attempt, done -> true)) {
        total.add((double) wholeGraph / Math.min(1, chancePerPair * tooLarge.open));
      }
    }
    return homes.sum(total);
  }

  private record Assumed(double ratio) implements Ratios {
    @Override
    public double harmless(int source) {
      return ratio;
    }

    @Override
    public void accept(int source, int target, double found) {}
  }

  /** The hubs of the largest degrees, and of equal ones those with the largest ids. */
  private int[] largestHubs() {
    double least = Math.max(1, Math.sqrt((double) HUB_COST * allArcs));
    long[] all =
        homes.gather(
            IntStream.range(graph.first(), graph.end())
                .filter(id -> graph.degree(id) >= least)
                .mapToLong(id -> (long) graph.degree(id) << Integer.SIZE | id)
                .toArray());
    Arrays.sort(all);
    return Arrays.stream(all, Math.max(0, all.length - MOST_HUBS), all.length)
        .mapToInt(hub -> (int) hub)
        .toArray();
  }
}
