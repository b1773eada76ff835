package io.lightnet.internal.job;

import io.lightnet.internal.catalogue.SharedOptions;
import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.report.RunReport;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to build on one particular graph.
 *
 * @param name the construction's name in the report
 * @param parameters its options in the report
 * @param pairSources what {@link SharedOptions#PAIR_SOURCES} says, or null
 * @param key stands for the construction with all of its parameters, in the key of a checkpoint
 * @param formerKey the same for the {@link FormerOptions}
 */
public record Plan(
    String name,
    Map<String, Serializable> parameters,
    Buildable construction,
    RunReport.About about,
    @Nullable Integer pairSources,
    String key,
    String formerKey)
    implements Serializable {
  /** A plan without an entry, whose key has always been the same. */
  public Plan(
      String name, Map<String, Serializable> parameters, Buildable construction, String key) {
    this(
        name,
        parameters,
        construction,
        new RunReport.About("", construction.coversAllPairs(), null),
        null,
        key,
        key);
  }

  /** The same plan with another form of its construction. */
  Plan withConstruction(Buildable other) {
    return new Plan(name, parameters, other, about, pairSources, key, formerKey);
  }

  /** The same plan under another key. */
  public Plan withKey(String other) {
    return new Plan(name, parameters, construction, about, pairSources, other, other);
  }
}
