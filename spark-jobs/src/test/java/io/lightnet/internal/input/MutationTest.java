package io.lightnet.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.lightnet.BadInputException;
import io.lightnet.internal.input.options.InputOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever is done to a valid file, reading it ends in a graph or a clear error, soon and in little
 * memory.
 */
@Timeout(600)
class MutationTest extends WithFiles {
  private static final int MUTANTS = Integer.getInteger("lightnet.mutants", 150);

  /** All that is allocated for one file counts, even what is soon garbage. */
  private static final long MOST_BYTES = 512 << 20;

  private static final List<String> SPLINTERS =
      List.of(
          "\n",
          "\r",
          " ",
          "\t",
          ",",
          ";",
          "\"",
          "#",
          "%",
          "-1",
          "0",
          "-",
          ".",
          "e",
          "1e999",
          "NaN",
          "2000000000",
          "900000000",
          "99999999999999999999",
          "[",
          "]",
          "<",
          ">",
          "&",
          "&#9999999;",
          "\0",
          "é",
          "{",
          "}",
          "(",
          ":",
          "\\",
          "/*",
          "--",
          "*",
          "<!DOCTYPE a [",
          "END",
          "EOF");

  static Stream<Arguments> validFiles() {
    Random random = new Random(1);
    Stream<Arguments> layouts =
        Stream.of(TextLayout.values())
            .map(
                layout ->
                    Arguments.of(
                        layout.file, layout.write(RandomGraph.of(random, 6, layout), random)));
    return Stream.concat(
        Stream.of(Sample.values()).map(sample -> Arguments.of(sample.file, sample.text)), layouts);
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("validFiles")
  void textGivesTheSameWhateverTheSplits(String file, String text) {
    Random random = new Random(text.hashCode());
    Set<Boolean> refused = new HashSet<>();
    for (int i = 0; i < MUTANTS; i++) {
      byte[] mutant = mutate(text.getBytes(UTF_8), random);
      InputOptions options = Read.options(write(file, mutant));
      String shown = new String(mutant, UTF_8);
      String whole = outcome(options, 1 << 30, shown);
      assertThat(outcome(options, 20 + random.nextInt(40), shown)).as(shown).isEqualTo(whole);
      refused.add(whole.startsWith(options.path()));
    }
    assertThat(refused).containsExactlyInAnyOrder(true, false);
  }

  @ParameterizedTest
  @EnumSource
  void packedFiles(Packing packing) throws IOException {
    Random random = new Random(packing.ordinal());
    byte[] packed = packing.pack(Sample.STEINLIB.text.getBytes(UTF_8));
    List<String> outcomes =
        IntStream.range(0, MUTANTS)
            .mapToObj(
                i ->
                    outcome(
                        Read.options(write(packing.file, mutate(packed, random))),
                        1 << 30,
                        "mutant " + i))
            .toList();
    assertThat(outcomes)
        .anyMatch(outcome -> outcome.contains("damaged") || outcome.contains("cut short"));
  }

  static String outcome(InputOptions options, long splitBytes, String shown) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    try {
      Read read = Read.of(options, splitBytes);
      assertThat(read.weights().values()).as(shown).allMatch(w -> w >= 0 && Double.isFinite(w));
      return read.vertices().size() + " vertices, " + read.edges();
    } catch (BadInputException e) {
      assertThat(e.getMessage()).as(shown).startsWith(options.path()).hasLineCount(1);
      assertThat(threads.getCurrentThreadAllocatedBytes() - before)
          .as(shown)
          .isLessThan(MOST_BYTES);
      return e.getMessage();
    } catch (RuntimeException e) {
      throw new AssertionError(shown, e);
    }
  }

  /** Overwrites, cuts, deletes, copies or inserts, up to three times. */
  static byte[] mutate(byte[] original, Random random) {
    byte[] bytes = original;
    for (int left = 1 + random.nextInt(3); left > 0 && bytes.length > 0; left--) {
      int at = random.nextInt(bytes.length);
      int end = Math.min(bytes.length, at + 1 + random.nextInt(12));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, at);
      int resume = at;
      switch (random.nextInt(8)) {
        case 0, 1 -> {
          out.write(random.nextInt(256));
          resume++;
        }
        case 2 -> resume = bytes.length;
        case 3 -> resume = end;
        case 4 -> out.write(bytes, at, end - at);
        default -> out.writeBytes(SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(UTF_8));
      }
      out.write(bytes, resume, bytes.length - resume);
      bytes = out.toByteArray();
    }
    return bytes;
  }
}
