package io.lightnet.internal.engine.messages;

import io.lightnet.internal.engine.transport.WordBuffer;
import java.util.Arrays;

/**
 * The places that are due in some blocks of a {@link MessageStore}, and the headers of each in
 * order of port. A mask of the ports on which a place has mail tells where each header belongs, so
 * only those on ports beyond the mask need a sort.
 */
public final class Inboxes {
  /** The mask's last bit stands for this port and all above. */
  private static final int LAST_BIT = Long.SIZE - 1;

  /** The places, ascending. */
  public final int[] places;

  /** For each of them its first header, and then the number of headers. */
  public final int[] firstHeader;

  public final WordBuffer headers = new WordBuffer();
  public int size;

  private final int batch;

  // For each place of the block that is being sorted out.
  private final long[] masks;
  private final int[] beyondMask;
  private final int[] starts;

  /** The first word of the store's bits for that block, and a bit for each word that is in use. */
  private int firstWord;

  private long occupied;

  /** Makes room for a batch of so many places, and for the rest of the block that fills it. */
  public Inboxes(int placeCount, int batch) {
    this.batch = batch;
    places = new int[Math.min(placeCount, batch + MessageStore.BLOCK_SIZE)];
    firstHeader = new int[places.length + 1];
    masks = new long[Math.min(placeCount, MessageStore.BLOCK_SIZE)];
    beyondMask = new int[masks.length];
    starts = new int[masks.length];
  }

  /** Takes blocks out of a store, from a given one on, until there are places for a batch. */
  public int take(MessageStore store, int firstBlock) {

    size = 0;
    headers.clear();
    int block = firstBlock;
    for (; size < batch && block < store.blocks(); block++) {
      if (!store.isIdle(block)) {
        open(store, block);
      }
    }
    firstHeader[size] = headers.size;
    return block;
  }

  private void open(MessageStore store, int block) {
    int first = size;
    firstWord = block << 6;
    occupied = store.occupied[block];
    store.occupied[block] = 0;
    store.read(block, (entries, count) -> count(entries, count, store.due));
    listPlaces(store.due);
    store.read(block, (entries, count) -> sortOut(entries, count, store));
    store.free(block);
    for (int i = first; i < size; i++) {
      int place = places[i] & (MessageStore.BLOCK_SIZE - 1);
      if (masks[place] < 0) {
        int from = starts[place] + Long.bitCount(masks[place]) - 1;
        Arrays.sort(headers.array, from, from + beyondMask[place]);
        beyondMask[place] = 0;
      }
      masks[place] = 0;
    }
  }

  private void count(long[] entries, int count, long[] due) {
    long inUse = occupied;
    for (int i = 0; i < count; i++) {
      int place = MessageStore.placeInBlock(entries[i]);
      int port = Header.port(MessageStore.shortHeader(entries[i]));
      if (port >= LAST_BIT) {
        beyondMask[place]++;
        port = LAST_BIT;
      }
      masks[place] |= 1L << port;
      due[firstWord + (place >>> 6)] |= 1L << place;
      inUse |= 1L << (place >>> 6);
    }
    occupied = inUse;
  }

  private void listPlaces(long[] due) {
    int listed = size;
    int next = headers.size;
    for (long inUse = occupied; inUse != 0; inUse &= inUse - 1) {
      int word = Long.numberOfTrailingZeros(inUse);
      for (long members = due[firstWord + word]; members != 0; members &= members - 1) {
        int place = word << 6 | Long.numberOfTrailingZeros(members);
        places[listed] = firstWord << 6 | place;
        firstHeader[listed++] = next;
        starts[place] = next;
        next += Long.bitCount(masks[place]);
        if (masks[place] < 0) {
          next += beyondMask[place] - 1;
          beyondMask[place] = 0;
        }
      }
      due[firstWord + word] = 0;
    }
    size = listed;
    headers.extend(next - headers.size);
  }

  private void sortOut(long[] entries, int count, MessageStore store) {
    long[] sorted = headers.array;
    for (int i = 0; i < count; i++) {
      int place = MessageStore.placeInBlock(entries[i]);
      long header = MessageStore.shortHeader(entries[i]);
      int port = Header.port(header);
      if (port < LAST_BIT) {
        sorted[starts[place] + Long.bitCount(masks[place] & ((1L << port) - 1))] = header;
      } else {
        int at = starts[place] + Long.bitCount(masks[place]) - 1 + beyondMask[place]++;
        sorted[at] = store.header(entries[i]);
      }
    }
  }
}
