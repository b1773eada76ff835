package io.lightnet.internal.input.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.LongConsumer;

/** The lines of a stream, ended by LF, CRLF, CR or the end, with no object for each. */
public final class Lines implements Closeable {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;

  private final InputStream in;
  private final Slice line = new Slice();
  private byte[] buffer = new byte[1 << 16];
  private LongConsumer watcher = offset -> {};
  private long bufferOffset;
  private long end = Long.MAX_VALUE;
  private int start;
  private int next;
  private int filled;
  private boolean drained;
  private long number;

  /** Reads a stream that stands at the given offset of its file. */
  public Lines(InputStream in, long offset) {
    this.in = in;
    this.bufferOffset = offset;
  }

  /** Leaves the lines that begin at this offset or later to somebody else. */
  public void stopAt(long end) {
    this.end = end;
  }

  /** Tells a watcher the offset from time to time. */
  public void watch(LongConsumer offsetWatcher) {
    watcher = offsetWatcher;
  }

  /** Passes the rest of a line that somebody else reads and counts. */
  public void skipPartialLine() throws IOException {
    try {
      next();
    } finally {
      number = 0;
    }
  }

  /** Moves to the next line, and says whether there is one. */
  public boolean next() throws IOException {
    start = next;
    if (offset() >= end || (next == filled && !fill())) {
      return false;
    }
    number++;
    scan();
    return true;
  }

  /** Makes the current line again, with its line break and the next line added, if there is one. */
  public boolean extend() throws IOException {
    if (next == filled && !fill()) {
      return false;
    }
    number++;
    scan();
    return true;
  }

  /** The current line, without its line break. The caller may move the window. */
  public Slice line() {
    return line;
  }

  /** The number of lines so far. */
  public long number() {
    return number;
  }

  /** The offset at which the current line begins. */
  public long lineOffset() {
    return bufferOffset + start;
  }

  /** The offset at which the next line begins. */
  public long offset() {
    return bufferOffset + next;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void scan() throws IOException {
    do {
      next = findBreak(buffer, next, filled);
      // One byte past the break must be in view, to tell CR from CRLF.
    } while (next + 1 >= filled && fill());
    line.set(buffer, start, next);
    if (next < filled) {
      boolean crlf = buffer[next] == '\r' && next + 1 < filled && buffer[next + 1] == '\n';
      next += crlf ? 2 : 1;
    }
    // Files that were joined end to end have byte-order marks in the middle.
    if (line.at(0) == 0xEF && line.at(1) == 0xBB && line.at(2) == 0xBF) {
      line.skip(3);
    }
  }

  /** Finds CR or LF, eight bytes at a time. */
  private static int findBreak(byte[] bytes, int from, int to) {
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      long word = (long) LONGS.get(bytes, at);
      long lf = word ^ ('\n' * ONES);
      long cr = word ^ ('\r' * ONES);
      long found = (((lf - ONES) & ~lf) | ((cr - ONES) & ~cr)) & (ONES << 7);
      if (found != 0) {
        return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
      }
    }
    while (at < to && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return at;
  }

  private boolean fill() throws IOException {
    if (drained) {
      return false;
    }
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, filled - start);
      bufferOffset += start;
      filled -= start;
      next -= start;
      start = 0;
    }
    if (filled == buffer.length) {
      if (filled >= Limits.LINE_BYTES) {
        throw new Malformed("the line is longer than " + (Limits.LINE_BYTES >> 20) + " MiB");
      }
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    watcher.accept(bufferOffset);
    int count = in.read(buffer, filled, buffer.length - filled);
    drained = count < 0;
    filled += Math.max(0, count);
    return !drained;
  }
}
