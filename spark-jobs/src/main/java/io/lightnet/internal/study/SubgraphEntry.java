package io.lightnet.internal.study;

import io.lightnet.algorithm.Guarantee;
import io.lightnet.internal.catalogue.SharedOptions;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.option.OptionDefinition;
import io.lightnet.internal.output.ResultFolder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Reads an entry of a study's {@code runs} whose results another program wrote. */
final class SubgraphEntry {
  static final String KEY = "subgraph";

  private static final OptionDefinition STRETCH =
      OptionDefinition.of("stretch", "", new OptionDefinition.AtLeast(1));
  private static final OptionDefinition ADDITIVE =
      OptionDefinition.of("additive", "", new OptionDefinition.AtLeast(0));

  /** The reader's keys that only the graph's own entry has. */
  private static final Set<String> OF_THE_GRAPH =
      Set.of("largest-component", "directed", "distance");

  private SubgraphEntry() {}

  /** A run for each file, whose place in the list is its seed. */
  static List<Case> read(
      YamlValue entry, List<GraphSource> graphs, Map<String, YamlValue> study, StudyPaths files) {
    String pairSources = SharedOptions.PAIR_SOURCES.name();
    Stream<String> spelling =
        GraphEntry.readerKeys().stream().filter(key -> !OF_THE_GRAPH.contains(key));
    Map<String, YamlValue> keys =
        entry.entries(
            Stream.concat(
                    Stream.of(KEY, "name", "graphs", STRETCH.name(), ADDITIVE.name(), pairSources),
                    spelling)
                .toList());
    if (graphs.size() != 1) {
      throw entry.mistake(
          "a subgraph belongs to one graph, and this entry has "
              + graphs.size()
              + "; name one under graphs");
    }
    GraphSource graph = graphs.get(0);
    Map<String, Serializable> options = new LinkedHashMap<>();
    options.put(STRETCH.name(), entry.require(STRETCH.name()).as(STRETCH));
    YamlValue additive = keys.get(ADDITIVE.name());
    if (additive != null) {
      options.put(ADDITIVE.name(), additive.as(ADDITIVE));
    }
    var promise =
        new Guarantee(
            (Double) Objects.requireNonNull(options.get(STRETCH.name())),
            (Double) options.getOrDefault(ADDITIVE.name(), 0.0));
    YamlValue sources = keys.getOrDefault(pairSources, study.get(pairSources));
    List<YamlValue> items = entry.require(KEY).each();
    String name = keys.getOrDefault("name", items.get(0)).text();
    List<Case> cases = new ArrayList<>();
    for (YamlValue item : items) {
      String path = files.existing(item);
      InputOptions file = GraphEntry.reading(entry, path, graph.unweighted(), files);
      var given =
          new Subject.Given(
              name,
              file.forSubgraph(ResultFolder.holdsResult(path, files.hadoop())),
              promise,
              sources == null ? null : (Integer) sources.as(SharedOptions.PAIR_SOURCES));
      cases.add(new Case(graph, given, options, cases.size() + 1L, Timing.ONCE));
    }
    return cases;
  }
}
