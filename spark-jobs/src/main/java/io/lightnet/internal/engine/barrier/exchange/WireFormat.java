package io.lightnet.internal.engine.barrier.exchange;

import io.lightnet.internal.engine.transport.WordBuffer;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import java.nio.ByteOrder;
import java.nio.LongBuffer;

/**
 * The wire format. A frame is its length and then any number of pieces; one without pieces is a
 * heartbeat. A piece is a sending and a receiving partition (16 bits each), a number of words (31
 * bits) with a mark on the last piece of a batch, and the words.
 */
final class WireFormat {
  /** The largest frame, with its length. A larger batch goes in several. */
  static final int MAX_BYTES = 1 << 17;

  private static final int PIECE_HEADER_BYTES = 8;

  private WireFormat() {}

  /** The header of a piece. */
  record Piece(int sender, int receiver, int words, boolean last) {
    static Piece read(ByteBuf frame) {
      int sender = frame.readUnsignedShort();
      int receiver = frame.readUnsignedShort();
      int size = frame.readInt();
      return new Piece(sender, receiver, size >>> 1, (size & 1) != 0);
    }

    /** Appends this piece to a frame, with the words of a batch from the given one on. */
    void write(ByteBuf frame, WordBuffer batch, int from) {
      frame.ensureWritable(PIECE_HEADER_BYTES + words * Long.BYTES);
      frame.writeShort(sender).writeShort(receiver).writeInt(words << 1 | (last ? 1 : 0));
      int at = frame.writerIndex();
      frame.writerIndex(at + words * Long.BYTES);
      wordsAt(frame, at).put(batch.array(), from, words);
    }

    /** Moves this piece's words from a frame to the end of a batch. */
    void readWords(ByteBuf frame, WordBuffer batch) {
      int at = frame.readerIndex();
      frame.skipBytes(Math.multiplyExact(words, Long.BYTES));
      int end = batch.extend(words);
      wordsAt(frame, at).get(batch.array(), end, words);
    }

    private LongBuffer wordsAt(ByteBuf frame, int at) {
      return frame.nioBuffer(at, words * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    }
  }

  /** Begins a frame. */
  static ByteBuf begin(Channel channel) {
    return channel.alloc().directBuffer().writeInt(0);
  }

  /** The most words that one more piece of a frame can hold; negative if no piece fits. */
  static int room(ByteBuf frame) {
    return Math.floorDiv(MAX_BYTES - frame.writerIndex() - PIECE_HEADER_BYTES, Long.BYTES);
  }

  /** Ends a frame. */
  static ByteBuf end(ByteBuf frame) {
    return frame.setInt(0, frame.writerIndex() - Integer.BYTES);
  }

  /** Sends bytes at once. */
  @SuppressWarnings("FutureReturnValueIgnored") // A void promise fails into the pipeline.
  static void post(Channel channel, ByteBuf bytes) {
    channel.writeAndFlush(bytes, channel.voidPromise());
  }

  /** Sends bytes with the next {@link #post}. */
  @SuppressWarnings("FutureReturnValueIgnored") // A void promise fails into the pipeline.
  static void queue(Channel channel, ByteBuf bytes) {
    channel.write(bytes, channel.voidPromise());
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if closing fails.
  static void close(Channel channel) {
    channel.close();
  }
}
