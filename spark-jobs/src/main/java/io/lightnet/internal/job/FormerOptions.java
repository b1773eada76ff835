package io.lightnet.internal.job;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Checkpoints and studies know a run by its options, defaults included. Where a construction has
 * gained a default since version 0.1.0, this gives the options that the same command had there.
 */
public final class FormerOptions {
  private static final Set<String> HAD_ONE_FORM =
      Set.of("additive-6", "deterministic-spanner", "near-additive");

  private FormerOptions() {}

  /** The options as version 0.1.0 recorded them, in the same order. */
  public static Map<String, Serializable> of(
      String construction, Map<String, Serializable> options) {
    Map<String, Serializable> former = new LinkedHashMap<>(options);
    if (HAD_ONE_FORM.contains(construction)) {
      former.remove("variant");
      former.replace("method", "auto", "superclusters");
    }
    return former;
  }
}
