package io.lightnet.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.BadInputException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class EngineFlagsTest {
  @Test
  void readsEveryOption() {
    assertThat(new EngineFlags().settings()).isEqualTo(EngineSettings.DEFAULT);
    assertThat(parse("--engine graphx").engine()).isEqualTo(EngineKind.GRAPHX);
    assertThat(parse("--partitions 3 --checkpoint-dir saved --checkpoint-interval 0.5"))
        .isEqualTo(
            new EngineSettings(
                EngineKind.BARRIER, 3, "saved", Duration.ofMillis(500), Inspection.NONE));
  }

  @ParameterizedTest
  @CsvSource({
    "--engine pregel, barrier or graphx",
    "--partitions 0, from 1 to 4096",
    "--partitions 4097, from 1 to 4096",
    "--checkpoint-dir=, path of a folder",
    "--checkpoint-interval 5, needs --checkpoint-dir",
    "--checkpoint-dir d --checkpoint-interval -1, 0 or more seconds",
    "--checkpoint-dir d --checkpoint-interval NaN, 0 or more seconds",
    "--checkpoint-dir d --engine graphx, cannot resume"
  })
  void namesWhatIsWrong(String arguments, String cause) {
    assertThatThrownBy(() -> parse(arguments))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static EngineSettings parse(String arguments) {
    return CommandLine.populateCommand(new EngineFlags(), arguments.split(" ")).settings();
  }
}
