package io.lightnet.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchivesTest extends WithFiles {
  @ParameterizedTest
  @EnumSource
  void readsEveryFormatInEveryPacking(Packing packing) throws IOException {
    for (Sample sample : Sample.values()) {
      assertThat(Read.of(write(packing.file, packing.pack(sample.text.getBytes(UTF_8)))).edges())
          .as(sample.name())
          .isEqualTo(Sample.EDGES);
    }
    assertThat(edges(packing.file, "1 2 3\n")).as("unpacked, but not renamed").isEqualTo("1-2:3");
  }

  @ParameterizedTest
  @EnumSource
  void refusesAFileCutShort(Packing packing) throws IOException {
    String text =
        new Random(1)
            .ints(30_000, 1, 99)
            .mapToObj(i -> "1 " + (i + 1) + "\n")
            .collect(Collectors.joining());
    byte[] whole = packing.pack(text.getBytes(UTF_8));
    refusal(write(packing.file, Arrays.copyOf(whole, whole.length * 2 / 3)))
        .hasMessageMatching(".*(cut short|damaged).*");
  }

  @ParameterizedTest
  @EnumSource(names = {"ZIP", "TAR_GZ", "XZ", "HADOOP_DEFLATE"})
  void refusesToExpandPastTheLimit(Packing packing) throws IOException {
    byte[] bomb = ("1 2" + " ".repeat(1020) + "\n").repeat(1 << 17).getBytes(UTF_8);
    refusal(write(packing.file, packing.pack(bomb)))
        .hasMessageContainingAll("100 times", "unpack it first");
  }

  @Test
  void theFilesOfAnArchiveShareItsLimit() throws IOException {
    byte[] part = ("1 2" + " ".repeat(1020) + "\n").repeat(50 << 10).getBytes(UTF_8);
    assertThat(Read.of(write("one.zip", Packing.ZIP.pack(part))).edges()).isEqualTo("1-2:1");
    refusal(write("two.zip", Packing.ZIP.archive(Map.of("part-0", part, "part-1", part))))
        .hasMessageContaining("100 times");
  }

  @ParameterizedTest
  @EnumSource(names = {"ZIP", "TAR"})
  void findsTheOneGraphAmongItsCompanions(Packing packing) throws IOException {
    for (String others :
        List.of(
            "readme.html __MACOSX/._g.mtx .DS_Store",
            "g/g.txt",
            "g/g_b.mtx g/g_nodename.txt",
            "nodes.csv plot.png")) {
      assertThat(Read.of(archive(packing, "g/g.mtx", Sample.MATRIX_MARKET.text, others)).edges())
          .as(others)
          .isEqualTo(Sample.EDGES);
    }
    assertThat(
            Read.of(archive(packing, "k/out.k", Sample.KONECT.text, "k/meta.k k/README.k")).notes())
        .anyMatch(note -> note.contains("'k/meta.k'"));
    assertThat(
            Read.of(archive(packing, "x_edges.csv", "1,2\n", "x_target.csv x_features.json"))
                .edges())
        .isEqualTo("1-2:1");
    assertThat(Read.of(archive(packing, "o/part-0", "1 2\n", "o/part-1 o/_SUCCESS")).edges())
        .isEqualTo("1-2:1 8-9:1");
    assertThat(Read.of(archive(packing, "g.e", "1 2\n", "g.v g-BFS")).vertices())
        .containsExactly("1", "2", "8");
    byte[] inner = Packing.XZ.pack("a pp b\n".getBytes(UTF_8));
    assertThat(Read.of(write("a", packing.archive(Map.of("g.sif.xz", inner)))).edges())
        .isEqualTo("a-b:1");
  }

  @ParameterizedTest
  @EnumSource(names = {"ZIP", "TAR"})
  void refusesSeveralGraphsUntilOneIsChosen(Packing packing) throws IOException {
    Path two = archive(packing, "my data/a.edges", "1 2\n", "b.txt");
    assertThat(Advice.follow(two, refusal(two).actual().getMessage()))
        .extracting(Read::edges)
        .containsExactly("8-9:1", "1-2:1");
    refusal(two, "--member=c.txt").hasMessageContaining("'b.txt'");
    refusal(archive(packing, "g.txt", "1 2 3\n2 3 -1\n", "README"))
        .hasMessageContaining("member 'g.txt', line 2");
    refusal(archive(packing, "[Content_Types].xml", "", "xl/workbook.xml"))
        .hasMessageContaining("workbook");
    refusal(write("a", packing.archive(Map.of("in.zip", Packing.ZIP.pack(new byte[1])))))
        .hasMessageContaining("in an archive");
  }

  private Path archive(Packing packing, String name, String text, String others)
      throws IOException {
    Map<String, byte[]> files = new HashMap<>(Map.of(name, text.getBytes(UTF_8)));
    Stream.of(others.split(" ")).forEach(other -> files.put(other, "8 9\n".getBytes(UTF_8)));
    return write(packing.file, packing.archive(files));
  }
}
