package io.lightnet.internal.input;

import io.lightnet.internal.graph.IdSet;
import io.lightnet.internal.graph.IdShuffle;
import io.lightnet.internal.input.block.ParsedSplit;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;

/** A graph's names under shuffled ids. It holds nothing of its own. */
final class ShuffledNames extends VertexNames {
  private final VertexNames names;
  private final IdShuffle shuffle;

  ShuffledNames(VertexNames names, IdShuffle shuffle) {
    this.names = names;
    this.shuffle = shuffle;
  }

  @Override
  public int count() {
    return names.count();
  }

  @Override
  public boolean onlyNumbers() {
    return names.onlyNumbers();
  }

  @Override
  public int[] idsOf(List<String> wanted) {
    return Arrays.stream(names.idsOf(wanted)).map(id -> id < 0 ? id : shuffle.apply(id)).toArray();
  }

  @Override
  public List<String> namesOf(int... ids) {
    return names.namesOf(oldIds(ids, shuffle));
  }

  @Override
  public JavaRDD<NameTable> tablesFor(JavaRDD<int[]> idsWantedByPartition) {
    IdShuffle order = shuffle; // A task cannot take this object along.
    return names
        .tablesFor(idsWantedByPartition.map(ids -> oldIds(ids, order)))
        .map(table -> table.shuffled(order));
  }

  @Override
  public NameTable collectAll() {
    return names.collectAll().shuffled(shuffle);
  }

  @Override
  JavaRDD<Resolved> resolve(JavaRDD<ParsedSplit> splits) {
    IdShuffle order = shuffle; // A task cannot take this object along.
    return names
        .resolve(splits)
        .map(
            old ->
                new Resolved(
                    old.split(), old.idOfKey().andThen(id -> id < 0 ? id : order.apply(id))));
  }

  @Override
  VertexNames restrictedTo(Broadcast<IdSet> kept) {
    throw new IllegalStateException("ids are shuffled only once all edges are loaded");
  }

  @Override
  long hash() {
    return names.hash();
  }

  @Override
  void unpersist() {
    // The names belong to the graph that was shuffled.
  }

  private static int[] oldIds(int[] ids, IdShuffle shuffle) {
    return Arrays.stream(ids).map(shuffle::invert).toArray();
  }

  record Table(NameTable names, IdShuffle shuffle) implements NameTable {
    @Override
    public String name(int id) {
      return names.name(shuffle.invert(id));
    }

    @Override
    public void appendTo(StringBuilder text, int id) {
      names.appendTo(text, shuffle.invert(id));
    }

    @Override
    public boolean onlyNumbers() {
      return names.onlyNumbers();
    }
  }
}
