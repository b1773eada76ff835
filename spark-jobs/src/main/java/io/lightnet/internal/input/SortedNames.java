package io.lightnet.internal.input;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.BadInputException;
import io.lightnet.internal.graph.IdSet;
import io.lightnet.internal.input.block.NameSet;
import io.lightnet.internal.input.block.ParsedSplit;
import io.lightnet.internal.input.block.SplitSummary;
import io.lightnet.internal.input.text.Limits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * Names of any kind, sorted over partitions called shards. A partition that needs ids or names
 * sends each shard one question, and gets one answer.
 */
final class SortedNames extends VertexNames {
  private final JavaRDD<NameSet> shards;

  /** The least name that each shard after the first may hold. */
  private final NameSet dividers;

  /** The first id of each shard, and then the number of names. */
  private final int[] firstIds;

  private final long hash;

  private SortedNames(JavaRDD<NameSet> shards, NameSet dividers) {
    this.shards = shards;
    this.dividers = dividers;
    List<long[]> tallies = shards.map(shard -> new long[] {shard.size(), shard.hash()}).collect();
    if (tallies.stream().mapToLong(tally -> tally[0]).sum() > Limits.VERTICES) {
      throw new BadInputException("the graph has more than " + Limits.VERTICES + " vertices");
    }
    hash = tallies.stream().mapToLong(tally -> tally[1]).sum();
    firstIds = new int[tallies.size() + 1];
    for (int shard = 0; shard < tallies.size(); shard++) {
      firstIds[shard + 1] = firstIds[shard] + (int) tallies.get(shard)[0];
    }
  }

  /** Sorts the names of an input over at most so many shards. */
  static SortedNames of(ParsedInput input, int partitions) {
    NameSet dividers =
        NameSet.union(input.summaries().stream().map(SplitSummary::sample).toList())
            .quantiles(partitions);
    JavaRDD<Tuple2<Integer, NameSet>> pieces =
        input.splits().flatMap(split -> addressed(split.names().cut(dividers)));
    JavaRDD<NameSet> shards =
        Routing.deliver(pieces, dividers.size() + 1)
            .glom()
            .map(NameSet::union)
            .setName("vertex names")
            .persist(StorageLevel.MEMORY_AND_DISK());
    return new SortedNames(shards, dividers);
  }

  @Override
  public int count() {
    return firstIds[firstIds.length - 1];
  }

  @Override
  public int[] idsOf(List<String> names) {
    NameSet wanted = NameSet.of(names);
    List<int[]> ranks = shards.map(shard -> shard.ranksOf(wanted, 0)).collect();
    int[] ids = new int[names.size()];
    Arrays.fill(ids, -1);
    for (int i = 0; i < ids.length; i++) {
      int index = wanted.rankOf(names.get(i));
      for (int shard = 0; shard < ranks.size(); shard++) {
        if (ranks.get(shard)[index] >= 0) {
          ids[i] = firstIds[shard] + ranks.get(shard)[index];
        }
      }
    }
    return ids;
  }

  @Override
  public List<String> namesOf(int... ids) {
    int[] wanted = Arrays.stream(ids).distinct().sorted().toArray();
    int[] first = firstIds;
    List<NameSet> found =
        shards
            .mapPartitionsWithIndex(
                (shard, names) ->
                    List.of(names.next().pick(ranksOn(shard, wanted, first))).iterator(),
                true)
            .collect();
    return Arrays.stream(ids).mapToObj(new SomeNames(wanted, NameSet.union(found))::name).toList();
  }

  @Override
  public JavaRDD<NameTable> tablesFor(JavaRDD<int[]> idsWantedByPartition) {
    int[] first = firstIds;
    JavaRDD<int[]> wanted = idsWantedByPartition.glom().map(SortedNames::distinct);
    JavaRDD<List<int[]>> questions =
        wanted.map(
            ids ->
                IntStream.range(0, first.length - 1)
                    .mapToObj(shard -> ranksOn(shard, ids, first))
                    .toList());
    return wanted.zipPartitions(
        ask(questions, (shard, names, ranks) -> names.pick(ranks)),
        (ids, answers) ->
            List.<NameTable>of(new SomeNames(ids.next(), NameSet.union(answers.next())))
                .iterator());
  }

  @Override
  public NameTable collectAll() {
    return new SomeNames(IntStream.range(0, count()).toArray(), NameSet.union(shards.collect()));
  }

