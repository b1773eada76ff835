package io.lightnet.internal.study;

import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.catalogue.Entry;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.job.Request;
import io.lightnet.internal.option.OptionDefinition;
import io.lightnet.internal.wrap.Wrappers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads an entry of a study's {@code runs}. */
final class RunEntry {
  private static final List<String> OWN_KEYS =
      List.of("construction", "graphs", "seeds", "unweighted");

  private RunEntry() {}

  /** The runs that an entry stands for, given the study's graphs and seeds. */
  static List<Case> read(
      YamlValue entry,
      Catalogue catalogue,
      List<GraphSource> graphs,
      List<Long> seeds,
      StudyPaths files) {
    if (!entry.entries().containsKey("construction")) {
      // It may be misspelt.
      entry.entries(Stream.concat(OWN_KEYS.stream(), catalogue.optionNames()).toList());
    }
    List<GraphSource> chosen = chosenGraphs(entry, graphs);
    List<Long> ownSeeds = seeds(entry, seeds);
    List<Case> cases = new ArrayList<>();
    for (YamlValue name : entry.require("construction").each()) {
      Entry construction = name.blame(() -> Request.entry(catalogue, name.text()));
      for (Map<String, YamlValue> choice :
          CartesianProduct.of(entry, optionsOf(entry, construction))) {
        CartesianProduct.requireFew(entry, cases.size() + (long) chosen.size() * ownSeeds.size());
        Request request = request(entry, construction, choice, files);
        Map<String, Serializable> shown = new LinkedHashMap<>(request.arguments().values());
        for (OptionDefinition option : construction.options()) {
          YamlValue value = choice.get(option.name());
          if (value != null && option.domain() == OptionDefinition.Vertices.FILE) {
            shown.put(option.name(), value.text());
          }
        }
        for (GraphSource graph : chosen) {
          ownSeeds.forEach(seed -> cases.add(new Case(graph, request, shown, seed)));
        }
      }
    }
    return cases;
  }

  /** The seeds that a mapping lists, or else the given ones. */
  static List<Long> seeds(YamlValue mapping, List<Long> otherwise) {
    YamlValue seeds = mapping.entries().get("seeds");
    return seeds == null ? otherwise : seeds.each().stream().map(YamlValue::whole).toList();
  }

  private static List<YamlValue> optionsOf(YamlValue entry, Entry construction) {
    Set<String> valid = new LinkedHashSet<>();
    construction.options().forEach(option -> valid.add(option.name()));
    valid.addAll(OWN_KEYS);
    if (entry.entries().containsKey(CommonOptions.VARIANT.name())) {
      // As in build, a construction with a single form takes a variant too.
      valid.add(CommonOptions.VARIANT.name());
    }
    return entry.entries(valid).values().stream()
        .filter(value -> !OWN_KEYS.contains(value.key()))
        .toList();
  }

  private static Request request(
      YamlValue entry, Entry construction, Map<String, YamlValue> choice, StudyPaths files) {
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
      value.blame(() -> option.parse(value.text()));
      boolean isFile = option.domain() == OptionDefinition.Vertices.FILE;
      typed.put(value.key(), isFile ? files.existing(value) : value.text());
    }
    return entry.blame(() -> Request.parse(construction, typed));
  }

  private static List<GraphSource> chosenGraphs(YamlValue entry, List<GraphSource> graphs) {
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
