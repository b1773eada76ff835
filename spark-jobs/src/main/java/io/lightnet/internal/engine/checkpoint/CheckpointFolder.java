package io.lightnet.internal.engine.checkpoint;

import io.lightnet.BadInputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * A folder of checkpoints, each a folder {@code checkpoint-POSITION} with one {@code part-P} for
 * each partition. A build that finds another build's checkpoints of its run leaves them where they
 * are, and keeps its own in a folder {@code restart-BUILD} beside them. Nothing else is ever read
 * or removed.
 */
public final class CheckpointFolder implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String PREFIX = "checkpoint-";
  private static final Pattern CHECKPOINT = Pattern.compile(PREFIX + "\\d{15}");
  private static final Pattern SHARE = Pattern.compile("part-\\d{5}");

  private static final String RESTART_PREFIX = "restart-";
  private static final int RESTART_DIGITS = 16;
  private static final Pattern RESTART =
      Pattern.compile(RESTART_PREFIX + "[0-9a-f]{" + RESTART_DIGITS + "}");

  private final Path root;
  private final SerializableConfiguration hadoop;

  /** Names a folder, which need not exist. */
  public CheckpointFolder(String folder, Configuration hadoop) {
    try {
      Path path = new Path(folder);
      this.root = path.getFileSystem(hadoop).makeQualified(path);
    } catch (IOException | IllegalArgumentException failure) {
      throw unusable(folder, failure);
    }
    this.hadoop = new SerializableConfiguration(hadoop);
  }

  private CheckpointFolder(Path root, SerializableConfiguration hadoop) {
    this.root = root;
    this.hadoop = hadoop;
  }

  /**
   * The number of partitions of the run that left checkpoints here, if this build can resume it.
   */
  public OptionalInt partitions() {
    try {
      String build = Digests.ofBuild();
      for (CheckpointFolder folder : withRestarts()) {
        CheckpointHeader found = folder.newestHeader();
        if (found != null && found.build().startsWith(build)) {
          return OptionalInt.of(found.partitions());
        }
      }
      return OptionalInt.empty();
    } catch (IOException failure) {
      throw unusable(root.toString(), failure);
    }
  }

  /**
   * Readies the folder for a run, and refuses it if it holds the checkpoints of another.
   *
   * @param runKeys the run's key, and then any that it had in earlier releases
   * @param code the digest of a user's classes, which then count as part of the build
   */
  public Checkpoints claim(
      List<String> runKeys,
      @Nullable String code,
      int partitions,
      Duration interval,
      Consumer<String> notices) {
    List<String> runs = runKeys.stream().map(Digests::of).toList();
    String build = Digests.ofBuild() + (code == null ? "" : " " + code);
    CheckpointHeader own = new CheckpointHeader(runs.get(0), build, partitions);
    try {
      boolean otherBuild = false;
      for (CheckpointFolder folder : withRestarts()) {
        CheckpointHeader found = folder.newestHeader();
        if (found != null) {
          requireSameRun(found, own, runs);
          otherBuild |= !found.build().equals(own.build());
        }
      }
      CheckpointFolder used = folderOf(own.build());
      if (otherBuild && used.newestHeader() == null) {
        notices.accept(
            ("the checkpoint in %s is from another build of lightnet%s, whose steps this one cannot"
                    + " replay; the run starts again, and the old files stay until it has finished")
                .formatted(root, code == null ? "" : " or of your code"));
      }
      Path probe = new Path(root, "." + UUID.randomUUID() + ".tmp");
      files().create(probe).close();
      files().delete(probe, false);
      return new Checkpoints(used, own, interval);
    } catch (IOException failure) {
      throw unusable(root.toString(), failure);
    }
  }

  /** Removes every checkpoint. */
  public void clear() {
    try {
      for (long position : positions()) {
        remove(position);
      }
      for (Path restart : named(root, RESTART)) {
        files().delete(restart, true);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot remove the checkpoints in " + root, failure);
    }
  }

  /** The files carry their own checksums, so local ones need no {@code .crc} files beside them. */
  FileSystem files() throws IOException {
    FileSystem files = root.getFileSystem(hadoop.value());
    return files instanceof ChecksumFileSystem summed ? summed.getRawFileSystem() : files;
  }

  /** The positions of the checkpoints, whole or not, newest first. */
  List<Long> positions() throws IOException {
    return named(root, CHECKPOINT).stream()
        .map(folder -> Long.valueOf(folder.getName().substring(PREFIX.length())))
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  Path share(long position, int partition) {
    return new Path(checkpoint(position), String.format(Locale.ROOT, "part-%05d", partition));
  }

  void remove(long position) throws IOException {
    files().delete(checkpoint(position), true);
  }

  /** This folder, and those in it in which other builds started again. */
  private List<CheckpointFolder> withRestarts() throws IOException {
    return Stream.concat(Stream.of(root), named(root, RESTART).stream())
        .map(path -> new CheckpointFolder(path, hadoop))
        .toList();
  }

  /** Where a build keeps its checkpoints: here, unless another build came first. */
  private CheckpointFolder folderOf(String build) throws IOException {
    Path restart = new Path(root, RESTART_PREFIX + Digests.of(build).substring(0, RESTART_DIGITS));
    CheckpointHeader first = newestHeader();
    boolean taken = first != null && !first.build().equals(build);
    return taken || named(root, RESTART).contains(restart)
        ? new CheckpointFolder(restart, hadoop)
        : this;
  }

  private Path checkpoint(long position) {
    return new Path(root, String.format(Locale.ROOT, "%s%015d", PREFIX, position));
  }

  private @Nullable CheckpointHeader newestHeader() throws IOException {
    for (long position : positions()) {
      for (Path share : named(checkpoint(position), SHARE)) {
        CheckpointHeader header = headerOf(share);
        if (header != null) {
          return header;
        }
      }
    }
    return null;
  }

  private @Nullable CheckpointHeader headerOf(Path share) {
    try (InputStream in = files().open(share)) {
      return CheckpointHeader.read(in);
    } catch (IOException damaged) {
      return null; // The partition that needs the file reports it.
    }
  }

  private List<Path> named(Path folder, Pattern name) throws IOException {
    try {
      return Arrays.stream(files().listStatus(folder))
          .map(FileStatus::getPath)
          .filter(path -> name.matcher(path.getName()).matches())
          .toList();
    } catch (FileNotFoundException absent) {
      return List.of();
    }
  }

  private void requireSameRun(CheckpointHeader found, CheckpointHeader own, List<String> runs) {
    String difference;
    if (!runs.contains(found.run())) {
      difference = "of another input, construction, parameter or seed";
    } else if (found.build().equals(own.build()) && found.partitions() != own.partitions()) {
      difference = "with " + found.partitions() + " partitions, not " + own.partitions();
    } else {
      return;
    }
    throw new BadInputException(
        "%s holds a checkpoint %s; name another --checkpoint-dir, or empty it to start afresh"
            .formatted(root, difference));
  }

  private static BadInputException unusable(String folder, Exception failure) {
    return new BadInputException(
        "cannot use --checkpoint-dir " + folder + ": " + CheckpointFiles.firstLine(failure),
        failure);
  }
}
