package io.lightnet.internal.verify.pairs;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.internal.engine.transport.Peers;
import io.lightnet.internal.graph.ExactSum;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.verify.parts.Distances;
import io.lightnet.internal.verify.parts.Homes;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Measures the distances of some {@link Pairs} in a graph in parts. Each partition searches within
 * a {@link Region} of bounded size, to which the lists come as the searches need them. A source
 * whose searches outgrow it gets one search across all partitions.
 *
 * <p>A search that passes a hub scans all its arcs, which makes the work quadratic. Where that is
 * the dearer way, each of a few hubs gets one search across all partitions, and the others avoid
 * the hubs.
 */
public final class PairDistances {
  /** An estimate tries about this many sources. It is then good to a factor of 2 on real graphs. */
  private static final int PILOT_SOURCES = 256;

  private static final int MOST_HUBS = 16;

  /** A hub's squared degree, which is what it may cost, is at least this many times all arcs. */
  private static final int HUB_COST = 16;

  /** A search from a hub takes as long as local searches of this many times all arcs and pairs. */
  private static final int HUB_SEARCH_COST = 4;

  private final GraphPart graph;
  private final Homes homes;
  private final long room;
  private final long allArcs;
  private final double expectedRatio;
  private Pairs pairs;
  private IntSet hubs = IntSet.of();
  private double work = Double.NaN;

  /**
   * Prepares the searches, together with the peers.
   *
   * @param room the bytes that this partition's region may take
   * @param expectedRatio the {@linkplain Ratios#harmless harmless} ratio that estimates assume
   */
  public PairDistances(GraphPart graph, Pairs pairs, Homes homes, long room, double expectedRatio) {
    this.graph = graph;
    this.pairs = pairs;
    this.homes = homes;
    this.room = room;
    this.expectedRatio = expectedRatio;
    allArcs = homes.sum(graph.arcCount());
    int[] largest = largestHubs();
    double cost = (double) HUB_SEARCH_COST * largest.length * (allArcs + pairs.total());
    if (largest.length > 0 && work() > cost) {
      this.pairs = pairs.through(largest, graph);
      hubs = new IntOpenHashSet(largest);
      work = Double.NaN;
    }
  }

  /**
   * Estimates the arcs that measuring all pairs scans, in all partitions and for any number of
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
    Agenda agenda = Agenda.inRegions(graph, id -> isSource.test(id) ? pairs.countAt(id) : 0, homes);
    Region region = new Region(graph, hubs::contains, homes, room);
    PairSearch search = new PairSearch(region);
    List<PairSource> tooLarge =
        new Passes(pairs, agenda, region, homes, room)
            .run(
                source -> search.measure(source, ratios),
                done -> {
                  shareDone.accept(done);
                  return ratios.goOn();
                });
    long[] counts = homes.peers().share(tooLarge.size());
    for (int host = 0; host < counts.length; host++) {
      for (int i = 0; i < counts[host] && ratios.goOn(); i++) {
        searchAcrossPartitions(host, host == homes.peers().self() ? tooLarge.get(i) : null, ratios);
      }
    }
  }

  /** Measures the open pairs of a source, which only its host has. */
  private void searchAcrossPartitions(int host, @Nullable PairSource source, Ratios ratios) {
    int id = (int) homes.peers().share(source == null ? NONE : source.id)[host];
    double[] distance = Distances.from(graph, homes, id);
    PairSource own =
        source != null ? source : new PairSource(id, new int[0], new double[0], new double[0]);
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
    PairSearch search = new PairSearch(region);
    ExactSum arcs = new ExactSum();
    Ratios assumed = new Assumed(expectedRatio);
    List<PairSource> tooLarge =
        new Passes(pairs, pilot, region, homes, room)
            .run(
                source -> {
                  long scanned = search.estimate(source, assumed, allArcs);
                  if (scanned != PairSearch.MISSED) {
                    arcs.add((double) scanned / Math.min(1, chancePerPair * source.open));
                    source.open = 0;
                  }
                },
                done -> true);
    tooLarge.forEach(
        source -> arcs.add((double) allArcs / Math.min(1, chancePerPair * source.open)));
    return homes.sum(arcs);
  }

  private record Assumed(double harmless) implements Ratios {
    @Override
    public void accept(int source, int target, double ratio) {}
  }

  /** The hubs of the largest degrees, and of equal ones those with the largest ids. */
  private int[] largestHubs() {
    double least = Math.max(1, Math.sqrt((double) HUB_COST * allArcs));
    Peers peers = homes.peers();
    for (int id = graph.first(); id < graph.end(); id++) {
      for (int peer = 0; graph.degree(id) >= least && peer < peers.count(); peer++) {
        peers.to(peer).add((long) graph.degree(id) << Integer.SIZE | id);
      }
    }
    long[] all =
        Stream.of(peers.swap())
            .flatMapToLong(batch -> Arrays.stream(batch.array, 0, batch.size))
            .sorted()
            .toArray();
    return Arrays.stream(all, Math.max(0, all.length - MOST_HUBS), all.length)
        .mapToInt(hub -> (int) hub)
        .toArray();
  }
}
