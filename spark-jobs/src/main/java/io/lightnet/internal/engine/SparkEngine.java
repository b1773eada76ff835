package io.lightnet.internal.engine;

/** Runs an algorithm on Spark, one superstep for each CONGEST round. */
public interface SparkEngine {
  /** Runs to the end. The progress is heard on the driver, at least about once a second. */
  DistributedResult run(DistributedGraph graph, Algorithm algorithm, long seed, Progress progress);
}
