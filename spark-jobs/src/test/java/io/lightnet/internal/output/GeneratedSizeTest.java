package io.lightnet.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.IdRanges;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratedSizeTest {
  @TempDir Path dir;

  @ParameterizedTest
  @EnumSource
  void theEstimateIsNearTheFile(Family family) throws IOException {
    int vertices = family == Family.COMPLETE ? 400 : 9000;
    GeneratedSize size = new GeneratedSize(family, vertices, 16, null);
    Path file = dir.resolve("g.txt");
    long edges =
        GeneratedFile.write(
            file.toString(),
            new Configuration(),
            false,
            size,
            out -> family.generate(vertices, 16, 1, new IdRanges(vertices, 1), 0, out));
    assertThat(size.edges() / edges).isBetween(0.9, 1.15);
    assertThat(size.bytes() / Files.size(file)).isBetween(0.85, 1.3);
    assertThatThrownBy(() -> size.requireRoom(Files.size(file) / 2, false))
        .hasMessageContaining("GB are free");
    size.requireRoom(2 * Files.size(file), false);
  }
}
