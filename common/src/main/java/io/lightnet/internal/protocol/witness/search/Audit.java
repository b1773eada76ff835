package io.lightnet.internal.protocol.witness.search;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.witness.EdgeOrder;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.RoundCaps;
import io.lightnet.internal.protocol.witness.Tuning;
import io.lightnet.internal.sync.Aggregates;
import io.lightnet.internal.sync.Synchronizer;
import java.io.Serializable;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/**
 * Estimates the share of a spanner's weight that is <i>needless</i>: in edges that had a witness
 * when they were admitted, and that the greedy spanner would have dropped. It does not matter how
 * the filter came to miss the witness.
 *
 * <p>Edges are sampled in proportion to their weight, and each gets a {@link TwoSidedSearch} that
 * no hub and no quota stops. One that is cut off counts as needless. Batches follow each other
 * until the verdict is clear, as in Wald's sequential test.
 *
 * <p>Cost: for each batch O(sqrt n + D) rounds, and for each sampled edge at most a search of the
 * whole spanner.
 */
public final class Audit {
  /** Shares are aggregated as whole numbers, in which 1 is this. */
  private static final double FIXED_POINT = 0x1p30;

  private final Findings findings;
  private final SearchState state;
  private int batches;
  private double needless;

  /**
   * A spanner as the filter has built it.
   *
   * @param start the edges that it began with, which are required or part of a minimum spanning
   *     forest
   * @param admitted its other edges, at both ends
   * @param steps for each of those, the step that admitted it
   * @param heaviest the weight of its heaviest edge, which is not 0
   * @param total its weight, as a multiple of that
   */
  public record Subject(
      PartialSpanner start, EdgeSet admitted, PortInts steps, double heaviest, double total)
      implements Serializable {
    double share(Vertex vertex, int port) {
      return vertex.weight(port) / heaviest / total;
    }
  }

  /**
   * What only a spanner in doubt is asked.
   *
   * @param distant the needless share whose witnesses, if any, have many hops
   * @param heaviestNeeded the weight of the heaviest sampled edge without a witness, or 0. A
   *     minimum spanning forest of the spanner weighs at least half of that; see {@link Batch#key}
   * @param heaviestNeedless the same for the other sampled edges
   */
  public record Details(double distant, double heaviestNeeded, double heaviestNeedless) {
    /** In place of details that nothing depends on. */
    public static final Details UNASKED = new Details(0, 0, 0);
  }

  /**
   * What has become of an owner's sampled edges, over all batches.
   *
   * @param needed those for which nothing was found
   */
  private record Findings(
      LongVar needless, LongVar distant, PortSet needed, DoubleVar heaviestNeedless)
      implements Serializable {}

  private Audit(Network network) {
    findings =
        new Findings(
            network.newLong(0), network.newLong(0), network.newPortSet(), network.newDouble(0));
    state = new SearchState(network);
  }

  /** Audits a spanner, given the caps with which the filter ended. */
  public static Audit of(Network network, Subject spanner, RoundCaps caps) {
    Audit audit = new Audit(network);
    do {
      audit.runBatch(network, spanner, caps);
    } while (audit.batches < Tuning.AUDIT_BATCHES
        && audit.batches * Math.abs(audit.needless - Tuning.MOST_NEEDLESS) < Tuning.AUDIT_MARGIN);
    return audit;
  }

  /** The estimate. */
  public double needless() {
    return needless;
  }

  /** Aggregates the details. */
  public Details details(Network network) {
    // The lambdas are serialized, so they must capture this copy and not this object.
    Findings found = findings;
    Aggregates all = new Aggregates();
    LongSupplier distant = all.sum(null, vertex -> vertex.get(found.distant));
    DoubleSupplier heaviest = all.max(null, vertex -> Ports.heaviest(vertex, found.needed));
    DoubleSupplier heaviestNeedless = all.max(null, vertex -> vertex.get(found.heaviestNeedless));
    all.run(network);
    return new Details(
        distant.getAsLong() / FIXED_POINT / batches,
        heaviest.getAsDouble(),
        heaviestNeedless.getAsDouble());
  }

  private void runBatch(Network network, Subject spanner, RoundCaps caps) {
    int rounds = (int) (Tuning.AUDIT_ROUNDS * (Math.sqrt(network.vertexCount()) + caps.barrier()));
    TwoSidedSearch.Limits limits =
        new TwoSidedSearch.Limits(
            rounds, Integer.MAX_VALUE, Integer.MAX_VALUE, Double.POSITIVE_INFINITY, true);
    int distantAfter = Math.min(Tuning.DISTANT_ROUNDS, 2 * caps.searchRounds());
    Batch batch = new Batch(spanner, ++batches, distantAfter, findings);
    LongVar found = findings.needless;
    long sum =
        Synchronizer.of(network)
            .runAndSum(
                new TwoSidedSearch(spanner.start, spanner.admitted, batch, limits, state),
                vertex -> vertex.get(found));
    state.forget(network);
    needless = Math.min(1, sum / FIXED_POINT / batches);
  }

  private record Batch(Subject spanner, int number, int distantAfter, Findings findings)
      implements TwoSidedSearch.Purpose {
    private static final long EXPONENT = 0x7FFL << 52;

    /** The bits below the exponent and the step, of which there are fewer than 2^20. */
    private static final int TIE_BITS = 32;

    @Override
    public Flag starters() {
      return spanner.admitted.holders();
    }

    @Override
    public boolean begins(Vertex vertex, int port) {
      double draw = Hashing.unit(Hashing.mix(number, EdgeOrder.hash(vertex, port)));
      boolean sampled = draw < Tuning.AUDIT_SAMPLE * spanner.share(vertex, port);
      if (sampled && spanner.start.order().owns(vertex, port)) {
        vertex.add(findings.needed, port);
      }
      return sampled;
    }

    /**
     * The order of admission, within the weights of one power of two. So a search may use all edges
     * of up to half its own edge's weight, and if it finds nothing, then a spanning tree's path
     * between the ends has a heavier edge or is longer than the limit.
     */
    @Override
    public long key(Vertex vertex, int port) {
      return (Double.doubleToRawLongBits(vertex.weight(port)) & EXPONENT)
          | (long) vertex.get(spanner.steps, port) << TIE_BITS
          | spanner.start.order().tie(vertex, port) >>> (EdgeOrder.TIE_BITS - TIE_BITS);
    }

    @Override
    public void found(Vertex vertex, int port, int finding, boolean first) {
      if (!vertex.has(findings.needed, port)) {
        return;
      }
      vertex.remove(findings.needed, port);
      DoubleVar heaviest = findings.heaviestNeedless;
      vertex.set(heaviest, Math.max(vertex.get(heaviest), vertex.weight(port)));
      double standsFor = Math.max(spanner.share(vertex, port), 1.0 / Tuning.AUDIT_SAMPLE);
      long score = Math.round(FIXED_POINT * standsFor);
      vertex.set(findings.needless, vertex.get(findings.needless) + score);
      if (vertex.round() > distantAfter) {
        vertex.set(findings.distant, vertex.get(findings.distant) + score);
      }
    }
  }
}
