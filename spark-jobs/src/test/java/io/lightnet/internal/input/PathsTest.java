package io.lightnet.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.internal.input.options.InputOptions;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PathsTest extends WithFiles {
  private static final String REPORT = "{\"graph\": {\"formatVersion\": 7}, \"formatVersion\": 1}";

  @Test
  void readsFoldersAndGlobs() {
    write("g/a.csv", "src,dst,w\n1,2,3\n");
    write("g/day=2/b.txt", "2 3 4\n");
    write("g/README.md", "Not a graph");
    write("g/_SUCCESS", "x");
    write("g/.a.csv.crc", "x");
    Read all = Read.of(folder.resolve("g"));
    assertThat(all.edges()).isEqualTo("1-2:3 2-3:4");
    assertThat(all.notes()).anyMatch(note -> note.contains("README.md was not read"));
    assertThat(Read.of(folder.resolve("g/*.csv")).edges()).isEqualTo("1-2:3");
    assertThat(edges("my [1] {copy} %20/g.txt", "1 2 3\n")).isEqualTo("1-2:3");
    refusal(folder.resolve("absent.txt")).hasMessageContaining("absent.txt: no such file");
    refusal(folder.resolve("g/*.gr")).hasMessageContaining("no such file");
    write("g/z.txt", "3 4 5\n4 5 x\n");
    refusal(folder.resolve("g")).hasMessageContaining("z.txt, line 2");
  }

  @Test
  void hidesWhatSparkHides() {
    write("g/_day=1/a.txt", "1 2\n");
    write("g/x/b.txt._COPYING_", "3 4\n");
    write("g/_temporary/c.txt", "5 6\n");
    assertThat(Read.of(folder.resolve("g")).edges()).isEqualTo("1-2:1");
    assertThat(Read.of(folder.resolve("g/*/*")).edges()).isEqualTo("1-2:1");
    assertThat(Read.of(folder.resolve("g/_temp*/*")).edges()).isEqualTo("5-6:1");
  }

  @Test
  void neverReadsOurOwnOutputAsPartOfAFolder() {
    write("g/roads.txt", "a b 10\n");
    for (String result : List.of("g/edges", "g/old/run", "g/study/runs/a")) {
      write(result + "/report.json", REPORT);
      write(result + "/_SUCCESS", "");
      write(result + "/edges/part-00000.tsv", "a\tb\t1\n");
    }
    write("g/study/study.json", "{\"studyFormatVersion\": 1}");
    write("g/study/graphs/made.txt", "a b 2\n");
    write("g/saved/restart-0123456789abcdef/checkpoint-7/part-0", "LIGHTNET\0\1");
    write("g/.out.lightnet-1/result/edges/part-00000.tsv", "a\tb\t3\n");
    write("g/messages.tsv", "round\tphase\tprotocol\tfrom\tto\ttag\n1\tp\tq\ta\tz\t0\n");
    write("g/checkpoint-8/more.txt", "b c 4\n");
    for (String path : List.of("g", "g/*", "{g/roads.txt,g/*/*.txt,g/*/*/*.t*}")) {
      Read read = Read.of(folder.resolve(path));
      assertThat(read.edges()).as(path).isEqualTo("a-b:10 b-c:4");
      assertThat(read.notes()).anyMatch(note -> note.matches("The study .* was not read."));
    }
    for (String path : List.of("g/old/run", "g/old/*", "g/old/*/edges/*")) {
      assertThat(Read.of(folder.resolve(path)).edges()).as(path).isEqualTo("a-b:1");
    }
    refusal(folder.resolve("g/old")).hasMessageContaining("own output");
    refusal(folder.resolve("g/study")).hasMessageContaining("own output");
  }

  @Test
  void takesAColonForPartOfAName() {
    write("at 9:00/g-10:30.txt", "1 2\n");
    write("at 9:00/h.txt", "2 3\n");
    for (String path : List.of("at 9:00", "*/*.txt", "at 9:00/{g-10:*,h.txt}", "{at*/g*,at*/h*}")) {
      assertThat(Read.of(folder.resolve(path)).edges()).as(path).isEqualTo("1-2:1 2-3:1");
    }
    assertThatThrownBy(() -> Read.of(InputOptions.of("run:7.txt"), 9))
        .hasMessage("run:7.txt: no such file or folder");
  }

  @Test
  void refusesATableWhoseLogDecidesWhichFilesCount() {
    write("delta/_delta_log/0.json", "{}");
    Path part = write("delta/day=1/part-0.txt", "1 2\n");
    write("ice/metadata/v1.metadata.json", "{}");
    write("ice/data/part-0.txt", "1 2\n");
    for (String path : List.of("delta", "delta/day=1", "delta/*/*.txt", "ice", "ice/data")) {
      refusal(folder.resolve(path))
          .hasMessageContainingAll(
              "DataFrame", "format(\"" + (path.startsWith("ice") ? "iceberg" : "delta"));
    }
    assertThat(Read.of(part).edges()).isEqualTo("1-2:1");
  }

  @Test
  void readsLdbcVerticesWithTheirEdges() {
    write("g/x.v", "1\n2\n9\n");
    write("g/x-BFS", "1 0\n2 1\n");
    assertThat(read("g/x.e", "1 2 0.5\n").vertices()).containsExactly("1", "2", "9");
    assertThat(Read.of(folder.resolve("g")).edges()).isEqualTo("1-2:0.5");
  }

  @Test
  void readsAResultWhateverTheFlags() {
    write("out/report.json", REPORT);
    write("out/edges/part-00000.tsv", "source\ttarget\t1.0\n\"#a\"\t\"b\nc\"\t2\n\"\"\tx,y\t3\n");
    write("out/edges/part-00001.tsv", "");
    write("out/vertices/part-00000.tsv", "7\t8\n");
    refusal(folder.resolve("out")).hasMessageContaining("_SUCCESS");
    write("out/_SUCCESS", "");
    assertThat(Read.of(folder.resolve("out"), "--format=gml", "--columns=p,q").edges())
        .isEqualTo("#a-b\nc:2 -x,y:3 source-target:1");
    write("out/report.json", "{\"formatVersion\": 2}");
    refusal(folder.resolve("out")).hasMessageContaining("formatVersion 2");
  }

  @Test
  void takesNoRowOfALonePartForAHeader() {
    assertThat(edges("part-00000.tsv", "source\ttarget\t1.0\nu\tv\t2\n"))
        .isEqualTo("source-target:1 u-v:2");
  }

  @Test
  void namesTheVerticesOfAResultMatrix() {
    write("out/report.json", REPORT);
    write("out/_SUCCESS", "");
    write(
        "out/edges/graph.mtx", "%%MatrixMarket matrix coordinate real symmetric\n3 3 1\n3 1 0.5\n");
    write("out/edges/names.tsv", "1\t40\n2\tlone\n3\t\"a\tb\"\n");
    Read read = Read.of(folder.resolve("out"));
    assertThat(read.edges()).isEqualTo("40-a\tb:0.5");
    assertThat(read.vertices()).containsExactly("40", "a\tb", "lone");
    write("out/edges/names.tsv", "1\t40\n");
    refusal(folder.resolve("out")).hasMessageContainingAll("names.tsv", "cut short");
  }
}
