package io.lightnet.internal.job;

import io.lightnet.BadInputException;
import io.lightnet.internal.Spelling;
import io.lightnet.internal.construction.Arguments;
import io.lightnet.internal.construction.Catalogue;
import io.lightnet.internal.construction.Entry;
import io.lightnet.internal.construction.Option;
import io.lightnet.internal.input.VertexLookUp;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** An {@link Entry} of the catalogue with checked options, before any graph is known. */
public record Request(String name, Arguments arguments) implements Serializable {
  /** Checks a name and the options as typed, by their names without dashes. */
  public static Request parse(String name, Map<String, String> typed) {
    Entry listed = entry(name);
    Map<String, String> own = new LinkedHashMap<>(typed);
    String variant = Option.VARIANT.name();
    // A script may pass one variant to all constructions, also to those that have a single form.
    if (own.containsKey(variant)
        && listed.options().stream().noneMatch(option -> option.name().equals(variant))) {
      Option.VARIANT.parse(own.remove(variant));
    }
    return new Request(name, listed.parse(own));
  }

  /** Looks a construction up, or refuses the name and suggests the nearest. */
  public static Entry entry(String name) {
    return Catalogue.find(name).orElseThrow(() -> unknown(name));
  }

  private static BadInputException unknown(String name) {
    String nearest = Spelling.nearest(name, Catalogue.ENTRIES.stream().map(Entry::name).toList());
    return new BadInputException(
        "there is no construction '%s'; did you mean %s? 'lightnet list' shows them all"
            .formatted(name, nearest));
  }

  /** What the request needs, as far as that is known before any vertex is looked up. */
  public MemoryNeed memoryNeed() {
    return new MemoryNeed(name, entry(name).create(arguments));
  }

  /** Turns vertex names into ids, with a look-up such as {@link VertexLookUp}. */
  public Plan resolve(BiFunction<Option, String, int[]> lookUp) {
    Entry listed = entry(name);
    Arguments resolved = arguments.resolve(lookUp);
    StringBuilder files = new StringBuilder();
    for (Option option : listed.options()) {
      if (option.domain() == Option.Vertices.FILE) {
        files.append(' ').append(Arrays.hashCode(resolved.vertices(option)));
      }
    }
    return new Plan(
        name,
        new LinkedHashMap<>(resolved.values()),
        listed.create(resolved),
        name + " " + resolved.values() + files,
        name + " " + FormerOptions.of(name, resolved.values()) + files);
  }
}