  @Override
  JavaRDD<Resolved> resolve(JavaRDD<ParsedSplit> splits) {
    NameSet cuts = dividers;
    int[] first = firstIds;
    JavaRDD<List<int[]>> answers =
        ask(
            splits.map(split -> split.names().cut(cuts)),
            (shard, names, wanted) -> names.ranksOf(wanted, first[shard]));
    return splits.zipPartitions(
        answers,
        (only, answer) -> {
          ParsedSplit split = only.next();
          int[] ids = answer.next().stream().flatMapToInt(Arrays::stream).toArray();
          return List.of(new Resolved(split, split.idOfKey(ids))).iterator();
        });
  }

  @Override
  VertexNames restrictedTo(Broadcast<IdSet> kept) {
    int[] first = firstIds;
    JavaRDD<NameSet> fewer =
        shards.mapPartitionsWithIndex(
            (shard, names) -> {
              IdSet ids = kept.value();
              IntStream ranks =
                  IntStream.range(0, first[shard + 1] - first[shard])
                      .filter(rank -> ids.rank(first[shard] + rank) >= 0);
              return List.of(names.next().pick(ranks.toArray())).iterator();
            },
            true);
    return new SortedNames(
        fewer.setName("vertex names").persist(StorageLevel.MEMORY_AND_DISK()), dividers);
  }

  @Override
  long hash() {
    return hash;
  }

  @Override
  void unpersist() {
    shards.unpersist(false);
  }

  /** Takes from each partition a question for every shard, and returns the answers in order. */
  private <Q, A> JavaRDD<List<A>> ask(JavaRDD<List<Q>> questions, Lookup<Q, A> lookup) {
    JavaRDD<Tuple2<Integer, Message<Q>>> sent =
        questions.mapPartitionsWithIndex(
            (asker, only) ->
                addressed(only.next().stream().map(body -> new Message<>(asker, body)).toList()),
            false);
    JavaRDD<Tuple2<NameSet, List<Message<Q>>>> inboxes =
        shards.zipPartitions(
            Routing.deliver(sent, shards.getNumPartitions()).glom(),
            (names, messages) -> List.of(new Tuple2<>(names.next(), messages.next())).iterator());
    JavaRDD<Tuple2<Integer, Message<A>>> replies =
        inboxes.mapPartitionsWithIndex(
            (shard, only) -> {
              Tuple2<NameSet, List<Message<Q>>> inbox = only.next();
              List<Tuple2<Integer, Message<A>>> out = new ArrayList<>();
              for (Message<Q> message : inbox._2()) {
                A answer = lookup.answer(shard, inbox._1(), message.body());
                out.add(new Tuple2<>(message.sender(), new Message<>(shard, answer)));
              }
              return out.iterator();
            },
            false);
    return Routing.deliver(replies, questions.getNumPartitions())
        .glom()
        .map(
            messages ->
                messages.stream()
                    .sorted(Comparator.comparingInt(Message::sender))
                    .map(Message::body)
                    .toList());
  }

  private static <T> Iterator<Tuple2<Integer, T>> addressed(List<T> byShard) {
    return IntStream.range(0, byShard.size())
        .mapToObj(shard -> new Tuple2<>(shard, byShard.get(shard)))
        .iterator();
  }

  private static int[] distinct(List<int[]> arrays) {
    IntOpenHashSet ids = new IntOpenHashSet();
    arrays.forEach(array -> IntArrayList.wrap(array).forEach(ids::add));
    return ids.intStream().sorted().toArray();
  }

  /** The ranks within one shard of those sorted ids that it holds. */
  private static int[] ranksOn(int shard, int[] ids, int[] firstIds) {
    int from = NameSet.place(Arrays.binarySearch(ids, firstIds[shard]));
    int to = NameSet.place(Arrays.binarySearch(ids, firstIds[shard + 1]));
    return Arrays.stream(ids, from, to).map(id -> id - firstIds[shard]).toArray();
  }

  private interface Lookup<Q, A> extends Serializable {
    A answer(int shard, NameSet names, Q question);
  }

  @DefaultSerializer(JavaSerializer.class)
  private record Message<T>(int sender, T body) implements Serializable {}

  /** Sorted ids and their names, which are therefore sorted too. */
  private record SomeNames(int[] ids, NameSet names) implements NameTable {
    @Override
    public String name(int id) {
      return names.name(index(id));
    }

    @Override
    public void appendTo(StringBuilder text, int id) {
      names.appendTo(text, index(id));
    }

    private int index(int id) {
      return id < ids.length && ids[id] == id ? id : Arrays.binarySearch(ids, id);
    }
  }
}
