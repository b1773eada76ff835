package io.lightnet.internal.engine.graphx;

import io.lightnet.internal.code.Parcel;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.isolated.Messages;
import io.lightnet.internal.engine.isolated.Outbox;
import io.lightnet.internal.engine.isolated.Superstep;
import io.lightnet.internal.engine.isolated.Superstep.Tally;
import io.lightnet.internal.engine.isolated.VertexState;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.IdRanges;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.graphx.EdgeContext;
import org.apache.spark.graphx.EdgeRDD;
import org.apache.spark.graphx.TripletFields;
import org.apache.spark.graphx.VertexRDD;
import org.apache.spark.graphx.impl.GraphImpl;
import org.apache.spark.rdd.RDD;
import org.apache.spark.storage.StorageLevel;
import scala.Function1;
import scala.Function2;
import scala.Function3;
import scala.Option;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * The vertices' states as a GraphX graph, which each superstep replaces. Only the newest states are
 * cached, and their lineage is cut, so the last round costs what the first did.
 */
final class VertexGraph implements AutoCloseable {
  private final SparkContext spark;
  private final IdRanges ranges;
  private final EdgeRDD<Integer> arcs;
  private VertexRDD<VertexState> states;

  private interface Fn1<A, R> extends Function1<A, R>, Serializable {}

  private interface Fn2<A, B, R> extends Function2<A, B, R>, Serializable {}

  private interface Fn3<A, B, C, R> extends Function3<A, B, C, R>, Serializable {}

  /** Lays the graph out; the first superstep computes it. */
  VertexGraph(DistributedGraph graph) {
    spark = graph.parts().context();
    ranges = graph.ranges();
    arcs = Layout.arcs(graph);
    states = Layout.vertices(graph, arcs);
    keep(arcs.partitionsRDD());
    keep(states.partitionsRDD());
    // Spark cuts only the last marked RDD of a job, so each gets a job now.
    arcs.count();
    states.count();
  }

  /** Runs a superstep as one Spark job. */
  Tally run(Superstep next) {
    Parcel<Superstep> superstep = new Parcel<>(next);
    if (!next.changes()) {
      return tally(superstep);
    } else if (!next.delivers()) {
      Fn1<VertexState, VertexState> change = state -> superstep.get().at(state, Messages.none());
      return replaceStates(states.mapValues(change, Layout.objects()), superstep);
    }
    Fn1<Tuple2<Object, VertexState>, Object> sends = vertex -> vertex._2().sends();
    Fn1<VertexState, long[]> outbox = VertexState::outbox;
    // The filter keeps the index of all vertices, so silent ones receive but ship nothing.
    VertexRDD<long[]> outboxes = states.filter(sends).mapValues(outbox, Layout.objects());
    Fn3<Object, VertexState, Option<long[]>, VertexState> receive =
        (id, state, inbox) ->
            superstep.get().at(state, inbox.isEmpty() ? Messages.none() : inbox.get());
    try {
      return replaceStates(
          states.leftZipJoin(deliver(outboxes), receive, Layout.objects(), Layout.objects()),
          superstep);
    } finally {
      drop(outboxes.partitionsRDD()); // GraphX cached it.
    }
  }

  /** Reads the result off the states, into an RDD that no longer needs them. */
  JavaRDD<ResultPart> collect(Outcome result) {
    Parcel<Outcome> outcome = new Parcel<>(result);
    IdRanges split = ranges;
    JavaRDD<ResultPart> parts =
        states
            .toJavaRDD()
            .mapPartitionsWithIndex(
                (p, vertices) -> {
                  int first = split.first(p);
                  VertexState[] byId = new VertexState[split.size(p)];
                  vertices.forEachRemaining(v -> byId[v._2().ports().id() - first] = v._2());
                  return List.of(
                          ResultPart.read(
                              outcome.get(),
                              split.vertexCount(),
                              first,
                              byId.length,
                              id -> byId[id - first].view()))
                      .iterator();
                },
                false);
    keep(parts.rdd());
    parts.count();
    return parts;
  }

  @Override
  public void close() {
    drop(states.partitionsRDD());
    drop(arcs.partitionsRDD());
  }

  /** Carries each message over its edge. An arc sees its source's outbox and nothing else. */
  private VertexRDD<long[]> deliver(VertexRDD<long[]> outboxes) {
    Fn1<EdgeContext<long[], Integer, long[]>, BoxedUnit> send =
        arc -> {
          long[] outbox = arc.srcAttr();
          long[] message = outbox == null ? null : Outbox.on(outbox, arc.attr());
          if (message != null) {
            arc.sendToDst(message);
          }
          return BoxedUnit.UNIT;
        };
    Fn2<long[], long[], long[]> merge = Messages::merge;
    return GraphImpl.fromExistingRDDs(outboxes, arcs, Layout.objects(), Layout.ints())
        .aggregateMessages(send, merge, TripletFields.Src, Layout.objects());
  }

  private Tally replaceStates(VertexRDD<VertexState> next, Parcel<Superstep> superstep) {
    VertexRDD<VertexState> old = states;
    states = next;
    keep(next.partitionsRDD());
    try {
      return tally(superstep);
    } finally {
      drop(old.partitionsRDD());
    }
  }

  private Tally tally(Parcel<Superstep> superstep) {
    IdRanges split = ranges;
    Fn2<TaskContext, Iterator<Tuple2<Object, VertexState>>, Tally> count =
        (task, vertices) -> superstep.get().tally(Layout.statesOf(vertices), split);
    Tally[] tallies = (Tally[]) spark.runJob(states, count, ClassTag.<Tally>apply(Tally.class));
    return Arrays.stream(tallies).reduce(Tally.NONE, Tally::plus);
  }

  private static void keep(RDD<?> rdd) {
    rdd.persist(StorageLevel.MEMORY_AND_DISK()).localCheckpoint();
  }

  /** Unlike {@code unpersist}, this does not warn in every round that the lineage was cut. */
  private void drop(RDD<?> rdd) {
    if (!spark.isStopped()) {
      spark.unpersistRDD(rdd.id(), false);
    }
  }
}
