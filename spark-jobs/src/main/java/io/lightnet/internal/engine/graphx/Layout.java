package io.lightnet.internal.engine.graphx;

import static java.util.Collections.emptyIterator;

import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.isolated.VertexState;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.graphx.Edge;
import org.apache.spark.graphx.EdgeRDD;
import org.apache.spark.graphx.VertexRDD;
import scala.Tuple2;
import scala.reflect.ClassTag;

/** Turns a distributed graph into GraphX's RDDs, partitioned by the same ranges of ids. */
final class Layout {
  private Layout() {}

  /** Both directions of every edge, each labelled with the port at its source. */
  static EdgeRDD<Integer> arcs(DistributedGraph graph) {
    return EdgeRDD.fromEdges(graph.parts().flatMap(Layout::arcsOf).rdd(), ints(), objects());
  }

  /** Every vertex in its initial state. */
  @SuppressWarnings("NullAway") // Every end of an arc is given, so GraphX needs no default.
  static VertexRDD<VertexState> vertices(DistributedGraph graph, EdgeRDD<Integer> arcs) {
    // Whole parts go through the partitioner, which is far cheaper than single vertices.
    JavaPairRDD<Object, VertexState> states =
        graph
            .parts()
            .filter(part -> part.size() > 0)
            .mapToPair(part -> new Tuple2<>((long) part.first(), part))
            .partitionBy(new ByRange(graph.ranges()))
            .mapPartitionsToPair(
                parts -> parts.hasNext() ? initialStates(parts.next()._2()) : emptyIterator(),
                true);
    return VertexRDD.apply(states.rdd(), arcs, null, objects());
  }

  /** The states in a partition of vertices. */
  static Iterator<VertexState> statesOf(
      scala.collection.Iterator<Tuple2<Object, VertexState>> vertices) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return vertices.hasNext();
      }

      @Override
      public VertexState next() {
        return vertices.next()._2();
      }
    };
  }

  /** Has GraphX hold values in arrays of objects. */
  static <T> ClassTag<T> objects() {
    return ClassTag.apply(Object.class);
  }

  /** Has GraphX hold values in arrays of ints. */
  static ClassTag<Integer> ints() {
    return ClassTag.apply(int.class);
  }

  private static Iterator<Edge<Integer>> arcsOf(GraphPart part) {
    return IntStream.range(part.first(), part.end())
        .boxed()
        .flatMap(
            id ->
                IntStream.range(part.firstArc(id), part.endArc(id))
                    .mapToObj(
                        arc -> new Edge<>(id, part.neighbours()[arc], arc - part.firstArc(id))))
        .iterator();
  }

  private static Iterator<Tuple2<Object, VertexState>> initialStates(GraphPart part) {
    return IntStream.range(part.first(), part.end())
        .mapToObj(id -> new Tuple2<Object, VertexState>((long) id, VertexState.initial(part, id)))
        .iterator();
  }

  private static final class ByRange extends Partitioner {
    private static final long serialVersionUID = 1;

    private final IdRanges ranges;

    ByRange(IdRanges ranges) {
      this.ranges = ranges;
    }

    @Override
    public int numPartitions() {
      return ranges.parts();
    }

    @Override
    public int getPartition(Object id) {
      return ranges.partOf(((Long) id).intValue());
    }
  }
}
