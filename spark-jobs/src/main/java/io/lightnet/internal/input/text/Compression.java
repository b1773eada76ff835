package io.lightnet.internal.input.text;

import com.github.luben.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.hadoop.conf.Configuration;

/** How a file is compressed. Its first bytes tell, or else the ending of one of Hadoop's codecs. */
enum Compression {
  NONE,
  GZIP,
  BZIP2,
  ZSTD,
  XZ,
  LZ4,
  HADOOP;

  private static final int BUFFER = 1 << 16;
  private static final int XZ_KIBIBYTES = 256 << 10;

  static Compression of(byte[] head, String name, Configuration hadoop) {
    String hex = HexFormat.of().formatHex(head, 0, Math.min(head.length, 10));
    if (hex.startsWith("1f8b")) {
      return GZIP;
    }
    if (hex.matches("425a683[1-9](314159265359|177245385090)")) {
      return BZIP2;
    }
    if (hex.matches("(28b52ffd|5.2a4d18).*")) {
      return ZSTD;
    }
    if (hex.startsWith("fd377a585a00")) {
      return XZ;
    }
    if (hex.startsWith("04224d18")) {
      return LZ4;
    }

    if (hex.startsWith("d0cf11e0")) {
      throw Malformed.file("this is a workbook; save it as CSV");
    }
    if (hex.matches("(377abcaf271c|526172211a07|ff060000734e).*")) {
      throw Malformed.file("7z, rar and framed Snappy are not read; unpack it first");
    }
    return HadoopCodec.fits(head, name, hadoop) ? HADOOP : NONE;
  }

  /** Whether files of this kind may expand without limit, as whole data sets come in them. */
  boolean isUnlimited() {
    return this == NONE || this == GZIP || this == BZIP2 || this == ZSTD;
  }

  InputStream open(InputStream in, String name, Configuration hadoop) throws IOException {
    return switch (this) {
      case NONE -> in;
      case GZIP -> new GZIPInputStream(new NeverIdle(in), BUFFER);
      case BZIP2 -> new BZip2CompressorInputStream(new BufferedInputStream(in, BUFFER), true);
      case ZSTD -> new ZstdInputStream(in);
      case XZ ->
          new XZCompressorInputStream(new BufferedInputStream(in, BUFFER), true, XZ_KIBIBYTES);
      case LZ4 -> new FramedLZ4CompressorInputStream(new BufferedInputStream(in, BUFFER), true);

      case HADOOP -> HadoopCodec.open(in, name, hadoop);
    };
  }

  /** The JDK looks for a further gzip member only if the stream claims to have bytes at hand. */
  private static final class NeverIdle extends BufferedInputStream {
    NeverIdle(InputStream in) {
      super(in);
    }

    @Override
    public synchronized int available() {
      return 1;
    }
  }
}
