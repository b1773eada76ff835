package io.lightnet.internal.study;

import io.lightnet.BadInputException;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.generate.Weighting;
import io.lightnet.internal.input.InputFlags;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.plan.ReadPlan;
import io.lightnet.internal.option.OptionDefinition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Reads an entry of a study's {@code graphs}. */
final class GraphEntry {
  private static final List<String> GENERATED_KEYS =
      List.of(
          "name",
          "generate",
          "vertices",
          "degree",
          "weights",
          "seed",
          "unweighted",
          "invert-weights",
          "largest-component");
  private static final OptionDefinition DEGREE =
      OptionDefinition.of("degree", "", new OptionDefinition.AtLeast(0));

  /** The reader's options by key, which are those of the command line. */
  private static final Map<String, OptionSpec> READER = new LinkedHashMap<>();

  static {
    for (OptionSpec option : new CommandLine(new InputFlags()).getCommandSpec().options()) {
      READER.put(option.longestName().substring("--".length()), option);
    }
  }

  private GraphEntry() {}

  /** The graphs that an entry stands for. They all have its name. */
  static List<GraphSource> read(YamlValue entry, StudyPaths files) {
    List<String> storedKeys =
        Stream.concat(Stream.of("name", "input"), READER.keySet().stream()).toList();
    Map<String, YamlValue> keys =
        entry.entries(
            Stream.concat(storedKeys.stream(), GENERATED_KEYS.stream()).distinct().toList());
    if (keys.containsKey("input") == keys.containsKey("generate")) {
      throw entry.mistake("a graph needs either input or generate");
    }
    boolean stored = keys.containsKey("input");
    for (YamlValue key : keys.values()) {
      if (!(stored ? storedKeys : GENERATED_KEYS).contains(key.key())) {
        throw key.mistake(key.key() + " goes only with " + (stored ? "generate" : "input"));
      }
    }
    YamlValue unit = keys.get("unweighted");
    boolean unweighted = unit != null && unit.flag();
    String name =
        keys.getOrDefault("name", entry.require(stored ? "input" : "generate").each().get(0))
            .text();
    return stored ? stored(entry, name, unweighted, files) : generated(entry, name, unweighted);
  }

  /** The keys that say how a file is spelt. */
  static Set<String> readerKeys() {
    return READER.keySet();
  }

  /** How to read a file of an entry that has such keys. */
  static InputOptions reading(YamlValue entry, String path, boolean unweighted, StudyPaths files) {
    List<String> flags = flags(entry);
    InputOptions options = entry.blame(() -> GraphSource.options(path, flags, unweighted));
    checkOptions(entry, options, files.hadoop());
    return options;
  }

  private static List<GraphSource> stored(
      YamlValue entry, String name, boolean unweighted, StudyPaths files) {
    List<String> flags = flags(entry);
    YamlValue input = entry.require("input");
    List<GraphSource> graphs = new ArrayList<>();
    for (YamlValue item : input.each()) {
      String path = files.existing(item);
      var origin = new GraphSource.Stored(path, input.isList() ? item.text() : "");
      reading(entry, path, unweighted, files);
      graphs.add(new GraphSource(name, origin, flags, unweighted));
    }
    return graphs;
  }

  private static List<String> flags(YamlValue entry) {
    List<String> flags = new ArrayList<>();
    for (YamlValue key : entry.entries().values()) {
      OptionSpec option = READER.get(key.key());
      if (option == null || key.key().equals("unweighted")) {
        continue;
      }
      if (option.type() != boolean.class) {
        flags.add(flag(key, option));
      } else if (key.flag()) {
        flags.add(option.longestName());
      }
    }
    return flags;
  }

  private static String flag(YamlValue key, OptionSpec option) {
    if (option.negatable()) {
      return (key.flag() ? "--" : "--no-") + key.key();
    }
    String value =
        key.key().equals("columns")
            ? key.each().stream().map(YamlValue::text).collect(Collectors.joining(","))
            : key.text();
    String flag = option.longestName() + "=" + value;
    try {
      CommandLine.populateCommand(new InputFlags(), flag);
    } catch (CommandLine.ParameterException e) {
      throw key.mustBe("a number");
    }
    return flag;
  }

  /** A wrong option stops the study now. A fault in the file will fail only this graph's runs. */
  private static void checkOptions(YamlValue entry, InputOptions options, Configuration hadoop) {
    try {
      ReadPlan.of(options, hadoop, 1);
    } catch (BadInputException e) {
      String cause = String.valueOf(e.getMessage());
      for (YamlValue key : entry.entries().values()) {
        if (cause.startsWith("--" + key.key() + " ")) {
          throw key.mistake(cause.substring("--".length()));
        }
      }
    }
  }

  private static List<GraphSource> generated(YamlValue entry, String name, boolean unweighted) {
    Family family = family(entry.require("generate"));
    List<YamlValue> axes = new ArrayList<>(List.of(entry.require("vertices")));
    Stream.of("degree", "weights", "seed")
        .map(entry.entries()::get)
        .filter(Objects::nonNull)
        .map(axis -> axis.key().equals("seed") ? axis.withRanges() : axis)
        .forEach(axes::add);
    List<GraphSource> graphs = new ArrayList<>();
    for (Map<String, YamlValue> choice : CartesianProduct.of(entry, axes)) {
      YamlValue size = Objects.requireNonNull(choice.get("vertices"));
      if (size.whole() < 1 || size.whole() > Integer.MAX_VALUE) {
        throw size.mustBe("from 1 to " + Integer.MAX_VALUE);
      }
      YamlValue degree = choice.get("degree");
      YamlValue weights = choice.get("weights");
      YamlValue seed = choice.get("seed");
      var origin =
          new GraphSource.Generated(
              family,
              (int) size.whole(),
              degree == null ? null : (Double) degree.as(DEGREE),
              weights == null
                  ? null
                  : Weighting.named(weights.oneOf("kind of weights", Weighting.labels())),
              seed == null ? 1 : seed.whole());
      size.blame(
          () -> {
            origin.size().requireWithinLimits();
            return origin;
          });
      graphs.add(new GraphSource(name, origin, flags(entry), unweighted));
    }
    return graphs;
  }

  private static Family family(YamlValue name) {
    try {
      return Family.named(name.text());
    } catch (BadInputException unknown) {
      List<String> labels = Arrays.stream(Family.values()).map(Family::label).toList();
      return Family.named(name.oneOf("family", labels));
    }
  }
}
