package io.lightnet.internal.input;

import io.lightnet.internal.graph.IdSet;
import io.lightnet.internal.input.block.NameSet;
import io.lightnet.internal.input.block.NumberSet;
import io.lightnet.internal.input.block.ParsedSplit;
import io.lightnet.internal.input.block.SplitSummary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;

/** Names that are a range of small numbers, perhaps with gaps. They need no shuffle. */
final class NumberNames extends VertexNames {
  private final NumberSet numbers;

  private NumberNames(NumberSet numbers) {
    this.numbers = numbers;
  }

  /** The names of an input, if they are of this kind. */
  static Optional<VertexNames> of(ParsedInput input) {
    List<NumberSet> sets = new ArrayList<>();
    for (SplitSummary summary : input.summaries()) {
      NumberSet numbers = summary.numbers();
      if (numbers == null) {
        return Optional.empty();
      }
      sets.add(numbers);
      sets.add(summary.declared());
    }
    return NumberSet.union(sets).map(NumberNames::new);
  }

  @Override
  public int count() {
    return numbers.size();
  }

  @Override
  public int[] idsOf(List<String> names) {
    return names.stream().mapToInt(numbers::rankOf).toArray();
  }

  @Override
  public List<String> namesOf(int... ids) {
    return Arrays.stream(ids).mapToObj(collectAll()::name).toList();
  }

  @Override
  public JavaRDD<NameTable> tablesFor(JavaRDD<int[]> idsWantedByPartition) {
    NameTable table = collectAll();
    return idsWantedByPartition.mapPartitions(wanted -> List.of(table).iterator(), true);
  }

  @Override
  public NameTable collectAll() {
    return new Table(numbers);
  }

  @Override
  JavaRDD<Resolved> resolve(JavaRDD<ParsedSplit> splits) {
    NumberSet set = numbers;
    return splits.map(split -> new Resolved(split, set::rank));
  }

  @Override
  VertexNames restrictedTo(Broadcast<IdSet> kept) {
    return new NumberNames(numbers.pick(kept.value()));
  }

  @Override
  long hash() {
    return numbers.stream().mapToLong(NameSet::hash).sum();
  }

  @Override
  void unpersist() {
    // Nothing is persisted.
  }

  private record Table(NumberSet numbers) implements NameTable {
    @Override
    public String name(int id) {
      return Integer.toString(numbers.select(id));
    }

    @Override
    public void appendTo(StringBuilder text, int id) {
      text.append(numbers.select(id));
    }

    @Override
    public boolean onlyNumbers() {
      return true;
    }
  }
}
