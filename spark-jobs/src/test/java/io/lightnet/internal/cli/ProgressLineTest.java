package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.engine.Progress.Status;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private final StringWriter text = new StringWriter();
  private long nanos;

  @Test
  void aLogGetsALineNowAndThen() {
    ProgressLine line = new ProgressLine(new PrintWriter(text), false, () -> nanos);
    for (int second = 0; second < 8; second++) {
      nanos = second * 1_000_000_000L;
      line.reached(new Status("mst", 1000L * second, 20_000L * second, 0, 0));
    }
    line.clear();
    assertThat(text.toString().lines())
        .containsExactly("mst: round 0, 0 messages/s", "mst: round 5,000, 20,000 messages/s");
  }

  @Test
  void aTerminalShowsEachStepAtOnceAndItsShareNowAndThen() {
    ProgressLine line = new ProgressLine(new PrintWriter(text), true, () -> nanos);
    line.working("loading", Double.NaN);
    line.working("loading", 0.1);
    nanos += 1_000_000_000L;
    line.working("loading", 0.5);
    line.reached(new Status("mst", 30, 0, 10, 40));
    line.working("verifying", 0);
    assertThat(text.toString().split("\r\033\\[K", -1))
        .containsExactly(
            "",
            "loading",
            "loading, 50%",
            "mst: round 30, 0 messages/s, 25% of a schedule of 40",
            "verifying, 0%");
  }

  @Test
  void aLogHearsNothingOfAQuickStep() {
    new ProgressLine(new PrintWriter(text), false, () -> nanos).working("loading", 0.5);
    assertThat(text.toString()).isEmpty();
  }

  @Test
  void aTerminalIsLeftClean() {
    ProgressLine line = new ProgressLine(new PrintWriter(text), true, () -> nanos);
    line.reached(new Status("mst", 3, 4, 0, 0));
    line.clear();
    assertThat(text.toString()).contains("mst: round 3").doesNotContain("\n").endsWith("\r\033[K");
  }
}
