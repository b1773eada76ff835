package io.lightnet.internal.protocol;

import io.lightnet.congest.Local;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortSet;

/** The most edges that a component may take from one weight class. */
public record SizeLimit(BfsTree bfs, double edges) {
  /** A try fails with probability at most 1/2. */
  private static final int MAX_TRIES = 100;

  /** A randomized choice of edges. */
  public interface Attempt {
    /**
     * Adds its choice among the candidates to {@code chosen}, and returns a bound on its size,
     * which spares counting if it is within the limit.
     */
    double run(EdgeSet candidates, EdgeSet chosen);
  }

  /**
   * Repeats an attempt in each component until its choice is within the limit, and adds that choice
   * to the spanner at both ends. Empties the candidates, and returns the number of tries.
   */
  public int repeat(Network network, EdgeSet candidates, PortSet spanner, Attempt attempt) {
    try (Scope local = network.scope()) {
      EdgeSet chosen = EdgeSet.empty(local);
      int tries = 0;
      boolean again;
      do {
        if (++tries > MAX_TRIES) {
          throw new IllegalStateException(MAX_TRIES + " tries all took over " + edges + " edges");
        }
        double most = attempt.run(candidates, chosen);
        again = binds(most) && chosen.count(network) > edges;
        if (again) {
          again = sortOut(network, candidates, chosen);
        }
        chosen.atBothEnds(network, (vertex, port) -> vertex.add(spanner, port));
        chosen.clear(network);
      } while (again);
      candidates.clear(network);
      return tries;
    }
  }

  /** Whether a choice of up to so many edges can exceed the limit. */
  public boolean binds(double most) {
    return most > edges;
  }

  /** Flags every vertex of each component whose counts add up to more than the limit. */
  public Flag exceeded(Network network, Local.LongValue count) {
    try (Scope local = network.scope()) {
      LongVar total = local.newLong(0);
      Flag over = network.newFlag();
      double limit = edges;
      network.forEach(vertex -> vertex.set(total, count.at(vertex)));
      TreeValues.sumUp(network, bfs.forest(), total);
      TreeValues.copyDown(network, bfs.forest(), total);
      network.forEach(vertex -> vertex.set(over, vertex.get(total) > limit));
      return over;
    }
  }

  /**
   * Leaves a component its choice if that fits, and else its candidates. Says if any did not fit.
   */
  private boolean sortOut(Network network, EdgeSet candidates, EdgeSet chosen) {
    try (Scope local = network.scope()) {
      Flag over = exceeded(local, vertex -> vertex.count(chosen.ports()));
      network.forEach(v -> (v.is(over) ? chosen : candidates).removeAll(v));
      return network.count(over) > 0;
    }
  }
}
