package io.lightnet.internal.output;

import io.lightnet.BadInputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * The place of a result. A run writes a hidden {@link Draft} beside it, moves any earlier result
 * into that draft's folder, moves the new result into place, and only then deletes the earlier one.
 * If it dies between the two moves, the next run puts the earlier result back.
 */
public final class ResultFolder {
  /** The version of the folder's layout and of its report. */
  public static final int FORMAT_VERSION = 1;

  /** The report's file name. */
  public static final String REPORT = "report.json";

  /** The empty file that marks a whole result. */
  public static final String SUCCESS = "_SUCCESS";

  /** Within a draft's folder, the new result and the one that it replaces. */
  static final String FRESH = "result";

  private static final String EARLIER = "earlier";

  /** A draft this old belongs to no living run, as a draft begins only when the writing does. */
  private static final Duration ABANDONED = Duration.ofDays(1);

  private final String typed;
  private final Path target;
  private final Configuration conf;
  private final FileSystem fs;
  private final FolderMover mover;
  private final boolean overwrite;

  private ResultFolder(String typed, Configuration conf, boolean overwrite) throws IOException {
    this.typed = typed;
    this.target = HadoopPaths.resolve(typed, conf);
    this.conf = conf;
    this.fs = HadoopPaths.fileSystem(target, conf);
    this.mover = new FolderMover(fs);
    this.overwrite = overwrite;
  }

  /** Checks that a result may go to a path, and refuses with the cause if not. Needs no Spark. */
  public static ResultFolder claim(String path, Configuration conf, boolean overwrite) {
    try {
      ResultFolder folder = new ResultFolder(path, conf, overwrite);
      folder.tidyUpAfterDeadRuns();
      folder.requireReplaceable();
      folder.requireWritable();
      return folder;
    } catch (IOException e) {
      throw HadoopPaths.cannotWrite(path, e);
    }
  }

  /** Whether a path is a folder with a report. */
  public static boolean holdsResult(String path, Configuration conf) {
    try {
      Path report = new Path(path, REPORT);
      return report.getFileSystem(conf).exists(report);
    } catch (IOException | IllegalArgumentException leftToTheReader) {
      return false;
    }
  }

  /** Refuses any path of another option that is this folder or lies in it. */
  public void requireOutside(@Nullable String path, String option) {
    if (path != null && (HadoopPaths.resolve(path, conf) + "/").startsWith(target + "/")) {
      throw new BadInputException(option + " must lie outside of --output");
    }
  }

  /** Begins to write. */
  public Draft draft() throws IOException {
    return new Draft(this, fs, conf, HadoopPaths.newDraft(target));
  }

  /** Puts a finished result, which lies in a draft's folder, in place. */
  void commit(Path draft) throws IOException {
    // One look decides: a second might find another run's result, which nobody has checked.
    if (fs.exists(target)) {
      requireReplaceable();
      mover.preserve(target, new Path(draft, EARLIER));
    }
    mover.publish(new Path(draft, FRESH), target);
  }

  /** Deletes a draft's folder, but first puts back an earlier result that nothing has replaced. */
  void discard(Path draft) throws IOException {
    restoreFrom(draft);
    mover.delete(new Path(draft, EARLIER));
    mover.delete(new Path(draft, FRESH));
    fs.delete(draft, true);
  }

  private void restoreFrom(Path draft) throws IOException {
    Path earlier = new Path(draft, EARLIER);
    if (!mover.isWhole(earlier) || mover.isWhole(target)) {
      return;
    }
    if (fs.exists(target)) {
      if (EarlierResult.foreignEntry(fs, target, "") != null) {
        throw new IOException("an interrupted run left the earlier result in " + earlier);
      }
      mover.delete(target);
    }
    mover.preserve(earlier, target);
  }

  private void tidyUpAfterDeadRuns() throws IOException {
    if (!fs.exists(target.getParent())) {
      return;
    }
    String prefix = HadoopPaths.draftPrefix(target);
    Instant abandoned = Instant.now().minus(ABANDONED);
    for (FileStatus draft :
        fs.listStatus(target.getParent(), p -> p.getName().startsWith(prefix))) {
      if (Instant.ofEpochMilli(lastChange(draft)).isBefore(abandoned)) {
        discard(draft.getPath());
      } else {
        restoreFrom(draft.getPath());
      }
    }
  }

  /**
   * Object stores give a folder no time, or the present one, so only files count if there are any.
   */
  private long lastChange(FileStatus draft) throws IOException {
    long time;
    try {
      time = newestFile(draft).orElse(draft.getModificationTime());
    } catch (FileNotFoundException movedJustNow) {
      return Long.MAX_VALUE;
    }
    return time > 0 ? time : Long.MAX_VALUE;
  }

  private OptionalLong newestFile(FileStatus entry) throws IOException {
    if (!entry.isDirectory()) {
      return OptionalLong.of(entry.getModificationTime());
    }
    LongStream.Builder times = LongStream.builder();
    for (FileStatus child : fs.listStatus(entry.getPath())) {
      newestFile(child).ifPresent(times);
    }
    return times.build().max();
  }

  private void requireReplaceable() throws IOException {
    if (!fs.exists(target)) {
      return;
    }
    String objection = EarlierResult.objection(fs, target);
    if (objection != null) {
      throw new BadInputException(
          "the output '%s' already exists, and --overwrite cannot replace it: %s\nChoose another --output."
              .formatted(typed, objection));
    }
    if (!overwrite) {
      throw new BadInputException(
          "the output folder '%s' already exists; choose another, or replace it with --overwrite"
              .formatted(typed));
    }
    if (HadoopPaths.isLocal(target) && isMountPoint(HadoopPaths.localFile(target).toPath())) {
      throw new BadInputException(
          "the output '%s' is a mount point; name a new folder inside it".formatted(typed));
    }
  }

  private static boolean isMountPoint(java.nio.file.Path folder) throws IOException {
    return !Files.getFileStore(folder).equals(Files.getFileStore(folder.getParent()));
  }

  /** Finds out now, and not after hours of work, whether a folder can be made here. */
  private void requireWritable() throws IOException {
    Path firstMissing = target;
    while (!firstMissing.getParent().isRoot() && !fs.exists(firstMissing.getParent())) {
      firstMissing = firstMissing.getParent();
    }
    Path probe = HadoopPaths.newDraft(firstMissing);
    if (!fs.mkdirs(probe)) {
      throw new IOException("no folder can be made in " + firstMissing.getParent());
    }
    fs.delete(probe, true);
  }
}
