package io.lightnet.internal.output;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Path;

/**
 * Moves result folders so that, whenever it is interrupted, a folder with {@code _SUCCESS} is
 * whole. Where a folder's rename is not known to be atomic, as on object stores, it goes entry by
 * entry, with the marker last.
 */
final class FolderMover {
  private static final Set<String> ATOMIC_RENAME =
      Set.of("file", "hdfs", "viewfs", "webhdfs", "swebhdfs", "ofs");

  private final FileSystem fs;

  FolderMover(FileSystem fs) {
    this.fs = fs;
  }

  boolean isWhole(Path folder) throws IOException {
    return fs.exists(marker(folder));
  }

  /** Marks a new result as whole and moves it. It may be lost if the move is interrupted. */
  void publish(Path from, Path to) throws IOException {
    if (renamesAtomically()) {
      mark(from);
      // A run that loses a race tells its own folder from another loser's by this name.
      Path own = from.suffix("-" + UUID.randomUUID());
      HadoopPaths.rename(fs, from, own);
      renameWhole(own, to);
    } else {
      transferEntries(from, to, (source, target) -> HadoopPaths.rename(fs, source, target));
      mark(to);
    }
  }

  /** Moves an earlier result, which stays whole in one of the two places. */
  void preserve(Path from, Path to) throws IOException {
    if (renamesAtomically()) {
      renameWhole(from, to);
      return;
    }
    transferEntries(
        from,
        to,
        (source, target) -> {
          if (!FileUtil.copy(fs, source, fs, target, false, fs.getConf())) {
            throw new IOException("cannot copy " + source + " to " + target);
          }
        });
    if (isWhole(from)) {
      mark(to);
    }
    delete(from);
  }

  /** Deletes a result, its marker first. */
  void delete(Path folder) throws IOException {
    fs.delete(marker(folder), false);
    fs.delete(folder, true);
  }

  private boolean renamesAtomically() {
    return ATOMIC_RENAME.contains(fs.getUri().getScheme());
  }

  private void mark(Path folder) throws IOException {
    fs.create(marker(folder), false).close();
  }

  private void transferEntries(Path from, Path to, Transfer transfer) throws IOException {
    if (fs.exists(to)) {
      throw HadoopPaths.taken(to);
    }
    fs.mkdirs(to);
    // The report goes first: it shows that a torn folder is lightnet's, and may be replaced.
    List<String> names =
        Arrays.stream(fs.listStatus(from))
            .map(entry -> entry.getPath().getName())
            .filter(name -> !name.equals(ResultFolder.SUCCESS))
            .sorted(Comparator.comparing(name -> !name.equals(ResultFolder.REPORT)))
            .toList();
    for (String name : names) {
      transfer.apply(new Path(from, name), new Path(to, name));
    }
  }

  private void renameWhole(Path from, Path to) throws IOException {
    HadoopPaths.rename(fs, from, to);
    // If another run has just made the target, Hadoop has moved our folder into it.
    Path nested = new Path(to, new Path(null, null, from.getName()));
    if (fs.exists(nested)) {
      HadoopPaths.rename(fs, nested, from);
      throw HadoopPaths.taken(to);
    }
  }

  private static Path marker(Path folder) {
    return new Path(folder, ResultFolder.SUCCESS);
  }

  @FunctionalInterface
  private interface Transfer {
    void apply(Path source, Path target) throws IOException;
  }
}
