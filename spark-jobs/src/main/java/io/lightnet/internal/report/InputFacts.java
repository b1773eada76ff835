package io.lightnet.internal.report;

import io.lightnet.internal.input.InputAccount;
import java.io.Serializable;

/**
 * What every report on one input has in common.
 *
 * @param loadSeconds the time that reading and summarizing took
 */
public record InputFacts(
    GraphSummary summary, InputAccount account, String fingerprint, double loadSeconds)
    implements Serializable {}
