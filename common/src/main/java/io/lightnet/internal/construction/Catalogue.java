package io.lightnet.internal.construction;

import io.lightnet.internal.construction.additive.AdditiveSix;
import io.lightnet.internal.construction.additive.WeightedBfs;
import io.lightnet.internal.construction.deterministic.DeterministicSpanner;
import io.lightnet.internal.construction.deterministic.bipartite.BipartiteSpanner;
import io.lightnet.internal.construction.deterministic.three.ThreeSpanner;
import io.lightnet.internal.construction.doubling.DoublingSpanner;
import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.construction.mst.MinimumSpanningForest;
import io.lightnet.internal.construction.mst.TourOfMst;
import io.lightnet.internal.construction.nearadditive.NearAdditive;
import io.lightnet.internal.construction.nearadditive.RulingSetOfGraph;
import io.lightnet.internal.construction.net.MstEstimate;
import io.lightnet.internal.construction.net.NetOfRadius;
import io.lightnet.internal.construction.paths.ShortestPaths;
import io.lightnet.internal.construction.slt.ShallowLightTree;
import io.lightnet.internal.construction.spanner.BaswanaSen;
import io.lightnet.internal.construction.spanner.ElkinNeiman;
import io.lightnet.internal.construction.spanner.LightSpanner;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every construction, in the order in which {@code lightnet list} shows them. */
public final class Catalogue {
  /** One line for each construction. */
  private static final List<Entry> CONGEST =
      List.of(
          // Elkin, Filtser and Neiman
          MinimumSpanningForest.ENTRY,
          TourOfMst.ENTRY,
          ShortestPaths.ENTRY,
          ShallowLightTree.ENTRY,
          NetOfRadius.ENTRY,
          DoublingSpanner.ENTRY,
          MstEstimate.ENTRY,
          BaswanaSen.ENTRY,
          ElkinNeiman.ENTRY,
          LightSpanner.ENTRY,
          // Censor-Hillel, Paz and Ravid
          WeightedBfs.ENTRY,
          AdditiveSix.ENTRY,
          // Grossman and Parter
          ThreeSpanner.ENTRY,
          BipartiteSpanner.ENTRY,
          DeterministicSpanner.ENTRY,
          // Elkin and Matar
          RulingSetOfGraph.ENTRY,
          NearAdditive.ENTRY);

  /** Those, and then the baseline. */
  public static final List<Entry> ENTRIES =
      Stream.concat(CONGEST.stream().map(Synchronization::addTo), Stream.of(Greedy.ENTRY)).toList();

  private Catalogue() {}

  /** Looks a construction up by its name. */
  public static Optional<Entry> find(String name) {
    return ENTRIES.stream().filter(entry -> entry.name().equals(name)).findFirst();
  }

  /** The name of every option that some construction takes. */
  public static Stream<String> optionNames() {
    return ENTRIES.stream().flatMap(entry -> entry.options().stream()).map(Option::name).distinct();
  }
}
