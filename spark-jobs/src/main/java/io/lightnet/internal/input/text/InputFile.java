package io.lightnet.internal.input.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file on a Hadoop file system or in an archive there, seen as uncompressed UTF-8. Offsets count
 * those bytes.
 */
public final class InputFile implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int PROBE = 512;
  private static final Pattern PACKING =
      Pattern.compile("(?i)\\.(gz|gzip|bz2|bzip2|zst|zstd|xz|lz4|snappy|deflate|lzo)$");

  private final StoredFile stored;
  private final Compression compression;
  private final @Nullable Archive archive;
  private final @Nullable Member member;
  private final String charset;

  private record Member(String name, int shares, Compression compression) implements Serializable {}

  private InputFile(
      StoredFile stored,
      Compression compression,
      @Nullable Archive archive,
      @Nullable Member member,
      Charset charset) {
    this.stored = stored;
    this.compression = compression;
    this.archive = archive;
    this.member = member;
    this.charset = charset.name();
  }

  /** Looks at a file's first bytes. */
  public static InputFile probe(FileStatus file, @Nullable String encoding, Configuration hadoop)
      throws IOException {
    Path path = file.getPath();
    try (FSDataInputStream raw = fileSystem(path, hadoop).open(path)) {
      byte[] head = raw.readNBytes(PROBE);
      Compression compression =
          Archive.of(head) != null
              ? Compression.NONE
              : Compression.of(head, path.getName(), hadoop);
      if (compression != Compression.NONE) {
        raw.seek(0);
        try (InputStream in =
            Expansion.of(file.getLen(), () -> compression.open(raw, path.getName(), hadoop))) {
          head = in.readNBytes(PROBE);
        }
      }
      StoredFile stored = new StoredFile(path.toUri(), file.getLen());
      return new InputFile(
          stored, compression, Archive.of(head), null, Encodings.detect(head, encoding));
    }
  }

  /** The path that a user means. A colon begins no scheme unless a slash follows it. */
  public static Path path(String typed) {
    return typed.matches("(?s)[^/]*:([^/].*)?") ? new Path(null, null, typed) : new Path(typed);
  }

  /** A path's file system. Local files are read without their .crc files, which edits outdate. */
  public static FileSystem fileSystem(Path path, Configuration hadoop) throws IOException {
    FileSystem files = path.getFileSystem(hadoop);
    return files instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : files;
  }

  /** A path as the user would write it. */
  public static String label(Path path) {
    return "file".equals(path.toUri().getScheme()) ? path.toUri().getPath() : path.toString();
  }

  /** A typed path in full, for the record, and without any user and password in it. */
  public static String location(String typed, Configuration hadoop) {
    try {
      Path path = path(typed);
      return label(fileSystem(path, hadoop).makeQualified(path))
          .replaceFirst("^([^/]*//)[^/]*:[^/]*@", "$1");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Says why a file could not be read. */
  public static Malformed unreadable(IOException e) {
    if (e instanceof EOFException) {
      return Malformed.file("the file is cut short");
    }
    if (e instanceof CharacterCodingException) {
      return Malformed.file("the text is cut short or in another character set; see --encoding");
    }
    String detail = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    return Malformed.file("the file is damaged or cannot be read: " + detail);
  }

  /** The last name of a path, in lower case and without the ending of a compression. */
  public static String plainName(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return PACKING.matcher(name).replaceFirst("").toLowerCase(Locale.ROOT);
  }

  /** Whether this is an archive, of which only {@link #member members} can be read. */
  public boolean isArchive() {
    return archive != null && member == null;
  }

  /** The names of the files in this archive. */
  public List<String> members(Configuration hadoop) throws IOException {
    return Expansion.checked(
        () -> Objects.requireNonNull(archive).members(stored, compression, hadoop));
  }

  /** Looks at the first bytes of one of so many files that are read from this archive. */
  public InputFile member(String name, int count, @Nullable String encoding, Configuration hadoop)
      throws IOException {
    Member packed = new Member(name, count, Compression.NONE);
    byte[] head = new InputFile(stored, compression, archive, packed, UTF_8).firstBytes(hadoop);
    Member found = new Member(name, count, Compression.of(head, name, hadoop));
    if (found.compression != Compression.NONE) {
      head = new InputFile(stored, compression, archive, found, UTF_8).firstBytes(hadoop);
    }
    if (Archive.of(head) != null) {
      throw Malformed.file(Slice.quoted(name) + " is an archive in an archive; unpack it first");
    }
    return new InputFile(stored, compression, archive, found, Encodings.detect(head, encoding));
  }

  /** The path of the file, or of its archive. */
  public Path path() {
    return stored.path();
  }

  /** The file's path, for messages. */
  public String label() {
    return label(path()) + (member == null ? "" : ", member " + Slice.quoted(member.name));
  }

  /** The file's name in lower case, without the ending of a compression. */
  public String plainName() {
    return plainName(member == null ? path().getName() : member.name);
  }

  /** The stored size. */
  public long length() {
    return stored.length();
  }

  /** Whether the stored bytes are in a character set other than UTF-8, as far as is known. */
  public boolean isTranscoded() {
    return !charset.equals(UTF_8.name());
  }

  /** Whether reading can begin anywhere at no cost. */
  public boolean isSplittable() {
    return compression == Compression.NONE && archive == null && !isTranscoded();
  }

  /** Opens the file at an offset. */
  public InputStream open(Configuration hadoop, long offset) throws IOException {
    if (isSplittable()) {
      return stored.open(hadoop, offset);
    }
    InputStream raw =
        archive == null || member == null
            ? stored.open(hadoop, 0)
            : Expansion.checked(() -> archive.open(stored, compression, member.name, hadoop));
    try {
      InputStream in = Encodings.toUtf8(unpack(raw, hadoop), Charset.forName(charset));
      in.skipNBytes(offset);
      return in;
    } catch (IOException | Malformed e) {
      raw.close();
      throw e;
    }
  }

  /** Opens the file's lines at an offset. */
  public Lines lines(Configuration hadoop, long offset) throws IOException {
    return new Lines(open(hadoop, offset), offset);
  }

  private InputStream unpack(InputStream raw, Configuration hadoop) throws IOException {
    if (member != null) {
      return Expansion.of(
          length(), member.shares, () -> member.compression.open(raw, member.name, hadoop));
    }
    Expansion.Step<InputStream> decoder = () -> compression.open(raw, path().getName(), hadoop);
    return compression.isUnlimited() ? decoder.run() : Expansion.of(length(), decoder);
  }

  private byte[] firstBytes(Configuration hadoop) throws IOException {
    try (InputStream in = open(hadoop, 0)) {
      return in.readNBytes(PROBE);
    }
  }
}
