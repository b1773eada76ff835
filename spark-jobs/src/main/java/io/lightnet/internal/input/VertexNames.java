package io.lightnet.internal.input;

import io.lightnet.internal.graph.IdSet;
import io.lightnet.internal.input.block.NameSet;
import io.lightnet.internal.input.block.ParsedSplit;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;

/**
 * The names of a graph's vertices. An id is the rank of its name: canonical 64-bit decimal numbers
 * come first, in numerical order, and then texts. So ids depend on the set of names alone.
 */
public abstract class VertexNames {
  VertexNames() {}

  /** The number of vertices. */
  public abstract int count();

  /** Whether every name is a number. */
  public boolean onlyNumbers() {
    // Numbers come before texts.
    return count() == 0 || NameSet.isNumber(namesOf(count() - 1).get(0));
  }

  /** The id of each name, or -1 where there is no such vertex. */
  public abstract int[] idsOf(List<String> names);

  /** The name of each id. */
  public abstract List<String> namesOf(int... ids);

  /**
   * For each partition of the argument, one table with the ids in that partition's arrays. The ids
   * may repeat, in any order.
   */
  public abstract JavaRDD<NameTable> tablesFor(JavaRDD<int[]> idsWantedByPartition);

  /** Brings every name to the driver: for small graphs. */
  public abstract NameTable collectAll();

  /** Pairs each split with the ids of its keys, which are -1 for unknown names. */
  abstract JavaRDD<Resolved> resolve(JavaRDD<ParsedSplit> splits);

  /** The names of some ids alone. */
  abstract VertexNames restrictedTo(Broadcast<IdSet> kept);

  /** The sum of a hash of each name. */
  abstract long hash();

  abstract void unpersist();

  record Resolved(ParsedSplit split, IntUnaryOperator idOfKey) {}
}
