package io.lightnet.internal.option;

import io.lightnet.BadInputException;
import io.lightnet.congest.Vertex;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The checked values of a construction's options. */
public final class OptionValues implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<OptionDefinition> options;
  private final Map<String, Serializable> values;
  private final Map<String, int[]> ids;

  private OptionValues(
      List<OptionDefinition> options, Map<String, Serializable> values, Map<String, int[]> ids) {
    this.options = options;
    this.values = values;
    this.ids = ids;
  }

  /** Checks what the user typed, by option name, and fills in the defaults. */
  public static OptionValues parse(
      String owner, List<OptionDefinition> options, Map<String, String> typed) {
    for (String name : typed.keySet()) {
      if (options.stream().noneMatch(option -> option.name().equals(name))) {
        String known = options.stream().map(o -> "--" + o.name()).collect(Collectors.joining(", "));
        throw new BadInputException(
            owner + " has no option --" + name + (known.isEmpty() ? "" : "; it takes " + known));
      }
    }
    Set<String> replaced = replaced(options, typed);
    Map<String, Serializable> values = new LinkedHashMap<>();
    for (OptionDefinition option : options) {
      String text = typed.getOrDefault(option.name(), option.fallback());
      if (replaced.contains(option.name())) {
        continue;
      }
      if (text != null) {
        values.put(option.name(), option.parse(text));
        values.remove(option.name(), false);
      } else if (option.required()) {
        throw new BadInputException(owner + " needs --" + option.name() + ": " + option.help());
      }
    }
    return new OptionValues(List.copyOf(options), values, Map.of());
  }

  /** The options that a typed one stands in place of; to type one of them too is a mistake. */
  private static Set<String> replaced(List<OptionDefinition> options, Map<String, String> typed) {
    Set<String> replaced = new HashSet<>();
    for (OptionDefinition option : options) {
      for (String other :
          typed.containsKey(option.name()) ? option.replaced() : List.<String>of()) {
        if (typed.containsKey(other)) {
          throw new BadInputException(
              "--" + option.name() + " stands in place of --" + other + "; give only one of them");
        }
        replaced.add(other);
      }
    }
    return replaced;
  }

  /** Turns the vertex names in each option's text into ids, with the job's look-up. */
  public OptionValues resolve(BiFunction<OptionDefinition, String, int[]> lookUp) {
    Map<String, int[]> found = new LinkedHashMap<>();
    for (OptionDefinition option : options) {
      if (option.domain() instanceof OptionDefinition.Vertices
          && values.get(option.name()) instanceof String text) {
        int[] named = lookUp.apply(option, text);
        found.put(option.name(), Arrays.stream(named).sorted().distinct().toArray());
      }
    }
    return new OptionValues(options, values, found);
  }

  /** Every value by option name, defaults included, for the report. */
  public Map<String, Serializable> values() {
    return Collections.unmodifiableMap(values);
  }

  /** The value of this very option; null if it has none, or if another one has its name. */
  public @Nullable Serializable of(OptionDefinition option) {
    return options.contains(option) ? values.get(option.name()) : null;
  }

  /** Whether an option was given or has a default. */
  public boolean has(String name) {
    return values.containsKey(name);
  }

  /**
   * An option's value, with ids in place of vertex names. Until they are resolved there are none.
   */
  public Object get(String name) {
    Serializable value = values.get(name);
    if (value == null) {
      throw new IllegalStateException("--" + name + " has no value");
    }
    OptionDefinition.Domain domain =
        options.stream()
            .filter(option -> option.name().equals(name))
            .findAny()
            .orElseThrow()
            .domain();
    if (!(domain instanceof OptionDefinition.Vertices)) {
      return value;
    }
    int[] named = ids.getOrDefault(name, new int[0]);
    if (domain == OptionDefinition.Vertices.ONE) {
      return named.length == 0 ? Vertex.NONE : named[0];
    }
    return named.clone();
  }
}
