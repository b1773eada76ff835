package io.lightnet.internal.engine;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Moves the one element of each partition to other tasks, by a shuffle and not by the driver. */
public final class Gather {
  private Gather() {}

  @DefaultSerializer(JavaSerializer.class)
  private record Numbered<T>(int partition, T element) implements Serializable {}

  /** Gives each partition the list of all partitions' elements, in order. */
  public static <T> JavaRDD<List<T>> everywhere(JavaRDD<T> elements) {
    int partitions = elements.getNumPartitions();
    if (partitions == 1) {
      return elements.glom();
    }
    return elements
        .mapPartitionsWithIndex((p, own) -> List.of(new Numbered<>(p, own.next())).iterator(), true)
        .flatMapToPair(
            own -> IntStream.range(0, partitions).mapToObj(p -> new Tuple2<>(p, own)).iterator())
        .partitionBy(new HashPartitioner(partitions))
        .values()
        .mapPartitions(
            arrivals -> {
              List<Numbered<T>> all = new ArrayList<>();
              arrivals.forEachRemaining(all::add);
              all.sort(Comparator.comparingInt(Numbered::partition));
              return List.of(all.stream().map(Numbered::element).toList()).iterator();
            });
  }

  /** Streams all elements through one task, in any order. */
  public static <T> JavaRDD<T> inOneTask(JavaRDD<T> elements) {
    return elements.getNumPartitions() == 1 ? elements : elements.repartition(1);
  }
}
