package io.lightnet.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.io.TempDir;

/** A folder to write inputs in. */
abstract class WithFiles {
  @TempDir Path folder;

  Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Read read(String name, String text, String... flags) {
    return Read.of(write(name, text), flags);
  }

  String edges(String name, String text, String... flags) {
    return read(name, text, flags).edges();
  }

  AbstractThrowableAssert<?, ?> refusal(String name, String text, String... flags) {
    return refusal(write(name, text), flags);
  }

  static AbstractThrowableAssert<?, ?> refusal(Path path, String... flags) {
    return assertThatThrownBy(() -> Read.of(path, flags)).isInstanceOf(BadInputException.class);
  }

  /** A text in which a slash ends a row. */
  static String rows(String text) {
    return text.replace('/', '\n') + "\n";
  }

  /** Checks the edges of such a text, and that a note has some words. */
  void assertNoted(String text, String note, String edges) {
    Read read = read("g.txt", rows(text));
    assertThat(read.edges()).isEqualTo(edges);
    assertThat(read.notes()).anyMatch(said -> said.contains(note));
  }
}
