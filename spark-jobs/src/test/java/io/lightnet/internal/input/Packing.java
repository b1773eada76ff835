package io.lightnet.internal.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jpountz.lz4.LZ4FrameOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.apache.hadoop.io.compress.CompressionCodecFactory;

/** The ways to pack one file. */
enum Packing {
  ZIP("g.zip"),
  TAR("g.tar"),
  TAR_GZ("g.tgz"),
  TAR_XZ("g.tar.xz"),
  XZ("g.xz"),
  FRAMED_LZ4("g.lz4"),

  HADOOP_DEFLATE("g.deflate"),
  HADOOP_SNAPPY("g.snappy"),
  HADOOP_LZ4("g.lz4");

  final String file;

  Packing(String file) {
    this.file = file;
  }

  byte[] pack(byte[] content) throws IOException {
    if (this == ZIP || this == TAR) {
      return archive(Map.of("graph", content));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (this) {
          case TAR_GZ -> new GZIPOutputStream(bytes);
          case TAR_XZ, XZ -> new XZCompressorOutputStream(bytes, 0);
          case FRAMED_LZ4 -> new LZ4FrameOutputStream(bytes);

          default ->
              new CompressionCodecFactory(Read.HADOOP)
                  .getCodec(new org.apache.hadoop.fs.Path(file))
                  .createOutputStream(bytes);
        }) {
      out.write(this == TAR_GZ || this == TAR_XZ ? TAR.pack(content) : content);
    }
    return bytes.toByteArray();
  }

  /** A zip or tar archive of some files. */
  byte[] archive(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        this == ZIP ? new ZipOutputStream(bytes) : new TarArchiveOutputStream(bytes, 512)) {
      for (Map.Entry<String, byte[]> member : new TreeMap<>(files).entrySet()) {
        if (out instanceof ZipOutputStream zip) {
          ZipEntry entry = new ZipEntry(member.getKey());
          entry.setTime(0);
          zip.putNextEntry(entry);
          zip.write(member.getValue());
        } else if (out instanceof TarArchiveOutputStream tar) {
          TarArchiveEntry entry = new TarArchiveEntry(member.getKey());
          entry.setSize(member.getValue().length);
          entry.setModTime(0);
          tar.putArchiveEntry(entry);
          tar.write(member.getValue());
          tar.closeArchiveEntry();
        }
      }
    }
    return bytes.toByteArray();
  }
}
