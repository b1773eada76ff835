package io.lightnet.internal.report;

import java.io.Serializable;

/**
 * What every report on one input has in common.
 *
 * @param loadSeconds the time that reading and summarizing took
 */
public record InputFacts(GraphSummary summary, String fingerprint, double loadSeconds)
    implements Serializable {}
