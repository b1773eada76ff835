package io.lightnet.internal.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.ZstdOutputStream;
import io.lightnet.internal.input.options.InputOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What must hold for every format, however a file was saved, packed, split or damaged. */
class SavedFilesTest extends WithFiles {
  private static final int MUTANTS = Integer.getInteger("lightnet.mutants", 150);
  private static final List<Packer> PACKERS =
      List.of(GZIPOutputStream::new, BZip2CompressorOutputStream::new, ZstdOutputStream::new);

  @ParameterizedTest
  @EnumSource
  void givesTheCleanResultHoweverSaved(Sample sample) {
    String text = sample.text;
    Map<String, byte[]> variants =
        Map.ofEntries(
            Map.entry("clean", text.getBytes(UTF_8)),
            Map.entry("bom", ("\uFEFF" + text).getBytes(UTF_8)),
            Map.entry("utf-16le", ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE)),
            Map.entry("utf-16be", ("\uFEFF" + text).getBytes(UTF_16BE)),
            Map.entry("utf-16 unmarked", text.getBytes(UTF_16LE)),
            Map.entry("utf-32", ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE"))),
            Map.entry("crlf", text.replace("\n", "\r\n").getBytes(UTF_8)),
            Map.entry("cr", text.replace("\n", "\r").getBytes(UTF_8)),
            Map.entry("no final newline", text.strip().getBytes(UTF_8)),
            Map.entry("empty lines round it", ("\n \n" + text + "\n\t\n").getBytes(UTF_8)),
            Map.entry("stray spaces", text.replace("\n", " \n  ").getBytes(UTF_8)));
    variants.forEach(
        (name, bytes) -> {
          assertThat(Read.of(write(sample.file, bytes)).edges()).as(name).isEqualTo(Sample.EDGES);
          assertThat(Read.of(write("nameless", bytes)).edges()).as(name).isEqualTo(Sample.EDGES);
        });
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"GRAPHML", "GEXF"})
  void ignoresLetterCase(Sample sample) {
    String file = sample.file.toUpperCase(Locale.ROOT);
    assertThat(edges(file, sample.text.toUpperCase(Locale.ROOT))).isEqualTo(Sample.EDGES);
    assertThat(edges(file, sample.text.toLowerCase(Locale.ROOT))).isEqualTo(Sample.EDGES);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "METIS")
  void ignoresEmptyRows(Sample sample) {
    assertThat(edges(sample.file, sample.text.replace("\n", "\n\n"))).isEqualTo(Sample.EDGES);
  }

  @ParameterizedTest
  @EnumSource
  void readsTheSameWhereverSplitsBegin(Sample sample) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      InputOptions options = Read.options(write(sample.file, sample.text.replace("\n", end)));
      for (int bytes = 1; bytes < 20; bytes++) {
        assertThat(Read.of(options, bytes).edges()).as("%d bytes", bytes).isEqualTo(Sample.EDGES);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void refusesANegativeWeightWithItsLineUnlessUnweighted(Sample sample) {
    if (sample == Sample.TSPLIB) {
      refusal(sample.file, sample.text.replace("20 11", "20 x")).hasMessageContaining("line 9");
      return;
    }
    String text = sample.text.replace("11", "-11").replace("1.1E1", "-11");
    long line = text.substring(0, text.indexOf("-11") + 1).lines().count();
    refusal(sample.file, text)
        .hasMessageContainingAll(sample.file + ", line " + line + ":", "negative", "--unweighted");
    assertThat(edges(sample.file, text, "--unweighted")).isEqualTo("1-2:1 1-3:1 2-3:1 3-4:1");
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"CSV", "PAJEK"})
  void refusesAFileCutShort(Sample sample) {
    int lastEdge = Math.max(sample.text.lastIndexOf("11"), sample.text.lastIndexOf("1.1E1"));
    String cut = sample.text.substring(0, sample.text.lastIndexOf('\n', lastEdge) + 1);
    refusal(sample.file, cut).hasMessageContaining("cut short");
  }

  @Test
  void unpacksByContentAndReadsEveryMember() throws IOException {
    for (Packer packer : PACKERS) {
      ByteArrayOutputStream joined = new ByteArrayOutputStream();
      joined.write(packer.pack(Sample.DIMACS.text.substring(0, 30)));
      joined.write(packer.pack(Sample.DIMACS.text.substring(30)));
      byte[] bytes = joined.toByteArray();
      assertThat(Read.of(write("g.dat", bytes)).edges()).isEqualTo(Sample.EDGES);
      byte[] whole = packer.pack("1 2 3\n".repeat(1000));
      refusal(write("cut.gz", Arrays.copyOf(whole, whole.length - 5)))
          .hasMessageMatching(".*cut.gz: the file is (cut short|damaged).*");
    }
    assertThat(edges("already-unpacked.gr.gz", Sample.DIMACS.text)).isEqualTo(Sample.EDGES);
  }

  @Test
  void givesAGraphOrAClearErrorForDamagedArchives() throws IOException {
    Random random = new Random(1);
    for (Packer packer : PACKERS) {
      byte[] packed = packer.pack(Sample.STEINLIB.text);
      for (int i = 0; i < MUTANTS / 4; i++) {
        Path file = write("g.stp", MutationTest.mutate(packed, random));
        assertThat(MutationTest.outcome(Read.options(file), 1 << 30, "mutant " + i)).isNotEmpty();
      }
    }
  }

  private interface Packer {
    OutputStream wrap(OutputStream out) throws IOException;

    default byte[] pack(String text) throws IOException {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStream out = wrap(bytes)) {
        out.write(text.getBytes(UTF_8));
      }
      return bytes.toByteArray();
    }
  }
}
