package io.lightnet.internal.engine;

import io.lightnet.internal.engine.result.Execution;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.engine.result.RunSummary;
import org.apache.spark.api.java.JavaRDD;

/**
 * A finished run.
 *
 * @param parts a persisted, computed RDD, partitioned like the input graph
 * @param summary the run's cost and facts
 * @param execution how the engine carried it out
 */
public record DistributedResult(
    JavaRDD<ResultPart> parts, RunSummary summary, Execution execution) {}
