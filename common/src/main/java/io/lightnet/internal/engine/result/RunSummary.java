package io.lightnet.internal.engine.result;

import io.lightnet.congest.RoundCount;
import java.io.Serializable;
import java.util.Map;

/** What every task knows at the end of a run: its cost, and the algorithm's facts. */
public record RunSummary(RoundCount count, Communication communication, Map<String, Number> facts)
    implements Serializable {}
