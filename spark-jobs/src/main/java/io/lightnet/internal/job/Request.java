package io.lightnet.internal.job;

import io.lightnet.BadInputException;
import io.lightnet.internal.Spelling;
import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.catalogue.Entry;
import io.lightnet.internal.catalogue.SharedOptions;
import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.input.VertexLookUp;
import io.lightnet.internal.option.OptionDefinition;
import io.lightnet.internal.option.OptionValues;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.wrap.Wrappers;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** An {@link Entry} of the catalogue with checked options, before any graph is known. */
public record Request(Entry entry, OptionValues arguments) {
  /** Checks the options as typed, by their names without dashes. */
  public static Request parse(Entry entry, Map<String, String> typed) {
    Map<String, String> own = new LinkedHashMap<>(typed);
    OptionDefinition variant = Wrappers.open(CommonOptions.VARIANT, OptionDefinition.class);
    // A script may pass one variant to all constructions, also to those that have a single form.
    if (own.containsKey(variant.name()) && !entry.has(variant.name())) {
      variant.parse(own.remove(variant.name()));
    }
    return new Request(entry, entry.parse(own));
  }

  /** Looks a construction up, or refuses the name and says what may be meant. */
  public static Entry entry(Catalogue catalogue, String name) {
    return catalogue.find(name).orElseThrow(() -> unknown(catalogue, name));
  }

  private static BadInputException unknown(Catalogue catalogue, String name) {
    if (name.matches(".*\\.\\p{Lu}[^.]*")) {
      return new BadInputException(
          "there is no class %s, on the class path or in the jars that were named; name its jar with --jars, or in a study with jars:"
              .formatted(name));
    }
    List<String> names = catalogue.entries().stream().map(Entry::name).toList();
    return new BadInputException(
        "there is no construction '%s'%s 'lightnet list' shows them all"
            .formatted(name, Spelling.suggestion(name, names)));
  }

  /** The construction's name. */
  public String name() {
    return entry.name();
  }

  /** The construction, as far as it is known before any vertex is looked up. */
  public Buildable construction() {
    return entry.create(arguments);
  }

  /** Whether it runs under shuffled ids. */
  public boolean shufflesIds() {
    return arguments.of(SharedOptions.SHUFFLE_IDS) != null;
  }

  /** Where the edges lie that it starts from, or null. */
  public @Nullable String keep() {
    return (String) arguments.of(CommonOptions.KEEP_DEFINITION);
  }

  /** What the request needs. */
  public MemoryNeed memoryNeed() {
    return new MemoryNeed(name(), construction());
  }

  /** Turns vertex names into ids, with a look-up such as {@link VertexLookUp}. */
  public Plan resolve(BiFunction<OptionDefinition, String, int[]> lookUp) {
    OptionValues resolved = arguments.resolve(lookUp);
    StringBuilder files = new StringBuilder();
    for (OptionDefinition option : entry.options()) {
      if (option.domain() == OptionDefinition.Vertices.FILE && resolved.has(option.name())) {
        files.append(' ').append(Arrays.hashCode((int[]) resolved.get(option.name())));
      }
    }
    Buildable construction = entry.create(resolved);
    return new Plan(
        name(),
        new LinkedHashMap<>(resolved.values()),
        construction,
        new RunReport.About(entry.summary(), construction.coversAllPairs(), entry.code()),
        (Integer) arguments.of(SharedOptions.PAIR_SOURCES),
        name() + " " + resolved.values() + files,
        name() + " " + FormerOptions.of(name(), resolved.values()) + files);
  }
}
