package io.lightnet.internal.engine;

import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import org.apache.spark.api.java.JavaRDD;

/**
 * A graph spread over Spark partitions.
 *
 * @param parts a persisted RDD whose partition p holds exactly one element: range p of the ids
 * @param ranges the split of the ids
 * @param edgeCount the number of undirected edges
 */
public record DistributedGraph(JavaRDD<GraphPart> parts, IdRanges ranges, long edgeCount) {}
