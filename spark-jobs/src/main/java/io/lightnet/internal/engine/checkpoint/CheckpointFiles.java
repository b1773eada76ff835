package io.lightnet.internal.engine.checkpoint;

import io.lightnet.BadInputException;
import io.lightnet.internal.code.Serialized;
import io.lightnet.internal.engine.resume.CheckpointStore;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.UUID;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One partition's checkpoint files. A file is a {@link CheckpointHeader}, its position and
 * partition, the content, and a CRC-32C of all that. It gets its name only once it is whole, and
 * its content is read only once the checksum holds.
 */
final class CheckpointFiles implements CheckpointStore {
  private static final Logger LOG = LoggerFactory.getLogger(CheckpointFiles.class);
  private static final int BUFFER_BYTES = 1 << 16;

  private final CheckpointFolder folder;
  private final CheckpointHeader header;
  private final int partition;
  private final Checkpoints.Listener listener;
  private long lastEstablished = START;
  private boolean failing;

  CheckpointFiles(
      CheckpointFolder folder,
      CheckpointHeader header,
      int partition,
      Checkpoints.Listener listener) {
    this.folder = folder;
    this.header = header;
    this.partition = partition;
    this.listener = listener;
  }

  @Override
  public long newestUpTo(long limit) {
    try {
      return folder.positions().stream()
          .filter(position -> position <= limit && isWhole(position))
          .findFirst()
          .orElse(START);
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot list the checkpoints", failure);
    }
  }

  @Override
  public void read(long position, Reader reader) {
    Path file = folder.share(position, partition);
    try (InputStream in = open(file)) {
      readHeader(in, position);
      reader.readFrom(Serialized.reader(in));
    } catch (ObjectStreamException | ClassNotFoundException changed) {
      throw new BadInputException(
          "the classes in %s have changed (%s); empty the checkpoint folder to start afresh"
              .formatted(file, firstLine(changed)),
          changed);
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot read " + file, failure);
    }
  }

  @Override
  public boolean write(long position, Writer writer) {
    Path file = folder.share(position, partition);
    Path draft = new Path(file.getParent(), "." + file.getName() + "." + UUID.randomUUID());
    try {
      FileSystem files = folder.files();
      try (OutputStream out = files.create(draft)) {
        LOG.info("writing {}", file);
        writeWhole(out, position, writer);
      }
      // Another attempt may have left the same content, or a damaged copy of it.
      if (!renameIfFree(files, draft, file)
          && !(files.delete(file, false) && files.rename(draft, file))) {
        throw new IOException("cannot rename " + draft);
      }
      LOG.info("wrote {}", file);
      failing = false;
    } catch (IOException | FSError failure) {
      if (!failing) {
        listener.notice(
            "cannot write the checkpoint %s (%s); the run goes on without it"
                .formatted(file, firstLine(failure)));
      }
      failing = true;
      discard(draft);
    }
    return !failing;
  }

  @Override
  public void established(long position, long rounds, boolean resumed) {
    if (partition == 0 && resumed) {
      listener.notice("resuming from the checkpoint at round " + rounds);
    } else if (partition == 0) {
      removeOlderThan(position);
      listener.saved(rounds);
    }
    lastEstablished = position;
  }

  static String firstLine(Throwable failure) {
    String message = failure.getMessage();
    return message == null ? failure.toString() : message.lines().findFirst().orElse("");
  }

  /** Where the name is taken, HDFS returns false and S3A throws. */
  private static boolean renameIfFree(FileSystem files, Path from, Path to) throws IOException {
    try {
      return files.rename(from, to);
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
  }

  private void writeWhole(OutputStream file, long position, Writer writer) throws IOException {
    CRC32C checksum = new CRC32C();
    DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(new CheckedOutputStream(file, checksum), BUFFER_BYTES));
    header.write(out);
    out.writeLong(position);
    out.writeInt(partition);
    ObjectOutputStream content = Serialized.writer(out);
    writer.writeTo(content);
    content.flush();
    out.writeLong(checksum.getValue());
    out.flush();
  }

  private void readHeader(InputStream file, long position) throws IOException {
    DataInputStream in = new DataInputStream(file);
    if (!CheckpointHeader.read(in).equals(header)
        || in.readLong() != position
        || in.readInt() != partition) {
      throw new IOException("it belongs to another checkpoint");
    }
  }

  private boolean isWhole(long position) {
    Path file = folder.share(position, partition);
    try {
      checkSum(file);
      try (InputStream in = open(file)) {
        readHeader(in, position);
      }
      return true;
    } catch (FileNotFoundException neverFinished) {
      return false;
    } catch (IOException damaged) {
      listener.notice("skipping the damaged checkpoint " + file + ": " + firstLine(damaged));
      return false;
    }
  }

  private void checkSum(Path file) throws IOException {
    long left = folder.files().getFileStatus(file).getLen() - Long.BYTES;
    if (left < 0) {
      throw new IOException("it is cut short");
    }
    try (DataInputStream in = new DataInputStream(open(file))) {
      CRC32C checksum = new CRC32C();
      byte[] buffer = new byte[BUFFER_BYTES];
      for (; left > 0; left -= buffer.length) {
        int length = (int) Math.min(left, buffer.length);
        in.readFully(buffer, 0, length);
        checksum.update(buffer, 0, length);
      }
      if (in.readLong() != checksum.getValue()) {
        throw new IOException("it fails its checksum");
      }
    }
  }

  private InputStream open(Path file) throws IOException {
    return new BufferedInputStream(folder.files().open(file), BUFFER_BYTES);
  }

  /** Keeps one checkpoint before the newest, for the case that the newest gets damaged. */
  private void removeOlderThan(long newest) {
    try {
      for (long position : folder.positions()) {
        if (position < newest && position != lastEstablished) {
          folder.remove(position);
        }
      }
    } catch (IOException failure) {
      LOG.warn("cannot remove old checkpoints", failure);
    }
  }

  private void discard(Path draft) {
    try {
      folder.files().delete(draft, false);
    } catch (IOException failure) {
      LOG.warn("cannot remove {}", draft, failure);
    }
  }
}
