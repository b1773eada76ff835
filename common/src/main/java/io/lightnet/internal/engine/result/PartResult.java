package io.lightnet.internal.engine.result;

/** What a partition has at the end of a run. Only the mask differs from its peers'. */
public record PartResult(ResultMask mask, RunSummary summary, Execution execution) {}
