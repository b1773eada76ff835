package io.lightnet.internal.engine.barrier;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.RDD;
import scala.Option;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction1;

/** The RDDs of a stage whose partitions run in step. */
final class Stages {
  private Stages() {}

  /**
   * Plans a program, and returns each part's result in that part's partition. The stage ends in a
   * shuffle: Spark then repeats it when an executor is lost, and the stages that read the results
   * are free of a barrier's restrictions.
   */
  static <I, O> JavaRDD<O> plan(
      JavaRDD<I> parts, StageSpec stage, PartProgram<I, O> program, String name) {
    RDD<Tuple2<Integer, I>> input = byTask(parts, stage).rdd();
    ClassTag<List<Tuple2<Integer, O>>> tag = ClassTag.apply(List.class);
    Body<I, O> body = new Body<>(stage, program);
    RDD<List<Tuple2<Integer, O>>> results =
        stage.barrier()
            ? input.barrier().mapPartitions(body, false, tag)
            : input.mapPartitions(body, false, tag);
    return results
        .setName(name)
        .toJavaRDD()
        .flatMapToPair(List::iterator)
        .partitionBy(new HashPartitioner(stage.partitions()))
        .values();
  }

  /** Numbers the parts, and moves them only if some task has to run several. */
  private static <I> JavaRDD<Tuple2<Integer, I>> byTask(JavaRDD<I> parts, StageSpec stage) {
    JavaRDD<Tuple2<Integer, I>> numbered =
        parts.mapPartitionsWithIndex(
            (p, part) -> List.of(new Tuple2<>(p, part.next())).iterator(), false);
    if (stage.tasks() == stage.partitions()) {
      return numbered;
    }
    JavaPairRDD<Integer, Tuple2<Integer, I>> keyed =
        numbered.keyBy(part -> stage.taskOf(part._1()));
    return keyed.partitionBy(new HashPartitioner(stage.tasks())).values();
  }

  private static final class Body<I, O>
      extends AbstractFunction1<Iterator<Tuple2<Integer, I>>, Iterator<List<Tuple2<Integer, O>>>>
      implements Serializable {
    private static final long serialVersionUID = 1;

    private final StageSpec stage;
    private final PartProgram<I, O> program;

    Body(StageSpec stage, PartProgram<I, O> program) {
      this.stage = stage;
      this.program = program;
    }

    @Override
    public Iterator<List<Tuple2<Integer, O>>> apply(Iterator<Tuple2<Integer, I>> input) {
      List<Tuple2<Integer, I>> parts = new ArrayList<>();
      while (input.hasNext()) {
        parts.add(input.next());
      }
      try {
        return Option.apply(new BarrierTask<>(stage, program).run(parts)).iterator();
      } catch (InterruptedException killed) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Spark stopped the task");
      }
    }
  }
}
