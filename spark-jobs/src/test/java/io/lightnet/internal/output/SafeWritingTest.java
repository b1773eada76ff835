package io.lightnet.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.BadInputException;
import io.lightnet.internal.cli.Shell;
import io.lightnet.internal.output.FaultyFileSystem.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafeWritingTest {
  private static final Configuration CONF = FaultyFileSystem.conf();

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({"viewfs, KILL", "viewfs, FULL_DISK", "store, KILL", "store, FULL_DISK"})
  void aFaultAtAnyMomentLeavesOneWholeResult(String scheme, Fault fault) throws IOException {
    int keptEarlier = 0;
    boolean struck = true;
    for (int changes = 0; struck; changes++) {
      Path out = dir.resolve(changes + "/out");
      String uri = scheme + ":" + out;
      write(ResultFolder.claim(uri, CONF, false), "old");
      struck = writeWithFault(ResultFolder.claim(uri, CONF, true), changes, fault);

      assertEveryMarkedFolderIsWhole(out.getParent());
      if (scheme.equals("viewfs") && fault == Fault.FULL_DISK) {
        assertThat(out.getParent().toFile().list()).containsExactly("out");
      }
      assertThatThrownBy(() -> ResultFolder.claim(uri, CONF, false)).hasMessageContaining("exists");
      assertThat(Shell.contents(out)).isIn(result("old"), result("new"));
      keptEarlier += Shell.contents(out).equals(result("old")) ? 1 : 0;

      write(ResultFolder.claim(uri, CONF, true), "next");
      assertThat(Shell.contents(out)).isEqualTo(result("next"));
    }
    assertThat(keptEarlier).isGreaterThan(4);
  }

  @ParameterizedTest
  @CsvSource({"viewfs, KILL", "viewfs, FULL_DISK", "store, KILL", "store, FULL_DISK"})
  void aFirstResultThatFailsIsNotMarkedAndBlocksNoRerun(String scheme, Fault fault)
      throws IOException {
    boolean struck = true;
    for (int changes = 0; struck; changes++) {
      Path out = Files.createDirectory(dir.resolve("" + changes)).resolve("out");
      String uri = scheme + ":" + out;
      struck = writeWithFault(ResultFolder.claim(uri, CONF, false), changes, fault);
      assertEveryMarkedFolderIsWhole(out.getParent());
      write(ResultFolder.claim(uri, CONF, true), "next");
      assertThat(Shell.contents(out)).isEqualTo(result("next"));
    }
  }

  @Test
  void ofRunsThatRaceForAFolderExactlyOneWins() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(3);
    for (int race = 0; race < 40; race++) {
      Path out = dir.resolve(race + "/out");
      CyclicBarrier together = new CyclicBarrier(3);
      List<Callable<String>> runs = new ArrayList<>();
      for (String name : List.of("a", "b", "c")) {
        ResultFolder folder = ResultFolder.claim(out.toString(), CONF, false);
        runs.add(
            () -> {
              try (Draft draft = fill(folder, name)) {
                together.await();
                draft.commit();
                return name;
              } catch (IOException | BadInputException lost) {
                return "";
              }
            });
      }
      String winners = "";
      for (Future<String> run : threads.invokeAll(runs)) {
        winners += run.get();
      }
      assertThat(Shell.contents(out)).isEqualTo(result(winners));
      assertThat(out.getParent().toFile().list()).containsExactly("out");
    }
    threads.shutdown();
  }

  @ParameterizedTest
  @CsvSource({"viewfs", "store"})
  void aResultThatAppearsDuringACommitIsNotReplaced(String scheme) throws IOException {
    Path rival = dir.resolve("rival");
    Path out = dir.resolve("out");
    write(ResultFolder.claim(rival.toString(), CONF, false), "rival");
    try (Draft draft = fill(ResultFolder.claim(scheme + ":" + out, CONF, false), "late")) {
      FaultyFileSystem.afterLook =
          path -> {
            if (path.getName().equals("out")) {
              rival.toFile().renameTo(out.toFile());
            }
          };
      assertThatThrownBy(draft::commit).hasMessageContaining("appeared");
    } finally {
      FaultyFileSystem.afterLook = path -> {};
    }
    assertThat(Shell.contents(out)).isEqualTo(result("rival"));
  }

  @Test
  void onlyAbandonedDraftsAreSweptAway() throws IOException {
    String out = dir.resolve("out").toString();
    fill(ResultFolder.claim(out, CONF, false), "dead");
    try (Stream<Path> files = Files.walk(dir)) {
      // Folders keep the present time, as on S3.
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
      }
    }
    try (Draft living = fill(ResultFolder.claim(out, CONF, false), "living")) {
      ResultFolder.claim(out, CONF, false);
      living.commit();
    }
    assertThat(dir.toFile().list()).containsExactly("out");
    assertThat(Shell.contents(Path.of(out))).isEqualTo(result("living"));
  }

  @Test
  void aLinkToTheResultStaysALink() throws IOException {
    Path real = dir.resolve("real: 100%");
    write(ResultFolder.claim(real.toString(), CONF, false), "old");
    Path link = Files.createSymbolicLink(dir.resolve("link"), real);
    write(ResultFolder.claim(link.toString(), CONF, true), "new");
    assertThat(link).isSymbolicLink();
    assertThat(Shell.contents(real)).isEqualTo(result("new"));
  }

  private static boolean writeWithFault(ResultFolder folder, int changes, Fault fault) {
    FaultyFileSystem.strikeAfter(changes, fault);
    try {
      write(folder, "new");
    } catch (IOException e) {
      assertThat(e).hasMessage(fault.toString());
    }
    return FaultyFileSystem.heal();
  }

  private static void assertEveryMarkedFolderIsWhole(Path parent) throws IOException {
    for (String file : Shell.contents(parent).keySet()) {
      if (file.endsWith(ResultFolder.SUCCESS)) {
        assertThat(Shell.contents(parent.resolve(file).getParent()))
            .isIn(result("old"), result("new"));
      }
    }
  }

  private static Map<String, String> result(String name) {
    return Map.of(
        "edges/part-00000.tsv", name + " 0",
        "edges/part-00001.tsv", name + " 1",
        "report.json", "{\"formatVersion\": 1, \"construction\": \"" + name + "\"}",
        "_SUCCESS", "");
  }

  private static Draft fill(ResultFolder folder, String name) throws IOException {
    Draft draft = folder.draft();
    try {
      for (String file : List.of("edges/part-00000.tsv", "edges/part-00001.tsv", "report.json")) {
        draft.write(file, result(name).get(file));
      }
      return draft;
    } catch (IOException e) {
      draft.close();
      throw e;
    }
  }

  private static void write(ResultFolder folder, String name) throws IOException {
    try (Draft draft = fill(folder, name)) {
      draft.commit();
    }
  }
}
