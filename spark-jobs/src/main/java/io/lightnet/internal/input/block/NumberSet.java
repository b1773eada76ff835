package io.lightnet.internal.input.block;

import io.lightnet.internal.graph.IdSet;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Numbers from 0 up that lie close together: a range, or a bitmap over a range. */
public final class NumberSet implements Serializable {
  /** No numbers. */
  public static final NumberSet EMPTY = range(0, 0);

  /** The widest bitmap, in bits. */
  static final int WIDEST = 1 << 26;

  private static final long serialVersionUID = 1;

  private final int first;
  private final int end;

  /** Each number less the first; null if the range has no gap. */
  private final @Nullable IdSet members;

  private NumberSet(int first, int end, @Nullable IdSet members) {
    this.first = first;
    this.end = end;
    this.members = members;
  }

  /** So many consecutive numbers. */
  public static NumberSet range(int first, int count) {
    return new NumberSet(first, first + count, null);
  }

  /** The numbers {@code first + i} for each set bit i, of which bit 0 is one. */
  static NumberSet of(int first, BitSet bits) {
    return bits.cardinality() == bits.length()
        ? range(first, bits.length())
        : new NumberSet(first, first + bits.length(), new IdSet(bits.toLongArray()));
  }

  /** Whether a bitmap of some width costs no more than a list of so many numbers would. */
  static boolean isDense(long width, long count) {
    return width <= Math.min(WIDEST, Long.SIZE * (count + 1024));
  }

  /** All numbers of some sets, unless they lie too far apart. */
  public static Optional<NumberSet> union(List<NumberSet> all) {
    List<NumberSet> sets = all.stream().filter(set -> set.size() > 0).toList();
    int first = sets.stream().mapToInt(set -> set.first).min().orElse(0);
    int end = sets.stream().mapToInt(set -> set.end).max().orElse(0);
    if (sets.stream().anyMatch(set -> set.size() == end - first)) {
      return Optional.of(range(first, end - first));
    }
    if (!isDense(end - first, sets.stream().mapToLong(NumberSet::size).sum())) {
      return Optional.empty();
    }
    BitSet bits = new BitSet(end - first);
    sets.forEach(set -> set.stream().forEach(number -> bits.set(number - first)));
    return Optional.of(of(first, bits));
  }

  /** The count of the numbers. */
  public int size() {
    return members == null ? end - first : members.size();
  }

  /** The numbers, ascending. */
  public IntStream stream() {
    return members == null ? IntStream.range(first, end) : members.stream().map(bit -> first + bit);
  }

  /** The numbers with some ranks. */
  public NumberSet pick(IdSet ranks) {
    BitSet bits = new BitSet();
    ranks.stream().forEach(rank -> bits.set(select(rank) - first));
    return of(first, bits);
  }

  /** How many numbers are below this one, or -1 if it is absent. */
  public int rank(int number) {
    if (number < first || number >= end) {
      return -1;
    }
    return members == null ? number - first : members.rank(number - first);
  }

  /** The rank of a name, or -1. */
  public int rankOf(String name) {
    long number = NameSet.isNumber(name) ? Long.parseLong(name) : -1;
    return number == (int) number ? rank((int) number) : -1;
  }

  /** The number of a rank. */
  public int select(int rank) {
    return first + (members == null ? rank : members.select(rank, end - first));
  }
}
