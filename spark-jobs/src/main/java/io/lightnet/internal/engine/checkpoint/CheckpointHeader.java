package io.lightnet.internal.engine.checkpoint;

import io.lightnet.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * Says which run a checkpoint file belongs to. It opens the file: a magic number, the format's
 * version and its complement, these fields, and a checksum.
 *
 * @param run a digest of the input's fingerprint, the construction, its parameters and the seed
 * @param build a digest of the lightnet that wrote the file, and after a space that of any user's
 *     code
 * @param partitions the number of partitions
 */
record CheckpointHeader(String run, String build, int partitions) implements Serializable {
  static final int FORMAT_VERSION = 1;

  /** "LIGHTNET" in ASCII. */
  private static final long MAGIC = 0x4c494748544e4554L;

  /**
   * Reads a header; a damaged one is an {@link IOException}, and one of another format is refused.
   */
  static CheckpointHeader read(InputStream file) throws IOException {
    CRC32C checksum = new CRC32C();
    DataInputStream in = new DataInputStream(new CheckedInputStream(file, checksum));
    long magic = in.readLong();
    int version = in.readInt();
    if (magic != MAGIC || in.readInt() != ~version) {
      throw new IOException("it does not begin like a checkpoint");
    } else if (version != FORMAT_VERSION) {
      throw new BadInputException(
          ("the checkpoint has format version %d, and this lightnet reads version %d; resume with"
                  + " the lightnet that wrote it, or name another --checkpoint-dir")
              .formatted(version, FORMAT_VERSION));
    }
    CheckpointHeader header = new CheckpointHeader(in.readUTF(), in.readUTF(), in.readInt());
    long expected = checksum.getValue();
    if (in.readLong() != expected) {
      throw new IOException("its header fails its checksum");
    }
    return header;
  }

  void write(OutputStream file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeLong(MAGIC);
    out.writeInt(FORMAT_VERSION);
    out.writeInt(~FORMAT_VERSION);
    out.writeUTF(run);
    out.writeUTF(build);
    out.writeInt(partitions);
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.toByteArray());
    out.writeLong(checksum.getValue());
    bytes.writeTo(file);
  }
}
