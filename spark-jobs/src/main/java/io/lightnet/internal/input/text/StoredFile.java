package io.lightnet.internal.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;

/**
 * A file's bytes as they are stored. A failure of the storage is unchecked: it is not the file's
 * fault, and Spark may try again.
 */
record StoredFile(URI uri, long length) implements Serializable {
  Path path() {
    return new Path(uri);
  }

  InputStream open(Configuration hadoop, long offset) {
    return new ProxyInputStream(raw(hadoop, offset)) {
      @Override
      protected void handleIOException(IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  /** Opens the file for reading anywhere. */
  SeekableByteChannel channel(Configuration hadoop) {
    return new Channel(raw(hadoop, 0), length);
  }

  private FSDataInputStream raw(Configuration hadoop, long offset) {
    try {
      FSDataInputStream raw = InputFile.fileSystem(path(), hadoop).open(path());
      if (offset > 0) {
        raw.seek(offset);
      }
      return raw;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Channel implements SeekableByteChannel {
    private final FSDataInputStream in;
    private final long size;
    private final byte[] chunk = new byte[1 << 16];
    private long position;
    private boolean open = true;

    Channel(FSDataInputStream in, long size) {
      this.in = in;
      this.size = size;
    }

    @Override
    public int read(ByteBuffer into) {
      if (position < 0 || position >= size) {
        return -1;
      }
      try {
        in.seek(position);
        int count = in.read(chunk, 0, Math.min(chunk.length, into.remaining()));
        into.put(chunk, 0, Math.max(0, count));
        position += Math.max(0, count);
        return count;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public long position() {
      return position;
    }

    @Override
    public SeekableByteChannel position(long wanted) {
      position = wanted;
      return this;
    }

    @Override
    public long size() {
      return size;
    }

    @Override
    public int write(ByteBuffer from) {
      throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long wanted) {
      throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
      return open;
    }

    @Override
    public void close() throws IOException {
      open = false;
      in.close();
    }
  }
}
