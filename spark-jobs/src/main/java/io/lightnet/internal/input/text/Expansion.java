package io.lightnet.internal.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Unpacked bytes, held to {@link Limits#EXPANSION}. */
final class Expansion extends InputStream {
  private final InputStream in;
  private long left;

  private Expansion(InputStream in, long storedBytes, int shares) {
    this.in = in;
    this.left = (Limits.EXPANSION * storedBytes + Limits.FREE_EXPANSION_BYTES) / shares;
  }

  /** Opens a decoder. */
  static InputStream of(long storedBytes, Step<InputStream> decoder) throws IOException {
    return of(storedBytes, 1, decoder);
  }

  /** Opens one of so many members of an archive, which share its limit. */
  static InputStream of(long storedBytes, int shares, Step<InputStream> decoder)
      throws IOException {
    return new Expansion(checked(decoder), storedBytes, shares);
  }

  /** Decoders report damage with unchecked exceptions of every kind. */
  static <T> T checked(Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (Malformed | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 1 ? one[0] & 0xff : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = length == 0 ? 0 : checked(() -> in.read(bytes, offset, length));
    left -= Math.max(0, count);
    if (left < 0) {
      throw Malformed.file(
          "it expands past the limit of %d times its size and %d MiB more; unpack it first"
              .formatted(Limits.EXPANSION, Limits.FREE_EXPANSION_BYTES >> 20));
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  interface Step<T> {
    T run() throws IOException;
  }
}
