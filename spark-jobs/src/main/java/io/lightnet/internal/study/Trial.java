package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * What became of a run.
 *
 * @param report its {@code report.json}; of a failed run, at most the {@code graph} object
 * @param folder its folder within the study's, if it succeeded
 * @param reused whether an earlier start of the study had finished it
 */
public record Trial(
    Case run, RunOutcome verdict, JsonNode report, @Nullable String folder, boolean reused) {
  /** Whether the run ended so. */
  public boolean is(RunOutcome.Status status) {
    return verdict.status() == status;
  }

  /** The run in words, with the cause if it failed. */
  public String describe() {
    String what = Results.describe(run.identity());
    return verdict.error() == null ? what : what + ": " + verdict.error();
  }
}
