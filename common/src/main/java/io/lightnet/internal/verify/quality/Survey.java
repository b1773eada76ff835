package io.lightnet.internal.verify.quality;

import io.lightnet.internal.verify.Evidence;
import io.lightnet.internal.verify.Finding;
import io.lightnet.internal.verify.pairs.WorstEdges;
import io.lightnet.internal.verify.parts.SearchSpace;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Measures the usual stretch of a subgraph. Like a verifier it runs in all partitions in step, and
 * what they find together does not depend on how the graph is split.
 *
 * @param pairSources the sources of the sample of pairs; null for as many as the budget allows
 * @param checked what verifying the same subgraph found
 */
public record Survey(@Nullable Integer pairSources, Finding checked) implements Serializable {
  /** The share of the budget for edges. Their searches are short, and those for pairs are not. */
  private static final double FOR_EDGES = 0.25;

  /**
   * What one partition found.
   *
   * @param detours its share of the most stretched edges, in order
   * @param allEdgesRanked whether those were picked from all edges, and not from a sample
   */
  public record Part(
      PairSample.Found pairs, EdgeSample.Found edges, List<Detour> detours, boolean allEdgesRanked)
      implements Serializable {}

  /** Measures one part, together with the peers, within the budget of the evidence's sampling. */
  public Part of(Evidence evidence) {
    double budget = evidence.sampling().budget();
    EdgeSample.Found edges = EdgeSample.measure(evidence, FOR_EDGES * budget);
    PairSample.Size size = PairSample.Size.of(evidence, pairSources, (1 - FOR_EDGES) * budget);
    SearchSpace space =
        SearchSpace.of(
            evidence.graph(),
            evidence.subgraph(),
            evidence.homes(),
            evidence.room(),
            size.sources());
    PairSample.Found pairs = PairSample.measure(evidence, space, size);

    // A verifier of edges has seen more of them than any sample here.
    List<WorstEdges.Ends> verified = edges.exact() ? null : checked.worstEdges();
    List<WorstEdges.Ends> worst = verified == null ? edges.worst() : verified;
    double mostStretch =
        verified == null
            ? evidence.homes().max(Arrays.stream(edges.ratios()).max().orElse(1))
            : checked.largest().getOrDefault(Finding.STRETCH, Double.POSITIVE_INFINITY);
    List<Detour> detours =
        worst.subList((int) space.firstOf(worst.size()), (int) space.endOf(worst.size())).stream()
            .map(edge -> Detour.of(space, edge, mostStretch))
            .toList();
    return new Part(
        pairs,
        edges,
        space.team().peers().self() == 0 ? detours : List.of(),
        verified == null ? edges.exact() : checked.exact());
  }
}
