package io.lightnet.internal.study;

import io.lightnet.internal.engine.result.Communication;
import io.lightnet.internal.report.Estimate;
import io.lightnet.internal.report.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The runs of one construction with the same options on one {@link GraphGroup}: all seeds on all
 * instances.
 */
record Setting(GraphGroup group, List<Trial> trials) {
  /** Sorts runs into their settings, which keep the order of their first runs. */
  static List<Setting> of(List<Trial> trials) {
    Map<List<Object>, Setting> settings = new LinkedHashMap<>();
    for (Trial trial : trials) {
      Case run = trial.run();
      GraphGroup group = run.graph().group(Measure.named("vertices").in(trial.report()).asLong());
      settings
          .computeIfAbsent(
              List.of(group, run.construction(), run.parameters()),
              key -> new Setting(group, new ArrayList<>()))
          .trials
          .add(trial);
    }
    return List.copyOf(settings.values());
  }

  /** Groups settings by a key, in the order of their first ones. */
  static <K> Map<K, List<Setting>> by(Stream<Setting> settings, Function<Setting, K> key) {
    return settings.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  /** One of its runs, which has what they all have in common. */
  Case run() {
    return trials.get(0).run();
  }

  /** The values of a measure in the runs that succeeded, for each instance that has any. */
  List<double[]> values(Measure measure) {
    return trials.stream()
        .filter(trial -> trial.is(RunOutcome.Status.OK) && measure.in(trial.report()).isNumber())
        .collect(
            Collectors.groupingBy(
                trial -> trial.run().graph(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            runs ->
                runs.stream().mapToDouble(trial -> measure.in(trial.report()).asDouble()).toArray())
        .toList();
  }

  /**
   * The mean of a measure, or null if no run has it. Runs on one instance are not independent, so
   * with several instances the interval is that of their means.
   */
  @Nullable Estimate mean(Measure measure) {
    List<double[]> instances = values(measure);
    if (instances.isEmpty()) {
      return null;
    }
    return Estimate.ofMean(
            instances.size() == 1
                ? instances.get(0)
                : instances.stream().mapToDouble(seeds -> Estimate.ofMean(seeds).value()).toArray())
        .rounded();
  }

  /** The same for readers, who are spared the lightness of what cannot span the graph. */
  @Nullable Estimate shownMean(Measure measure) {
    return measure.name().equals("lightness")
            && !trials.stream()
                .filter(trial -> trial.is(RunOutcome.Status.OK))
                .allMatch(trial -> Measure.named("maySpan").in(trial.report()).asBoolean())
        ? null
        : mean(measure);
  }

  /** Whether some run has a text as the value of a measure. */
  boolean has(String measure, String text) {
    return trials.stream()
        .anyMatch(trial -> Measure.named(measure).in(trial.report()).asText().equals(text));
  }

  /**
   * How barriers were counted: the one way that runs with any have, else that there are none, or
   * empty without rounds.
   */
  String barriers() {
    return Arrays.stream(Communication.Barriers.values())
        .map(Communication.Barriers::label)
        .filter(label -> has("barriers", label))
        .findFirst()
        .orElse("");
  }
}
