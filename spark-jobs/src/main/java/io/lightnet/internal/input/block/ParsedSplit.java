package io.lightnet.internal.input.block;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The vertices and edges of one split, by the keys that its {@link EdgeBuffer} gave out. */
@DefaultSerializer(JavaSerializer.class)
public final class ParsedSplit implements Serializable {
  /** The number of edges that a summary shows. */
  public static final int FIRST_EDGES = 5;

  private static final long serialVersionUID = 1;
  private static final int SAMPLE = 64;

  /** The bits that the bitmaps of all splits together may bring to the driver. */
  private static final long BITMAP_BUDGET = 1L << 29;

  private final List<EdgeChunk> chunks;
  private final int[] vertices;
  private final NameSet others;
  private final int[] rankOfKey;
  private final NumberSet declared;

  /** For each loop, the number of edges before it. */
  private final int[] loops;

  /** The edges that their format gives no direction. */
  private final BitSet undirected;

  private final SplitLog log;
  private transient volatile @Nullable NameSet names;

  ParsedSplit(
      List<EdgeChunk> chunks,
      int[] vertices,
      NameSet others,
      int[] rankOfKey,
      NumberSet declared,
      int[] loops,
      BitSet undirected,
      SplitLog log) {
    this.chunks = chunks;
    this.vertices = vertices;
    this.others = others;
    this.rankOfKey = rankOfKey;
    this.declared = declared;
    this.loops = loops;
    this.undirected = undirected;
    this.log = log;
  }

  /** The edges, without loops. */
  public List<EdgeChunk> chunks() {
    return chunks;
  }

  /** The edges, and those without a direction once more in reverse. */
  public List<EdgeChunk> chunksBothWays() {
    List<EdgeChunk> all = new ArrayList<>(chunks);
    int first = 0;
    for (EdgeChunk chunk : chunks) {
      int[] chosen = undirected.get(first, first + chunk.weights().length).stream().toArray();
      int[] ends = new int[2 * chosen.length];
      Arrays.setAll(ends, i -> chunk.ends()[2 * chosen[i / 2] + 1 - i % 2]);
      all.add(
          new EdgeChunk(
              ends, Arrays.stream(chosen).mapToDouble(i -> chunk.weights()[i]).toArray()));
      first += chunk.weights().length;
    }
    return all;
  }

  /** This split, where none of its edges has a direction. */
  public ParsedSplit withoutDirections() {
    BitSet all = new BitSet();
    all.set(0, edgeCount());
    return new ParsedSplit(chunks, vertices, others, rankOfKey, declared, loops, all, log);
  }

  /** Turns a set of edges into that of their entries, among which the loops count too. */
  public BitSet entriesOf(BitSet edges) {
    BitSet entries = new BitSet();
    int before = 0;
    for (int edge = edges.nextSetBit(0); edge >= 0; edge = edges.nextSetBit(edge + 1)) {
      while (before < loops.length && loops[before] <= edge) {
        before++;
      }
      entries.set(edge + before);
    }
    return entries;
  }

  private int edgeCount() {
    return chunks.stream().mapToInt(chunk -> chunk.weights().length).sum();
  }

  /** The name of a key. */
  public String name(int key) {
    return key >= 0 ? Integer.toString(key) : others.name(rankOfKey[~key]);
  }

  /** Summarizes this split, which is one of so many. */
  public SplitSummary summary(int splits) {

    List<String> sample = new ArrayList<>();
    List<int[]> arrays = keyArrays().stream().filter(keys -> keys.length > 0).toList();
    for (int i = 0; i < SAMPLE && !arrays.isEmpty(); i++) {
      int[] keys = arrays.get(i * arrays.size() / SAMPLE);
      sample.add(name(keys[(int) ((long) i * keys.length / SAMPLE)]));
    }
    NumberSet numbers = others.size() == 0 ? bitmap(BITMAP_BUDGET / splits) : null;
    return new SplitSummary(
        (long) edgeCount() + loops.length,
        loops.length,
        undirected.cardinality(),
        declared,
        numbers,
        NameSet.of(sample),
        firstEdges(),
        log);
  }

  /** Every name in this split. */
  public NameSet names() {
    NameSet all = names;
    if (all == null) {
      long[] small = IntStream.concat(declared.stream(), smallKeys()).asLongStream().toArray();
      all = NameSet.union(List.of(new NameSet(small, new String[0]), others));
      names = all;
    }
    return all;
  }

  /** Turns an id for each of {@link #names} into an id for each key. */
  public IntUnaryOperator idOfKey(int[] ids) {
    long[] numbers = names().numbers();
    Int2IntOpenHashMap idOfSmall = new Int2IntOpenHashMap(ids.length - others.size());
    int[] idOfOther = new int[others.size()];
    int other = 0;
    for (int i = 0; i < ids.length; i++) {
      if (i < numbers.length && numbers[i] >= 0 && numbers[i] < Integer.MAX_VALUE) {
        idOfSmall.put((int) numbers[i], ids[i]);
      } else {
        idOfOther[other++] = ids[i];
      }
    }
    int[] byKey = Arrays.stream(rankOfKey).map(rank -> idOfOther[rank]).toArray();
    return key -> key >= 0 ? idOfSmall.get(key) : byKey[~key];
  }

  /** The first end of an edge that has no id. */
  public Optional<String> firstUnknown(IntUnaryOperator idOfKey) {
    return chunks.stream()
        .flatMapToInt(chunk -> Arrays.stream(chunk.ends()))
        .filter(key -> idOfKey.applyAsInt(key) < 0)
        .mapToObj(this::name)
        .findFirst();
  }

  private List<NamedEdge> firstEdges() {
    EdgeChunk first = chunks.get(0);
    return IntStream.range(0, Math.min(FIRST_EDGES, first.weights().length))
        .mapToObj(
            i ->
                new NamedEdge(
                    name(first.ends()[2 * i]), name(first.ends()[2 * i + 1]), first.weights()[i]))
        .toList();
  }

  private List<int[]> keyArrays() {
    List<int[]> arrays = new ArrayList<>(List.of(vertices));
    chunks.forEach(chunk -> arrays.add(chunk.ends()));
    return arrays;
  }

  private IntStream smallKeys() {
    IntOpenHashSet small = new IntOpenHashSet();
    for (int[] keys : keyArrays()) {
      for (int key : keys) {
        if (key >= 0) {
          small.add(key);
        }
      }
    }
    return small.intStream();
  }

  private @Nullable NumberSet bitmap(long widest) {
    int least = Integer.MAX_VALUE;
    int most = -1;
    long count = 0;
    for (int[] keys : keyArrays()) {
      count += keys.length;
      for (int key : keys) {
        least = Math.min(least, key);
        most = Math.max(most, key);
      }
    }
    if (count == 0 || (declared.rank(least) >= 0 && declared.rank(most) >= 0)) {
      return NumberSet.EMPTY;
    }
    if (most - least >= widest || !NumberSet.isDense(most - least + 1L, count)) {
      return null;
    }
    long[] words = new long[(most - least) / Long.SIZE + 1];
    for (int[] keys : keyArrays()) {
      for (int key : keys) {
        words[(key - least) >>> 6] |= 1L << (key - least);
      }
    }
    return NumberSet.of(least, BitSet.valueOf(words));
  }
}
