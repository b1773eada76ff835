package io.lightnet.internal.protocol.witness;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.SizeLimit;
import io.lightnet.internal.protocol.mst.EulerTour;

/**
 * Imitates the greedy spanner within CONGEST. An edge is dropped only on a witness: a path in the
 * spanner so far that is within the stretch. The spanner only grows, so the stretch is certain.
 *
 * <p>Edges come in slices of ascending weight, and a slice comes in a few waves of growing size, so
 * that the edges of one wave are witnesses for the next. The tests run from cheap to exact: {@link
 * TourComparison}, {@link Sketches}, {@link Searches}. What survives them and its {@link
 * LocalElection} joins the spanner, as long as a {@link SizeLimit} allows.
 *
 * <p>Cost: O(log n) slices beside one for each call, of O(log n) {@link Waves}, of O(sqrt n log n +
 * D) rounds.
 */
public final class WitnessFilter {
  /** The ratio between a slice's heaviest and lightest weight. */
  private static final double SLICE_RATIO = 1.25;

  /** Sketches reach this part of a witness's length, and widen by this much more than needed. */
  private static final double SKETCH_REACH = 0.55;

  private static final double SKETCH_HEADROOM = 1.3;

  private final Network network;
  private final PartialSpanner spanner;
  private final Sketches sketches;
  private final Searches searches;
  private final LocalElection rivals;
  private final EdgeSet pending;
  private final EdgeSet wave;

  /** So few edges cannot congest the searches, and are not worth sketches. */
  private final double handful;

  private double sketchRadius;

  /** Prepares to add to a spanner that holds the tour's tree, and each edge at both ends. */
  public WitnessFilter(Network network, EulerTour tour, PortSet edges, double stretch) {
    int n = network.vertexCount();
    int logN = Integer.SIZE - Integer.numberOfLeadingZeros(n);
    this.network = network;
    handful = Math.sqrt(n);
    spanner = new PartialSpanner(tour, edges, stretch, (long) (4 * handful * logN));
    sketches = new Sketches(network, spanner);
    searches = new Searches(network, spanner);
    rivals = new LocalElection(network, spanner);
    pending = EdgeSet.empty(network);
    wave = EdgeSet.empty(network);
  }

  /**
   * Drops or admits edges, which both ends hold and which weigh no more than the tour. Calls must
   * come in ascending order of weight. Edges that have no witness and no room within the limit stay
   * in the set, at both ends; returns whether there are any.
   */
  public boolean thin(EdgeSet edges, SizeLimit limit) {
    PortSet kept = spanner.edges();
    edges.forEach(
        network,
        (vertex, port) -> {
          if (vertex.id() > vertex.neighbour(port) || vertex.has(kept, port)) {
            edges.remove(vertex, port);
          }
        });
    Admission admission = new Admission(network, limit);
    Candidates slices = new Candidates(edges, spanner.tour());
    // Whatever is kept below this share of the tour weighs less than the tour, all together.
    double negligible = 1.0 / network.vertexCount() / network.vertexCount();
    while (true) {
      network.phase("witness-waves");
      double lightest = slices.lightest(network);
      if (lightest > 1) {
        return admission.close(edges);
      }
      double ceiling = Math.max(lightest * SLICE_RATIO, negligible);
      slices.take(network, ceiling, pending);
      settleSlice(ceiling, admission);
    }
  }

  /** Frees the filter's variables. */
  public void release() {
    sketches.release(network);
    searches.release(network);
    rivals.release(network);
    pending.release(network);
    wave.release(network);
  }

  private void settleSlice(double ceiling, Admission admission) {
    TourComparison.dropWitnessed(network, spanner, pending);
    long left = pending.count(network);
    boolean sketched = left > handful;
    if (sketched) {
      widenSketches(SKETCH_REACH * spanner.stretch() * ceiling);
      compareSketches(pending);
      left = pending.count(network);
    }
    for (Waves waves = new Waves(network.vertexCount()); left > 0; ) {
      boolean first = waves.isFirst();
      drawWave(waves.nextPart(left));
      if (sketched && !first) {
        compareSketches(wave);
      }
      network.phase("witness-searches");
      boolean finished = searches.dropWitnessed(network, wave);
      network.phase("witness-waves");
      if (!finished && waves.shrink()) {
        wave.moveTo(network, pending, (vertex, port) -> true);
      } else if (!waves.isLast()) {
        rivals.defer(network, wave, pending);
      }
      long before = left;
      left = pending.count(network);
      admission.turnAwayExcess(wave, before - left);
      admitWave();
    }
  }

  private void widenSketches(double radius) {
    if (radius > sketchRadius) {
      sketches.widen(network, sketchRadius);
      sketchRadius = radius * SKETCH_HEADROOM;
    }
  }

  private void compareSketches(EdgeSet edges) {
    network.phase("witness-sketches");
    sketches.update(network, sketchRadius);
    sketches.dropWitnessed(network, edges);
  }

  private void drawWave(double part) {
    pending.moveTo(network, wave, (vertex, port) -> vertex.random(port) < part);
  }

  private void admitWave() {
    PortSet kept = spanner.edges();
    Sketches lists = sketches;
    wave.atBothEnds(
        network,
        (vertex, port) -> {
          vertex.add(kept, port);
          lists.noteNewEdge(vertex);
        });
    wave.clear(network);
  }
}
