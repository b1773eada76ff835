package io.lightnet.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * What a run shows of an algorithm beside its result.
 *
 * @param checksModel whether it first looks for state that vertices share
 * @param traceFile the Hadoop path of the table of messages, or null for none
 * @param rounds the rounds whose messages go there
 * @param vertices the names, separated by commas, of the vertices whose messages do; null means all
 */
public record Inspection(
    boolean checksModel,
    @Nullable String traceFile,
    RoundRanges rounds,
    @Nullable String vertices) {
  /** Nothing. */
  public static final Inspection NONE = new Inspection(false, null, RoundRanges.ALL, null);
}
