package io.lightnet.internal.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** The kinds of archive. Members are read as streams, and never written anywhere. */
@SuppressWarnings("deprecation") // Spark 3.5's commons-compress lacks what replaces these calls.
enum Archive {
  ZIP {
    @Override
    List<String> members(StoredFile file, Compression compression, Configuration hadoop)
        throws IOException {
      if (compression != Compression.NONE) {
        throw Malformed.file("this is a zip archive that was compressed again; unpack it first");
      }
      try (SeekableByteChannel channel = file.channel(hadoop);
          ZipFile zip = new ZipFile(channel)) {
        List<String> names = new ArrayList<>();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
          if (!entry.isDirectory() && !entry.isUnixSymlink()) {
            add(entry.getName(), names);
          }
        }
        return names;
      }
    }

    @Override
    InputStream open(StoredFile file, Compression compression, String member, Configuration hadoop)
        throws IOException {
      SeekableByteChannel channel = file.channel(hadoop);
      try {
        ZipFile zip = new ZipFile(channel);
        ZipArchiveEntry entry = zip.getEntry(member);
        InputStream in = entry == null ? null : zip.getInputStream(entry);
        if (entry == null || in == null) {
          throw new IOException("the archive lacks " + Slice.quoted(member));
        }
        return new Verified(in, entry.getCrc(), zip);
      } catch (IOException | RuntimeException e) {
        channel.close();
        throw e;
      }
    }
  },
  TAR {
    @Override
    List<String> members(StoredFile file, Compression compression, Configuration hadoop)
        throws IOException {
      try (InputStream in = unpacked(file, compression, hadoop)) {
        TarArchiveInputStream tar = new TarArchiveInputStream(in, UTF_8.name());
        List<String> names = new ArrayList<>();
        for (TarArchiveEntry entry; (entry = tar.getNextTarEntry()) != null; ) {
          if (isRegular(entry)) {
            add(entry.getName(), names);
          }
        }
        // A compression checks its sum at its end.
        in.transferTo(OutputStream.nullOutputStream());
        return names;
      }
    }

    @Override
    InputStream open(StoredFile file, Compression compression, String member, Configuration hadoop)
        throws IOException {
      TarArchiveInputStream tar =
          new TarArchiveInputStream(unpacked(file, compression, hadoop), UTF_8.name());
      try {
        for (TarArchiveEntry entry; (entry = tar.getNextTarEntry()) != null; ) {
          if (isRegular(entry) && entry.getName().equals(member)) {
            return tar;
          }
        }
        throw new IOException("the archive lacks " + Slice.quoted(member));
      } catch (IOException | RuntimeException e) {
        tar.close();
        throw e;
      }
    }
  };

  private static final int TAR_SIGNATURE = 257;
  private static final int LONGEST_NAME = 1024;

  /** The kind of archive that begins so, if any. */
  static @Nullable Archive of(byte[] head) {
    String start = new String(head, ISO_8859_1);
    if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
      return ZIP;
    }
    return start.startsWith("ustar\0", TAR_SIGNATURE)
            || start.startsWith("ustar  \0", TAR_SIGNATURE)
        ? TAR
        : null;
  }

  /** The names of the regular files. */
  abstract List<String> members(StoredFile file, Compression compression, Configuration hadoop)
      throws IOException;

  abstract InputStream open(
      StoredFile file, Compression compression, String member, Configuration hadoop)
      throws IOException;

  private static void add(String name, List<String> names) {
    if (names.size() == Limits.MEMBERS) {
      throw Malformed.file(
          "the archive has more than " + Limits.MEMBERS + " files; unpack it first");
    }
    if (name.length() > LONGEST_NAME) {
      throw Malformed.file("a name in the archive is longer than " + LONGEST_NAME + " characters");
    }
    names.add(name);
  }

  private static boolean isRegular(TarArchiveEntry entry) throws IOException {
    if (!entry.isCheckSumOK()) {
      throw new IOException("a header of the archive fails its checksum");
    }
    return entry.isFile() && !entry.isSymbolicLink() && !entry.isLink() && !entry.isFIFO();
  }

  private static InputStream unpacked(
      StoredFile file, Compression compression, Configuration hadoop) throws IOException {
    InputStream raw = new BufferedInputStream(file.open(hadoop, 0));
    try {
      return Expansion.of(
          file.length(), () -> compression.open(raw, file.path().getName(), hadoop));
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  /** A member of a zip archive, whose checksum the library leaves unchecked. */
  private static final class Verified extends CheckedInputStream {
    private final long expected;
    private final ZipFile zip;

    Verified(InputStream in, long expected, ZipFile zip) {
      super(in, new CRC32());
      this.expected = expected;
      this.zip = zip;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = super.read(bytes, offset, length);
      if (count < 0 && getChecksum().getValue() != expected) {
        throw new IOException("it fails its checksum");
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      try (zip) {
        super.close();
      }
    }
  }
}
