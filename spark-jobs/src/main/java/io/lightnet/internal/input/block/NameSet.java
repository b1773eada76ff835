package io.lightnet.internal.input.block;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.internal.graph.Hashing;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Distinct names in order: first the numbers, then the texts. */
@DefaultSerializer(JavaSerializer.class)
public record NameSet(long[] numbers, String[] texts) implements Serializable {
  private static final int LONGEST_NUMBER = 20;

  /** The set of some names. */
  public static NameSet of(Collection<String> names) {
    return sorted(
        names.stream().filter(NameSet::isNumber).mapToLong(Long::parseLong).toArray(),
        names.stream().filter(name -> !isNumber(name)).toArray(String[]::new));
  }

  /** The names that any of the sets has. */
  public static NameSet union(List<NameSet> sets) {
    LongArrayList numbers = new LongArrayList();
    List<String> texts = new ArrayList<>();
    for (NameSet set : sets) {
      numbers.addElements(numbers.size(), set.numbers);
      texts.addAll(Arrays.asList(set.texts));
    }
    return sorted(numbers.toLongArray(), texts.toArray(String[]::new));
  }

  /** Sorts the arrays in place, and drops repeats. */
  static NameSet sorted(long[] numbers, String[] texts) {
    LongArrays.radixSort(numbers);
    Arrays.sort(texts);
    return new NameSet(
        IntStream.range(0, numbers.length)
            .filter(i -> i == 0 || numbers[i] != numbers[i - 1])
            .mapToLong(i -> numbers[i])
            .toArray(),
        IntStream.range(0, texts.length)
            .filter(i -> i == 0 || !texts[i].equals(texts[i - 1]))
            .mapToObj(i -> texts[i])
            .toArray(String[]::new));
  }

  /** Whether a name is a 64-bit number as Java prints it: 7 and -7, but neither 07 nor +7. */
  public static boolean isNumber(String name) {
    int first = name.startsWith("-") ? 1 : 0;
    if (name.length() == first || name.length() > LONGEST_NUMBER) {
      return false;
    }
    for (int i = first; i < name.length(); i++) {
      if (name.charAt(i) < '0' || name.charAt(i) > '9') {
        return false;
      }
    }
    if (name.charAt(first) == '0') {
      return name.length() == 1;
    }
    String extreme = first == 0 ? "9223372036854775807" : "-9223372036854775808";
    return name.length() < extreme.length()
        || (name.length() == extreme.length() && name.compareTo(extreme) <= 0);
  }

  /** Where a binary search found its key, or would insert it. */
  public static int place(int searched) {
    return searched >= 0 ? searched : ~searched;
  }

  /** The hash of a name that is a number. */
  public static long hash(long number) {
    return Hashing.mix(1, number);
  }

  /** The sum of a hash of each name. */
  public long hash() {
    long sum = Arrays.stream(numbers).map(NameSet::hash).sum();
    for (String text : texts) {
      long hash = 2;
      for (int i = 0; i < text.length(); i++) {
        hash = Hashing.mix(hash, text.charAt(i));
      }
      sum += hash;
    }
    return sum;
  }

  /** The number of names. */
  public int size() {
    return numbers.length + texts.length;
  }

  /** The name of a rank. */
  public String name(int rank) {
    return rank < numbers.length ? Long.toString(numbers[rank]) : texts[rank - numbers.length];
  }

  /** Appends the name of a rank. */
  public void appendTo(StringBuilder text, int rank) {
    if (rank < numbers.length) {
      text.append(numbers[rank]);
    } else {
      text.append(texts[rank - numbers.length]);
    }
  }

  /** The rank of a name; if it is absent, the complement of the rank that it would get. */
  public int rankOf(String name) {
    if (isNumber(name)) {
      return Arrays.binarySearch(numbers, Long.parseLong(name));
    }
    int found = Arrays.binarySearch(texts, name);
    return found >= 0 ? found + numbers.length : found - numbers.length;
  }

  /** For each name of another set, {@code base} plus its rank here, or -1. */
  public int[] ranksOf(NameSet wanted, int base) {
    int[] ranks = new int[wanted.size()];
    for (int i = 0; i < ranks.length; i++) {
      int rank = search(wanted, i);
      ranks[i] = rank < 0 ? -1 : base + rank;
    }
    return ranks;
  }

  /** The names of some ascending ranks. */
  public NameSet pick(int[] ranks) {
    int split = place(Arrays.binarySearch(ranks, numbers.length));
    return new NameSet(
        Arrays.stream(ranks, 0, split).mapToLong(rank -> numbers[rank]).toArray(),
        Arrays.stream(ranks, split, ranks.length).mapToObj(this::name).toArray(String[]::new));
  }

  /** Fewer than {@code parts} names that divide this set evenly. */
  public NameSet quantiles(int parts) {
    return pick(
        IntStream.range(1, size() == 0 ? 1 : parts)
            .map(part -> (int) ((long) part * size() / parts))
            .distinct()
            .toArray());
  }

  /** Cuts this set before each divider. */
  public List<NameSet> cut(NameSet dividers) {
    List<NameSet> pieces = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= dividers.size(); i++) {
      int to = i < dividers.size() ? place(search(dividers, i)) : size();
      pieces.add(pick(IntStream.range(from, to).toArray()));
      from = to;
    }
    return pieces;
  }

  private int search(NameSet other, int rank) {
    return rank < other.numbers.length
        ? Arrays.binarySearch(numbers, other.numbers[rank])
        : rankOf(other.name(rank));
  }
}
