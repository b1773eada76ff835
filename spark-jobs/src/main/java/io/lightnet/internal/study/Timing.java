package io.lightnet.internal.study;

import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.job.Run;
import java.io.Serializable;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How often a run is made, and when it is stopped.
 *
 * @param limit for each repetition; null for none
 */
record Timing(@Nullable Duration limit, int repetitions, long mostMessages)
    implements Serializable {
  static final Timing ONCE = new Timing(null, 1, Long.MAX_VALUE);

  static final String LIMIT = "time-limit";
  static final String REPETITIONS = "repetitions";

  private static final int MOST_REPETITIONS = 1000;
  private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(s|m|min|h)?");

  /** This timing with what the keys of a mapping say. */
  Timing with(Map<String, YamlValue> keys) {
    YamlValue time = keys.get(LIMIT);
    YamlValue count = keys.get(REPETITIONS);
    if (count != null && (count.whole() < 1 || count.whole() > MOST_REPETITIONS)) {
      throw count.mustBe("from 1 to " + MOST_REPETITIONS);
    }
    return new Timing(
        time == null ? limit : duration(time),
        count == null ? repetitions : (int) count.whole(),
        mostMessages);
  }

  /**
   * Makes the repetitions of a run, and returns the last with the times of all.
   *
   * @param discard frees a result
   * @param cancel stops whatever the run waits for, once its time is up
   * @throws Deadline.Exceeded if one went past a limit
   */
  <R> Run<R> make(
      Function<Progress, Run<R>> once, Progress progress, Consumer<R> discard, Runnable cancel) {
    Run<R> run = new Deadline(this, progress).keep(once, cancel);
    for (int made = 1; made < repetitions && run.report().violation() == null; made++) {
      discard.accept(run.result());
      Run<R> next = new Deadline(this, progress).keep(once, cancel);
      run = new Run<>(next.result(), next.report().after(run.report()));
    }
    return run;
  }

  private static @Nullable Duration duration(YamlValue value) {
    if (value.text().equals("none")) {
      return null;
    }
    Matcher time = TIME.matcher(value.text());
    if (!time.matches() || Double.parseDouble(time.group(1)) == 0) {
      throw value.mustBe("a time above 0 such as 90s, 10m or 2h, or none");
    }
    int unit =
        switch (Objects.requireNonNullElse(time.group(2), "s")) {
          case "s" -> 1;
          case "h" -> 3600;
          default -> 60;
        };
    return Duration.ofMillis((long) Math.ceil(1000 * unit * Double.parseDouble(time.group(1))));
  }
}
