package io.lightnet.internal.study;

import io.lightnet.algorithm.Guarantee;
import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.catalogue.Entry;
import io.lightnet.internal.job.Request;
import io.lightnet.internal.option.OptionDefinition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the runs that a study's plots set its own beside. */
final class References {
  private static final List<Double> STRETCHES = List.of(1.5, 2.0, 3.0);

  /** The rounds of collecting hardly depend on the stretch. */
  static final int COLLECTED_STRETCH = 3;

  /**
   * Collecting a path takes n^2 / 6 messages. A run that nobody asked for ends after a few seconds
   * of them.
   */
  private static final long MOST_MESSAGES = 20_000_000;

  private References() {}

  /**
   * Greedy on each graph that has a spanner, and collecting on each that has rounds, unless the
   * study runs them there itself.
   *
   * @param study the keys at the top of the file
   */
  static List<Case> of(Map<String, YamlValue> study, List<Case> cases) {
    YamlValue listed = study.get("reference");
    if (listed != null && listed.isEmptyList()) {
      return List.of();
    }
    List<Double> common =
        listed == null ? STRETCHES : listed.each().stream().map(References::stretch).toList();
    Duration limit = Timing.ONCE.with(study).limit();
    List<Case> reference = new ArrayList<>();
    cases.stream()
        .collect(Collectors.groupingBy(Case::graph, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (graph, own) -> {
              List<Guarantee> promises =
                  own.stream()
                      .flatMap(run -> Stream.ofNullable(run.subject().spannerGuarantee()))
                      .toList();
              if (!promises.isEmpty() && lacks(own, Catalogue.BASELINE)) {
                Set<Double> stretches = new TreeSet<>(common);
                promises.stream()
                    .filter(promise -> listed == null && promise.additive() == 0)
                    .forEach(promise -> stretches.add(promise.stretch()));
                for (double stretch : stretches) {
                  reference.add(
                      Case.of(
                          graph,
                          request(Catalogue.BASELINE, stretch, study),
                          1,
                          new Timing(limit, 1, Long.MAX_VALUE)));
                }
              }
              if (own.stream().anyMatch(run -> run.subject().hasRounds())
                  && lacks(own, Catalogue.COLLECT)) {
                reference.add(
                    Case.of(
                        graph,
                        request(Catalogue.COLLECT, COLLECTED_STRETCH, study),
                        1,
                        new Timing(limit, 1, MOST_MESSAGES)));
              }
            });
    return reference;
  }

  private static boolean lacks(List<Case> cases, Entry entry) {
    return cases.stream()
        .noneMatch(
            run ->
                run.subject() instanceof Subject.Made made
                    && made.request().entry().origin() == entry.origin());
  }

  private static double stretch(YamlValue item) {
    item.blame(() -> Request.parse(Catalogue.BASELINE, Map.of("stretch", item.text())));
    return Double.parseDouble(item.text());
  }

  /** It takes the better of greedy's two orders of ties, and the options that all runs have. */
  private static Request request(Entry entry, double stretch, Map<String, YamlValue> study) {
    Map<String, String> typed =
        new HashMap<>(Map.of("stretch", Double.toString(stretch), "ties", "best"));
    for (OptionDefinition option : RunEntry.FOR_ALL_RUNS) {
      YamlValue value = study.get(option.name());
      if (value != null) {
        typed.put(option.name(), value.text());
      }
    }
    return Request.parse(entry, typed);
  }
}
