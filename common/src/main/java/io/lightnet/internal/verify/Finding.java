package io.lightnet.internal.verify;

import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.verify.pairs.WorstEdges;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a verifier found.
 *
 * @param exact whether it checked everything, and not a sample
 * @param checked the number of edges, pairs or vertices that it checked
 * @param largest measures that merge by their maximum, under their names in the report
 * @param violation the first breach of the guarantee, if any
 * @param worstEdges the most stretched edges of all partitions; null unless it checked edges
 */
public record Finding(
    boolean exact,
    long checked,
    Map<String, Double> largest,
    @Nullable Diagnostic violation,
    @Nullable List<WorstEdges.Ends> worstEdges)
    implements Serializable {
  /** The measure of multiplicative stretch. */
  public static final String STRETCH = "stretch";

  /** The measure of additive surplus. */
  public static final String ADDITIVE = "additive";

  /** The finding of a partition with nothing to check. */
  public static final Finding NOTHING = new Finding(true, 0, Map.of(), null);

  /** The finding of a check that does not measure edges. */
  public Finding(
      boolean exact, long checked, Map<String, Double> largest, @Nullable Diagnostic violation) {
    this(exact, checked, largest, violation, null);
  }

  /** A finding of one breach. */
  public static Finding violated(String template, int... vertices) {
    return new Finding(true, 0, Map.of(), Diagnostic.of(template, vertices));
  }

  /** Adds the finding of a later partition. */
  public Finding merge(Finding later) {
    Map<String, Double> merged = new TreeMap<>(largest);
    later.largest.forEach((name, value) -> merged.merge(name, value, Math::max));
    return new Finding(
        exact && later.exact,
        checked + later.checked,
        merged,
        violation != null ? violation : later.violation,
        worstEdges != null ? worstEdges : later.worstEdges);
  }
}
