package io.lightnet.internal.engine;

import io.lightnet.congest.MessageType;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;

/**
 * One round's messages for one partition. They are appended to the stream of their receiver's block
 * of places, and sorted out by receiver one block at a time, so that both steps stay in the cache
 * even when neighbours lie far apart.
 *
 * <p>A message is a header and its words. From the top, a header holds a link (31 bits), the port
 * (26), the tag (4) and the number of words (3). The link is the receiver's place at first, and
 * once the block is open, the index of that receiver's next message.
 */
final class MessageStore {
  /** No message has this index. */
  static final int END = 0;

  /** A block is as wide as one word of {@link #occupied} can sum up. */
  private static final int BLOCK_BITS = 12;

  static final int BLOCK_SIZE = 1 << BLOCK_BITS;

  private static final int BLOCK_MASK = BLOCK_SIZE - 1;
  private static final int WORD_BITS = 3;
  private static final int KIND_BITS = 7;
  private static final int LINK_SHIFT = KIND_BITS + Topology.PORT_BITS;

  private final WordBuffer[] streams;

  /** A bit for each place that is due, and for each block a bit for each such word in use. */
  private final long[] due;

  private final long[] occupied;

  /** Where the list of each place begins, while a block is being sorted out. */
  private final int[] firstMessage;

  MessageStore(int places) {
    streams = new WordBuffer[(places >>> BLOCK_BITS) + 1];
    due = new long[(places >>> 6) + 1];
    occupied = new long[streams.length];
    firstMessage = new int[Math.min(places, BLOCK_SIZE)];
    Arrays.setAll(streams, block -> new WordBuffer());
    clear();
  }

  /** The header of a message on its way. */
  static long header(int place, int port, int tag, int wordCount) {
    return (long) place << LINK_SHIFT
        | (long) port << KIND_BITS
        | (long) tag << WORD_BITS
        | wordCount;
  }

  static int link(long header) {
    return (int) (header >>> LINK_SHIFT);
  }

  static int port(long header) {
    return (int) (header >>> KIND_BITS) & Topology.PORT_MASK;
  }

  static int tag(long header) {
    return (int) (header >>> WORD_BITS) & MessageType.MAX_TAG;
  }

  static int wordCount(long header) {
    return (int) header & ((1 << WORD_BITS) - 1);
  }

  /** The stream to which messages for a place are appended. */
  WordBuffer streamTo(int place) {
    return streams[place >>> BLOCK_BITS];
  }

  /** Appends the messages in the first {@code length} words of a peer's batch. */
  void postAll(WordBuffer batch, int length) {
    long[] words = batch.array;
    for (int from = 0; from < length; ) {
      WordBuffer stream = streamTo(link(words[from]));
      int at = stream.extend(1 + wordCount(words[from]));
      while (at < stream.size) {
        stream.array[at++] = words[from++];
      }
    }
  }

  /** Gives a place a turn, even if it has no message. */
  void wake(int place) {
    due[place >>> 6] |= 1L << place;
    occupied[place >>> BLOCK_BITS] |= 1L << (place >>> 6);
  }

  /** The words that fit without growing. */
  long capacity() {
    long words = 0;
    for (WordBuffer stream : streams) {
      words += stream.array.length;
    }
    return words;
  }

  int blocks() {
    return streams.length;
  }

  /**
   * Sorts a block's messages out. From index {@code from} on, it lists the places that are due and
   * where the messages of each begin; returns the end of that list.
   */
  int open(int block, int[] places, int[] firsts, int from) {
    WordBuffer stream = streams[block];
    long[] words = stream.array;
    for (int at = END + 1; at < stream.size; at += 1 + wordCount(words[at])) {
      int place = link(words[at]);
      long next = firstMessage[place & BLOCK_MASK];
      words[at] = next << LINK_SHIFT | (words[at] & ((1L << LINK_SHIFT) - 1));
      firstMessage[place & BLOCK_MASK] = at;
      wake(place);
    }
    stream.size = END + 1;
    int count = from;
    for (long inUse = occupied[block]; inUse != 0; inUse &= inUse - 1) {
      int word = block << 6 | Long.numberOfTrailingZeros(inUse);
      for (long members = due[word]; members != 0; members &= members - 1) {
        int place = word << 6 | Long.numberOfTrailingZeros(members);
        places[count] = place;
        firsts[count++] = firstMessage[place & BLOCK_MASK];
        firstMessage[place & BLOCK_MASK] = END;
      }
      due[word] = 0;
    }
    occupied[block] = 0;
    return count;
  }

  /** Drops all messages and turns. */
  void clear() {
    for (WordBuffer stream : streams) {
      stream.size = END + 1;
    }
    Arrays.fill(due, 0);
    Arrays.fill(occupied, 0);
  }

  /** Writes a store before any block is opened. */
  void save(ObjectOutputStream out) throws IOException {
    out.writeObject(due);
    out.writeObject(occupied);
    for (WordBuffer stream : streams) {
      out.writeObject(Arrays.copyOf(stream.array, stream.size));
    }
  }

  void restore(ObjectInputStream in) throws IOException, ClassNotFoundException {
    System.arraycopy((long[]) in.readObject(), 0, due, 0, due.length);
    System.arraycopy((long[]) in.readObject(), 0, occupied, 0, occupied.length);
    for (WordBuffer stream : streams) {
      stream.array = (long[]) in.readObject();
      stream.size = stream.array.length;
    }
  }
}
