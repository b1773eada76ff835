package io.lightnet.internal.engine.resume;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/** The answers that an engine gave, in order. A small number of either sign takes one byte. */
final class Journal {
  private static final int MORE = 0x80;
  private static final int BITS = 7;

  private byte[] bytes = new byte[1024];
  private int size;
  private int read;

  void add(long value) {
    if (bytes.length - size < 2 * Long.BYTES) {
      bytes = Arrays.copyOf(bytes, Math.addExact(size, size / 2 + 1024));
    }
    long rest = (value << 1) ^ (value >> 63);
    for (; (rest >>> BITS) != 0; rest >>>= BITS) {
      bytes[size++] = (byte) (rest | MORE);
    }
    bytes[size++] = (byte) rest;
  }

  /** Whether a restored journal has answers that {@link #next} has not given yet. */
  boolean hasNext() {
    return read < size;
  }

  long next() {
    long bits = 0;
    for (int shift = 0; ; shift += BITS) {
      byte digit = bytes[read++];
      bits |= (long) (digit & (MORE - 1)) << shift;
      if (digit >= 0) {
        return (bits >>> 1) ^ -(bits & 1);
      }
    }
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(size);
    out.write(bytes, 0, size);
  }

  void restore(DataInput in) throws IOException {
    size = in.readInt();
    bytes = new byte[size];
    in.readFully(bytes);
  }
}
