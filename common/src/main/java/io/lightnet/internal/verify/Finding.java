package io.lightnet.internal.verify;

import io.lightnet.internal.graph.Diagnostic;
import java.io.Serializable;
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
 */
public record Finding(
    boolean exact, long checked, Map<String, Double> largest, @Nullable Diagnostic violation)
    implements Serializable {
  /** The measure of multiplicative stretch. */
  public static final String STRETCH = "stretch";

  /** The measure of additive surplus. */
  public static final String ADDITIVE = "additive";

  /** The finding of a partition with nothing to check. */
  public static final Finding NOTHING = new Finding(true, 0, Map.of(), null);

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
        violation != null ? violation : later.violation);
  }
}
