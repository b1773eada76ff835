package io.lightnet.internal.engine.messages;

import io.lightnet.congest.MessageType;
import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.Bits;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One round's messages for one partition. Their words go to one log, in which equal messages in a
 * row share them, so a broadcast costs 8 bytes an edge. An <i>entry</i> for each message goes to
 * the pages of its receiver's block of places, which {@link Inboxes} sorts out within the cache.
 *
 * <p>An entry is a {@link Header} with the receiver's place in its block in the top bits. A port
 * that is too high for the rest stands in the log, after the message's words.
 */
public final class MessageStore {
  /**
   * A block has 4,096 places: 64 words of {@link #due}, so that one word of {@link #occupied} says
   * which of them are in use.
   */
  static final int BLOCK_BITS = 12;

  static final int BLOCK_SIZE = 1 << BLOCK_BITS;
  static final int PAGE_SIZE = 1 << 10;

  private static final int PLACE_SHIFT = Long.SIZE - BLOCK_BITS;
  private static final int HIGH_PORT = (1 << (PLACE_SHIFT - Header.PORT_SHIFT)) - 1;

  /** The messages' words. */
  public final WordBuffer log = new WordBuffer();

  /** A bit for each place that is due, and for each block a bit for each such word in use. */
  final long[] due;

  final long[] occupied;

  /** Each block's newest page, and the entries in it. All earlier ones are full. */
  private final long[][] newest;

  private final int[] filled;
  private final @Nullable Page[] earlier;

  /** Empty pages, which the two stores of a partition share. */
  private final ArrayDeque<long[]> pool;

  /** A full page, and those before it. */
  private record Page(long[] entries, @Nullable Page earlier) {}

  /** Takes a page. */
  @FunctionalInterface
  interface PageReader {
    void read(long[] entries, int count);
  }

  MessageStore(int places, ArrayDeque<long[]> pool) {
    this.pool = pool;
    due = Bits.none(places);
    occupied = new long[(places >>> BLOCK_BITS) + 1];
    newest = new long[occupied.length][PAGE_SIZE];
    filled = new int[occupied.length];
    earlier = new Page[occupied.length];
  }

  static int placeInBlock(long entry) {
    return (int) (entry >>> PLACE_SHIFT);
  }

  /** An entry's header, but with any high port lowered to the same number. */
  static long shortHeader(long entry) {
    return entry & ((1L << PLACE_SHIFT) - 1);
  }

  long header(long entry) {
    long header = shortHeader(entry);
    if (Header.port(header) < HIGH_PORT) {
      return header;
    }
    int kind = Header.kind(header);
    int index = Header.index(header);
    return Header.of((int) log.array[index + Header.wordCount(kind)], kind, index);
  }

  /** Adds so many words of 0 to the log, and returns the index of the first. */
  int reserve(int words) {
    // Clearing the most that a message can have takes no loop.
    int index = log.extend(MessageType.MAX_WORDS);
    if (index >= 1 << Header.INDEX_BITS) {
      throw new IllegalStateException(
          "one partition's messages of one round exceed 8 GB; use more partitions");
    }
    long[] array = log.array;
    for (int word = 0; word < MessageType.MAX_WORDS; word++) {
      array[index + word] = 0;
    }
    log.size = index + words;
    return index;
  }

  /**
   * Takes back the log's words from an index on if those before are the same; returns their index.
   */
  int share(int index) {
    long[] array = log.array;
    int before = 2 * index - log.size;
    if (before < 0) {
      return index;
    }
    for (int word = before; word < index; word++) {
      if (array[word] != array[word + index - before]) {
        return index;
      }
    }
    log.size = index;
    return before;
  }

  /** Files a message whose words stand in the log. */
  void post(int place, int port, int kind, int index) {
    long header = port < HIGH_PORT ? Header.of(port, kind, index) : withHighPort(port, kind, index);
    int block = place >>> BLOCK_BITS;
    int count = filled[block];
    if (count == PAGE_SIZE) {
      turnPage(block);
      count = 0;
    }
    newest[block][count] = (long) place << PLACE_SHIFT | header;
    filled[block] = count + 1;
  }

  /** Gives a place a turn, even if it has no message. */
  void wake(int place) {
    Bits.set(due, place);
    occupied[place >>> BLOCK_BITS] |= 1L << (place >>> 6);
  }

  public int blocks() {
    return filled.length;
  }

  /** Whether no place of a block has a message or a turn. */
  boolean isIdle(int block) {
    return filled[block] == 0 && occupied[block] == 0;
  }

  /** Shows a block's pages, in any order. */
  void read(int block, PageReader reader) {
    reader.read(newest[block], filled[block]);
    for (Page page = earlier[block]; page != null; page = page.earlier) {
      reader.read(page.entries, PAGE_SIZE);
    }
  }

  /** Drops a block's entries. */
  void free(int block) {
    for (Page page = earlier[block]; page != null; page = page.earlier) {
      pool.push(page.entries);
    }
    earlier[block] = null;
    filled[block] = 0;
  }

  /** Drops all messages and turns. */
  void clear() {
    for (int block = 0; block < blocks(); block++) {
      if (!isIdle(block)) {
        free(block);
        occupied[block] = 0;
        Arrays.fill(due, block << 6, Math.min(due.length, (block + 1) << 6), 0);
      }
    }
    log.clear();
  }

  /** Writes a store before any block is opened. */
  void save(ObjectOutputStream out) throws IOException {
    out.writeObject(due);
    out.writeObject(occupied);
    out.writeObject(Arrays.copyOf(log.array, log.size));
    for (int block = 0; block < blocks(); block++) {
      out.writeObject(Arrays.copyOf(newest[block], filled[block]));
      for (Page page = earlier[block]; page != null; page = page.earlier) {
        out.writeObject(page.entries);
      }
      out.writeObject(null);
    }
  }

  void restore(ObjectInputStream in) throws IOException, ClassNotFoundException {
    System.arraycopy((long[]) in.readObject(), 0, due, 0, due.length);
    System.arraycopy((long[]) in.readObject(), 0, occupied, 0, occupied.length);
    long[] words = (long[]) in.readObject();
    // As after any message, there is room for another: one without words is read ahead there too.
    log.array = Arrays.copyOf(words, words.length + MessageType.MAX_WORDS);
    log.size = words.length;
    for (int block = 0; block < blocks(); block++) {
      long[] entries = (long[]) in.readObject();
      System.arraycopy(entries, 0, newest[block], 0, entries.length);
      filled[block] = entries.length;
      for (Object page = in.readObject(); page != null; page = in.readObject()) {
        earlier[block] = new Page((long[]) page, earlier[block]);
      }
    }
  }

  private long withHighPort(int port, int kind, int index) {
    int words = Header.wordCount(kind);
    int copy = reserve(words);
    System.arraycopy(log.array, index, log.array, copy, words);
    log.add(port);
    return Header.of(HIGH_PORT, kind, copy);
  }

  private void turnPage(int block) {
    earlier[block] = new Page(newest[block], earlier[block]);
    newest[block] = pool.isEmpty() ? new long[PAGE_SIZE] : pool.pop();
  }
}
