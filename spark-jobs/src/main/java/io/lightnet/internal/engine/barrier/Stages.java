package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.engine.result.ResultMask;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.RDD;
import org.apache.spark.storage.StorageLevel;
import scala.Option;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction1;

/** The RDDs from a graph's parts to the result's. */
final class Stages {
  private Stages() {}

  /**
   * Plans a run. The stage that runs the algorithm ends in a shuffle: Spark then repeats it when an
   * executor is lost, and the stages that read the result are free of a barrier's restrictions. The
   * shuffle moves only a bit for each arc.
   */
  static JavaRDD<ResultPart> plan(JavaRDD<GraphPart> graph, StageSpec stage) {
    RDD<Tuple2<Integer, GraphPart>> input = byTask(graph, stage).rdd();
    ClassTag<List<Tuple2<Integer, ResultMask>>> tag = ClassTag.apply(List.class);
    Construct construct = new Construct(stage);
    RDD<List<Tuple2<Integer, ResultMask>>> results =
        stage.barrier()
            ? input.barrier().mapPartitions(construct, false, tag)
            : input.mapPartitions(construct, false, tag);
    // With a second copy, an executor that is lost afterwards does not cost the whole run.
    StorageLevel level =
        stage.config() == null ? StorageLevel.MEMORY_AND_DISK() : StorageLevel.MEMORY_AND_DISK_2();
    JavaRDD<ResultMask> masks =
        results
            .setName("lightnet construction")
            .toJavaRDD()
            .flatMapToPair(List::iterator)
            .partitionBy(new HashPartitioner(stage.partitions()))
            .values();
    return graph
        .zipPartitions(masks, (part, mask) -> List.of(mask.next().applyTo(part.next())).iterator())
        .setName("lightnet result")
        .persist(level);
  }

  /** Numbers the parts, and moves them only if some task has to run several. */
  private static JavaRDD<Tuple2<Integer, GraphPart>> byTask(
      JavaRDD<GraphPart> graph, StageSpec stage) {
    JavaRDD<Tuple2<Integer, GraphPart>> numbered =
        graph.mapPartitionsWithIndex(
            (p, part) -> List.of(new Tuple2<>(p, part.next())).iterator(), false);
    if (stage.tasks() == stage.partitions()) {
      return numbered;
    }
    JavaPairRDD<Integer, Tuple2<Integer, GraphPart>> keyed =
        numbered.keyBy(part -> stage.taskOf(part._1()));
    return keyed.partitionBy(new HashPartitioner(stage.tasks())).values();
  }

  private static final class Construct
      extends AbstractFunction1<
          Iterator<Tuple2<Integer, GraphPart>>, Iterator<List<Tuple2<Integer, ResultMask>>>>
      implements Serializable {
    private static final long serialVersionUID = 1;

    private final StageSpec stage;

    Construct(StageSpec stage) {
      this.stage = stage;
    }

    @Override
    public Iterator<List<Tuple2<Integer, ResultMask>>> apply(
        Iterator<Tuple2<Integer, GraphPart>> input) {
      List<Tuple2<Integer, GraphPart>> parts = new ArrayList<>();
      while (input.hasNext()) {
        parts.add(input.next());
      }
      try {
        return Option.apply(new BarrierTask(stage).run(parts)).iterator();
      } catch (InterruptedException killed) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Spark stopped the task");
      }
    }
  }
}
