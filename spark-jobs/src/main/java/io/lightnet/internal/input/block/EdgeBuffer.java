package io.lightnet.internal.input.block;

import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;

/**
 * Collects what a reader finds in one split. A vertex is known by a key: a small number is its own
 * key, and any other name gets a negative one, which only this split understands.
 */
public final class EdgeBuffer {
  private static final int FIRST_CHUNK = 1 << 8;

  /** Small enough that no array is a humongous object for the garbage collector. */
  private static final int LARGEST_CHUNK = 1 << 15;

  private final List<EdgeChunk> chunks = new ArrayList<>();
  private final IntArrayList vertices = new IntArrayList();
  private final Long2IntOpenHashMap largeNumbers = new Long2IntOpenHashMap();
  private final Object2IntOpenHashMap<String> texts = new Object2IntOpenHashMap<>();
  private final SplitLog log = new SplitLog();
  private final boolean invertWeights;
  private final DoubleConsumer shareDone;
  private NumberSet declared = NumberSet.EMPTY;
  private int[] ends = new int[2 * FIRST_CHUNK];
  private double[] weights = new double[FIRST_CHUNK];
  private int size;
  private int inChunks;

  /** For each loop, the number of edges before it. */
  private final IntArrayList loops = new IntArrayList();

  /** The edges that have no direction, up to {@link #undirectedFrom}. */
  private final BitSet undirected = new BitSet();

  /** The first of the latest edges if those have no direction, and else -1. */
  private int undirectedFrom = -1;

  /** Starts a split. The last argument hears what share of it is read, where the reader knows. */
  public EdgeBuffer(boolean invertWeights, DoubleConsumer shareDone) {
    this.invertWeights = invertWeights;
    this.shareDone = shareDone;
  }

  /** Tells what share of the split is read. */
  public void reportShare(double share) {
    shareDone.accept(share);
  }

  /** The key of the name in a field. */
  public int key(Slice name) {
    long number = name.canonicalNumber();
    if (number >= 0) {
      return key(number);
    }
    String text = name.utf8();
    if (text == null) {
      log.note(Slice.NOT_UTF8);
      text = name.text();
      if (text.indexOf(0xFFFD) >= 0) {
        throw new Malformed(
            "the name " + name.quoted() + " is neither UTF-8 nor Windows-1252; see --encoding");
      }
    }
    return key(text);
  }

  /** The key of a name that is a number. */
  public int key(long number) {
    if (number >= 0 && number < Integer.MAX_VALUE) {
      return (int) number;
    }
    int key = largeNumbers.get(number);
    if (key == 0) {
      key = nextKey();
      largeNumbers.put(number, key);
    }
    return key;
  }

  /** The key of a name. */
  public int key(String name) {
    if (NameSet.isNumber(name)) {
      return key(Long.parseLong(name));
    }
    int key = texts.getInt(name);
    if (key == 0) {
      check(name);
      key = nextKey();
      texts.put(name, key);
    }
    return key;
  }

  /** Whether any name so far that is no number passes a test. */
  public boolean hasName(Predicate<String> test) {
    return texts.keySet().stream().anyMatch(test);
  }

  /** Adds an edge between two keys. */
  public void edge(int u, int v, double weight) {
    if (u == v) {
      loops.add(edgeCount());
      vertex(u);
      return;
    }
    if (size == weights.length) {
      chunks.add(new EdgeChunk(ends, weights));
      inChunks += size;
      weights = new double[Math.min(LARGEST_CHUNK, 2 * size)];
      ends = new int[2 * weights.length];
      size = 0;
    }
    ends[2 * size] = u;
    ends[2 * size + 1] = v;
    // Adding zero turns -0.0 into 0.0.
    weights[size] = invertWeights ? reciprocal(weight) : weight + 0.0;
    size++;
  }

  /** Says whether the format gives the edges that follow no direction. At first they have one. */
  public void undirected(boolean without) {
    if (without && undirectedFrom < 0) {
      undirectedFrom = edgeCount();
    } else if (!without && undirectedFrom >= 0) {
      undirected.set(undirectedFrom, edgeCount());
      undirectedFrom = -1;
    }
  }

  /** The number of edges so far, with loops. */
  public int entryCount() {
    return edgeCount() + loops.size();
  }

  private int edgeCount() {
    return inChunks + size;
  }

  /** Adds a vertex, which needs no edge. */
  public void vertex(int key) {
    vertices.add(key);
  }

  /** Adds the range of vertices that a header declares. */
  public void declare(int first, int count) {
    if (count > declared.size()) {
      declared = NumberSet.range(first, count);
    }
  }

  /** Where a reader puts all that is not vertices and edges. */
  public SplitLog log() {
    return log;
  }

  /** Ends the split. */
  public ParsedSplit finish() {
    undirected(false);
    chunks.add(new EdgeChunk(Arrays.copyOf(ends, 2 * size), Arrays.copyOf(weights, size)));
    NameSet others =
        NameSet.sorted(largeNumbers.keySet().toLongArray(), texts.keySet().toArray(String[]::new));
    int[] rankOfKey = new int[others.size()];
    for (int rank = 0; rank < rankOfKey.length; rank++) {
      boolean isNumber = rank < others.numbers().length;
      rankOfKey[~(isNumber ? key(others.numbers()[rank]) : key(others.name(rank)))] = rank;
    }
    return new ParsedSplit(
        chunks,
        vertices.toIntArray(),
        others,
        rankOfKey,
        declared,
        loops.toIntArray(),
        undirected,
        log);
  }

  private static double reciprocal(double strength) {
    if (Double.isInfinite(1 / strength)) {
      throw new Malformed(
          "the weight "
              + strength
              + " has no reciprocal, which --invert-weights takes; leave such edges out");
    }
    return 1 / strength;
  }

  private int nextKey() {
    return ~(largeNumbers.size() + texts.size());
  }

  private void check(String name) {
    if (name.length() > Limits.NAME_LENGTH) {
      throw new Malformed("a vertex name is longer than " + Limits.NAME_LENGTH + " characters");
    }
    if (name.indexOf(0) >= 0) {
      throw new Malformed("a vertex name has a NUL character, so this is not text or is damaged");
    }
    DoubtfulNames.note(name, log);
  }
}
