package io.lightnet.internal.report;

import io.lightnet.internal.input.InputAccount;
import io.lightnet.internal.input.RequiredEdges;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What every report on one input has in common.
 *
 * @param loadSeconds the time that reading and summarizing took
 * @param required null unless a run starts from some edges
 */
public record InputFacts(
    GraphSummary summary,
    InputAccount account,
    String fingerprint,
    double loadSeconds,
    @Nullable RequiredEdges required)
    implements Serializable {

  /** Those of an input in which no edge is required. */
  public InputFacts(
      GraphSummary summary, InputAccount account, String fingerprint, double loadSeconds) {
    this(summary, account, fingerprint, loadSeconds, null);
  }

  /** These facts for the graph with some edges marked. */
  public InputFacts with(RequiredEdges.Marked marked) {
    String warning = marked.warning();
    return new InputFacts(
        summary,
        warning == null ? account : account.withNote(warning),
        fingerprint,
        loadSeconds,
        marked.edges());
  }
}
