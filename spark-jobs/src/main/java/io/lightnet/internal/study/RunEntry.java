package io.lightnet.internal.study;

import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.catalogue.Entry;
import io.lightnet.internal.catalogue.SharedOptions;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.job.Request;
import io.lightnet.internal.option.OptionDefinition;
import io.lightnet.internal.wrap.Wrappers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads the entries of a study's {@code runs}.
 *
 * @param study the keys at the top of the file, some of which are defaults for every run
 */
record RunEntry(
    Map<String, YamlValue> study, Catalogue catalogue, List<GraphSource> graphs, StudyPaths files) {
  /** The options that the top of a study may give to all runs. */
  static final List<OptionDefinition> FOR_ALL_RUNS =
      List.of(SharedOptions.SHUFFLE_IDS, SharedOptions.PAIR_SOURCES);

  private static final List<String> OWN_KEYS =
      List.of("construction", "graphs", "seeds", "unweighted");

  /** A provider that has an option of such a name keeps it. */
  private static final List<String> TIMING_KEYS = List.of(Timing.LIMIT, Timing.REPETITIONS);

  /** The runs that an entry stands for. */
  List<Case> read(YamlValue entry) {
    if (!entry.entries().containsKey("construction")) {
      if (entry.entries().containsKey(SubgraphEntry.KEY)) {
        return SubgraphEntry.read(entry, chosenGraphs(entry), study, files);
      }
      // It may be misspelt.
      entry.entries(
          Stream.of(
                  OWN_KEYS.stream(),
                  TIMING_KEYS.stream(),
                  Stream.of(SubgraphEntry.KEY),
                  catalogue.optionNames())
              .flatMap(keys -> keys)
              .distinct()
              .toList());
    }
    List<GraphSource> chosen = chosenGraphs(entry);
    YamlValue listed = entry.entries().getOrDefault("seeds", study.get("seeds"));
    List<Long> seeds =
        listed == null
            ? List.of(1L)
            : listed.withRanges().each().stream().map(YamlValue::whole).toList();
    List<Case> cases = new ArrayList<>();
    for (YamlValue name : entry.require("construction").each()) {
      Entry construction = name.blame(() -> Request.entry(catalogue, name.text()));
      Map<String, YamlValue> options = optionsOf(entry, construction);
      Map<String, YamlValue> others = entry.entries();
      others.keySet().removeAll(options.keySet());
      Timing timing = Timing.ONCE.with(study).with(others);
      for (Map<String, YamlValue> choice :
          CartesianProduct.of(entry, List.copyOf(options.values()))) {
        CartesianProduct.requireFew(entry, cases.size() + (long) chosen.size() * seeds.size());
        Request request = request(entry, construction, choice);
        Map<String, Serializable> shown = new LinkedHashMap<>(request.arguments().values());
        for (OptionDefinition option : construction.options()) {
          YamlValue value = choice.get(option.name());
          if (value != null && option.namesFile()) {
            shown.put(option.name(), value.text());
          }
        }
        for (GraphSource graph : chosen) {
          seeds.forEach(
              seed -> cases.add(new Case(graph, new Subject.Made(request), shown, seed, timing)));
        }
      }
    }
    return cases;
  }

  private Map<String, YamlValue> optionsOf(YamlValue entry, Entry construction) {
    Set<String> names = new LinkedHashSet<>();
    construction.options().forEach(option -> names.add(option.name()));
    if (entry.entries().containsKey(CommonOptions.VARIANT.name())) {
      // As in build, a construction with a single form takes a variant too.
      names.add(CommonOptions.VARIANT.name());
    }
    Map<String, YamlValue> options =
        entry.entries(
            Stream.of(names, OWN_KEYS, TIMING_KEYS)
                .flatMap(Collection::stream)
                .distinct()
                .toList());
    options.keySet().retainAll(names);
    for (OptionDefinition option : FOR_ALL_RUNS) {
      YamlValue value = study.get(option.name());
      if (value != null && construction.options().contains(option)) {
        options.putIfAbsent(option.name(), value);
      }
    }
    return options;
  }

  private Request request(YamlValue entry, Entry construction, Map<String, YamlValue> choice) {
    Map<String, String> typed = new LinkedHashMap<>();
    for (YamlValue value : choice.values()) {
      OptionDefinition option =
          construction.options().stream()
              .filter(own -> own.name().equals(value.key()))
              .findFirst()
              .orElseGet(() -> Wrappers.open(CommonOptions.VARIANT, OptionDefinition.class));
      if (option.domain() instanceof OptionDefinition.Choice words) {
        value.oneOf(option.name(), words.words());
      }
      value.as(option);
      typed.put(value.key(), option.namesFile() ? files.existing(value) : value.text());
    }
    return entry.blame(() -> Request.parse(construction, typed));
  }

  private List<GraphSource> chosenGraphs(YamlValue entry) {
    List<String> names = graphs.stream().map(GraphSource::name).distinct().toList();
    YamlValue only = entry.entries().get("graphs");
    List<String> wanted =
        only == null ? names : only.each().stream().map(n -> n.oneOf("graph", names)).toList();
    YamlValue unit = entry.entries().get("unweighted");
    return graphs.stream()
        .filter(graph -> wanted.contains(graph.name()))
        .map(graph -> unit == null ? graph : graph.withUnitWeights(unit.flag()))
        .toList();
  }
}
