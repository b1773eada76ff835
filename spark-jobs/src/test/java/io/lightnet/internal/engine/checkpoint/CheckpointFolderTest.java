package io.lightnet.internal.engine.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.BadInputException;
import io.lightnet.internal.engine.resume.CheckpointStore;
import java.io.IOException;
import java.io.InvalidClassException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointFolderTest implements Checkpoints.Listener {
  private static final Configuration HADOOP = new Configuration();

  private final List<String> notices = new ArrayList<>();
  @TempDir Path root;
  private CheckpointFolder folder;
  private CheckpointStore store;

  @BeforeEach
  void saveThreeCheckpoints() {
    folder = new CheckpointFolder(root.toString(), HADOOP);
    store = folder.claim(List.of("key"), null, 1, Duration.ZERO, notices::add).storeOf(0, this);
    for (long position : List.of(10L, 20L, 30L)) {
      assertThat(store.write(position, out -> out.writeObject("state " + position))).isTrue();
      store.established(position, position, false);
    }
  }

  @Override
  public void saved(long rounds) {}

  @Override
  public void notice(String line) {
    notices.add(line);
  }

  @Test
  void keepsTheNewestTwoAndReadsThemBack() throws IOException {
    assertThat(folder.positions()).containsExactly(30L, 20L);
    assertThat(folder.partitions()).hasValue(1);
    assertThat(store.newestUpTo(29)).isEqualTo(20);
    List<Object> read = new ArrayList<>();
    store.read(30, in -> read.add(in.readObject()));
    assertThat(read).containsExactly("state 30");
  }

  @Test
  void skipsAFileThatIsCutAnywhereOrHasAnyByteChanged() throws IOException {
    byte[] whole = Files.readAllBytes(share(30));
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 4;
      for (byte[] damaged : List.of(Arrays.copyOf(whole, at), changed)) {
        Files.write(share(30), damaged);
        assertThat(folder.partitions()).hasValue(1);
        assertThat(store.newestUpTo(Long.MAX_VALUE)).isEqualTo(20);
      }
    }
    assertThat(notices).hasSize(2 * whole.length).allMatch(line -> line.contains("damaged"));
  }

  @Test
  void replacesAFileWhereRenamingOntoOneThrows() {
    Configuration hadoop = new Configuration();
    hadoop.setClass("fs.file.impl", RenamesLikeS3a.class, FileSystem.class);
    hadoop.setBoolean("fs.file.impl.disable.cache", true);
    CheckpointStore strict =
        new CheckpointFolder(root.toString(), hadoop)
            .claim(List.of("key"), null, 1, Duration.ZERO, notices::add)
            .storeOf(0, this);
    assertThat(strict.write(30, out -> out.writeObject("again"))).isTrue();
    List<Object> read = new ArrayList<>();
    strict.read(30, in -> read.add(in.readObject()));
    assertThat(read).containsExactly("again");
  }

  static final class RenamesLikeS3a extends RawLocalFileSystem {
    @Override
    public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to)
        throws IOException {
      if (exists(to)) {
        throw new FileAlreadyExistsException(to.toString());
      }
      return super.rename(from, to);
    }
  }

  @Test
  void skipsAFileOfAnotherPosition() throws IOException {
    Files.write(share(30), Files.readAllBytes(share(20)));
    assertThat(store.newestUpTo(Long.MAX_VALUE)).isEqualTo(20);
  }

  @Test
  void aFailedWriteLeavesNothingAndIsReportedOnce() throws IOException {
    CheckpointStore.Writer full =
        out -> {
          throw new IOException("No space left on device");
        };
    assertThat(store.write(40, full)).isFalse();
    assertThat(store.write(50, full)).isFalse();
    assertThat(share(40).getParent()).isEmptyDirectory();
    assertThat(store.newestUpTo(Long.MAX_VALUE)).isEqualTo(30);
    assertThat(notices).singleElement().asString().contains("No space left", "goes on");
  }

  @Test
  void refusesAnotherRunAndLeavesItsFiles() {
    assertRefused("other key", "another input");
    assertThat(share(30)).exists();
  }

  @Test
  void startsAgainBesideAnotherBuildsFilesAndResumesFromItsOwn() throws IOException {
    try (var out = Files.newOutputStream(share(30))) {
      new CheckpointHeader(Digests.of("key"), Digests.of("other classes"), 5).write(out);
    }
    byte[] old = Files.readAllBytes(share(30));
    assertThat(folder.partitions()).isEmpty();
    assertRefused("other key", "another input");

    CheckpointStore again =
        folder.claim(List.of("key"), null, 1, Duration.ZERO, notices::add).storeOf(0, this);
    assertThat(again.newestUpTo(Long.MAX_VALUE)).isEqualTo(CheckpointStore.START);
    for (long position : List.of(30L, 40L, 50L)) {
      again.write(position, out -> out.writeObject("new"));
      again.established(position, position, false);
    }
    CheckpointStore third =
        folder.claim(List.of("key"), null, 1, Duration.ZERO, notices::add).storeOf(0, this);

    assertThat(third.newestUpTo(Long.MAX_VALUE)).isEqualTo(50);
    assertThat(folder.partitions()).hasValue(1);
    assertThat(notices).singleElement().asString().contains("another build", "starts again");
    assertThat(share(30)).hasBinaryContent(old);
    assertThat(share(20)).exists();
    folder.clear();
    assertThat(root).isEmptyDirectory();
  }

  /** A share's arrays are in the order of its places, so placement counts too. */
  @ParameterizedTest
  @ValueSource(
      strings = {"construction/mst/Mst", "engine/placement/Cells", "engine/state/VariableStore"})
  void theBuildsDigestFollowsItsClasses(String name, @TempDir Path classes) throws IOException {
    Path file = classes.resolve("io/lightnet/internal/" + name + ".class");
    Files.createDirectories(file.getParent());
    Files.writeString(file, "one");
    String before = Digests.ofClasses(classes);
    Files.writeString(file, "two");
    assertThat(Digests.ofClasses(classes)).isNotEqualTo(before);
    assertThat(Digests.ofBuild()).hasSize(64).isNotEqualTo(Digests.of(""));
  }

  @Test
  void refusesANewerFormat() throws IOException {
    int newer = CheckpointHeader.FORMAT_VERSION + 1;
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(share(30)));
    Files.write(share(30), file.putInt(8, newer).putInt(12, ~newer).array());
    assertRefused("key", "format version " + newer);
  }

  @Test
  void refusesStateWhoseClassHasChanged() {
    CheckpointStore.Reader changed =
        in -> {
          throw new InvalidClassException("Queue", "local class incompatible");
        };
    assertThatThrownBy(() -> store.read(30, changed))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("have changed");
  }

  @Test
  void refusesAPathThatCannotHoldCheckpoints() {
    for (String path : List.of(share(30).toString(), "nosuchscheme:/folder")) {
      assertThatThrownBy(
              () ->
                  new CheckpointFolder(path, HADOOP)
                      .claim(List.of("key"), null, 1, Duration.ZERO, notices::add))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("cannot use --checkpoint-dir");
    }
  }

  @Test
  void clearingRemovesOnlyCheckpoints() throws IOException {
    Path notes = Files.writeString(root.resolve("checkpoint-notes.txt"), "mine");
    folder.clear();
    assertThat(root.toFile().listFiles()).containsExactly(notes.toFile());
  }

  private void assertRefused(String key, String reason) {
    assertThatThrownBy(() -> folder.claim(List.of(key), null, 1, Duration.ZERO, notices::add))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  private Path share(long position) {
    return Path.of(folder.share(position, 0).toUri());
  }
}
