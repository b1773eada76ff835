package io.lightnet.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.verify.Finding;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A verifier's finding, in the user's vertex names: a report's {@code measured} object.
 *
 * @param exact whether everything was checked, and not a sample
 * @param checked the number of edges, pairs or vertices that were checked
 * @param largest the worst value of each measure
 * @param violation the first breach of the guarantee, if any
 */
public record Measured(
    boolean exact, long checked, Map<String, Double> largest, @Nullable String violation)
    implements Serializable {
  /** Puts the names into a finding. */
  public static Measured of(Finding finding, IntFunction<String> nameOf) {
    return new Measured(
        finding.exact(),
        finding.checked(),
        new TreeMap<>(finding.largest()),
        finding.violation() == null ? null : finding.violation().text(nameOf));
  }

  /** The finding under the report's names. */
  public ObjectNode toJson() {
    ObjectNode json =
        Json.object()
            .put("method", method(exact))
            .put("checked", checked)
            .putNull(Finding.STRETCH)
            .putNull(Finding.ADDITIVE);
    largest.forEach(json::put);
    return violation == null ? json : json.put("violation", violation);
  }

  /** The word for how a figure was found. */
  public static String method(boolean exact) {
    return exact ? "exact" : "sampled";
  }
}
