package io.lightnet.internal.verify;

import io.lightnet.internal.verify.parts.Boruvka;
import io.lightnet.internal.verify.parts.Homes;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.Map;

/**
 * Checks that a subgraph is a minimum spanning forest. Borůvka's algorithm runs on the subgraph. At
 * each step no edge of the input may leave a fragment that is lighter than the one it takes, and at
 * the end it must have taken every edge.
 */
public record MstVerifier() implements Verifier {
  @Override
  public Finding check(Evidence evidence) {
    Breach breach = new Breach(evidence.homes());

    treesOf(evidence, breach);
    return breach.orElse(new Finding(true, evidence.graph().edgeCount(), Map.of(), null));
  }

  /** Returns the result's trees, which mean nothing if it notes a breach. */
  static Boruvka treesOf(Evidence evidence, Breach breach) {
    Homes homes = evidence.homes();
    Boruvka trees = new Boruvka(evidence.graph(), homes);
    Boruvka.Lightest kept = trees.lightestOf(evidence.subgraph());
    Boruvka.Lightest any = trees.lightestOf(evidence.graph());
    LongArrayList taken = new LongArrayList();
    do {
      kept.find();
      any.find();
      for (int index = 0; index < homes.size(); index++) {
        if (any.exists(index) && (!kept.exists(index) || any.weight(index) < kept.weight(index))) {
          int low = any.low(index);
          int high = any.high(index);
          breach.at(
              pair(low, high),
              "edge {} - {} would make the forest lighter, or join two of its trees",
              low,
              high);
        }
      }
      if (breach.anywhere()) {
        return trees;
      }
    } while (trees.join(kept, (low, high, weight) -> taken.add(pair(low, high))));
    if (2 * homes.sum(taken.size()) != homes.sum(evidence.subgraph().arcCount())) {
      nameCycle(evidence, taken, breach);
    }
    return trees;
  }

  /** Finds an edge of the result that was not taken. */
  private static void nameCycle(Evidence evidence, LongArrayList taken, Breach breach) {
    Homes homes = evidence.homes();
    LongOpenHashSet takenHere = new LongOpenHashSet();
    homes.peers().stream(
        taken.size(),
        i -> {
          homes.to((int) (taken.getLong(i) >>> Integer.SIZE)).add(taken.getLong(i));
          return 1;
        },
        (sender, pairs, end) -> Arrays.stream(pairs, 0, end).forEach(takenHere::add));
    evidence
        .subgraph()
        .forEachEdge(
            (u, v, weight) -> {
              if (!takenHere.contains(pair(u, v))) {
                breach.at(pair(u, v), "edge {} - {} closes a cycle", u, v);
              }
            });
  }

  private static long pair(int low, int high) {
    return (long) low << Integer.SIZE | high;
  }
}
