package io.lightnet.internal.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.BlockDecompressorStream;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.io.compress.Lz4Codec;
import org.apache.hadoop.io.compress.SnappyCodec;
import org.jspecify.annotations.Nullable;

/** The codecs that have no signature, and that Hadoop's factory knows by a file's ending. */
final class HadoopCodec {
  private static final int USUAL_BUFFER = 256 << 10;

  private HadoopCodec() {}

  /** Whether a codec has this ending, and the file is not text that has kept it after unpacking. */
  static boolean fits(byte[] head, String name, Configuration hadoop) {
    boolean zlib = head.length > 1 && head[0] == 'x' && ('x' * 256 + (head[1] & 0xff)) % 31 == 0;
    boolean binary = zlib || IntStream.range(0, head.length).anyMatch(i -> head[i] == 0);
    boolean parquet = new String(head, ISO_8859_1).startsWith("PAR1");
    return binary
        && !parquet
        && !name.matches("(?i).*\\.(gz|bz2|zst)")
        && find(name, hadoop) != null;
  }

  static InputStream open(InputStream in, String name, Configuration hadoop) throws IOException {
    CompressionCodec codec = find(name, hadoop);
    if (codec == null) {
      throw new IOException("this executor lacks the codec for " + name);
    }
    boolean snappy = codec instanceof SnappyCodec;
    if (snappy || codec instanceof Lz4Codec) {
      String key = "io.compression.codec." + (snappy ? "snappy" : "lz4") + ".buffersize";
      return new Blocks(in, codec, hadoop.getInt(key, USUAL_BUFFER));
    }
    return codec.createInputStream(in);
  }

  private static @Nullable CompressionCodec find(String name, Configuration hadoop) {
    return new CompressionCodecFactory(hadoop).getCodec(new Path(null, null, name));
  }

  /**
   * Hadoop's own stream takes a file that is cut short for a whole one, and believes every length
   * in it.
   */
  private static final class Blocks extends BlockDecompressorStream {
    private final int capacity;
    private final boolean snappy;

    Blocks(InputStream in, CompressionCodec codec, int capacity) throws IOException {
      super(new BufferedInputStream(in), codec.createDecompressor(), capacity);
      this.capacity = capacity;
      this.snappy = codec instanceof SnappyCodec;
    }

    @Override
    protected int getCompressedData() throws IOException {
      try {
        DataInputStream data = new DataInputStream(in);
        int length = data.readInt();
        if (length <= 0 || length > capacity) {
          throw new IOException("a block is larger than the codec's buffer");
        }
        data.readFully(buffer, 0, length);
        if (snappy && declaredLength() > capacity) {
          throw new IOException("a block expands beyond the codec's buffer");
        }
        return length;
      } catch (EOFException e) {
        throw new IOException("it is cut short", e);
      }
    }

    /** A Snappy block begins with its length, seven bits to a byte. */
    private long declaredLength() {
      long length = 0;
      for (int i = 0; i == 0 || (i <= Integer.BYTES && buffer[i - 1] < 0); i++) {
        length |= (buffer[i] & 0x7fL) << (7 * i);
      }
      return length;
    }
  }
}
