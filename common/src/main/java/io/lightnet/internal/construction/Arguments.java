package io.lightnet.internal.construction;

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

/** The checked values of a construction's options. */
public final class Arguments implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<Option> options;
  private final Map<String, Serializable> values;
  private final Map<String, int[]> ids;

  private Arguments(
      List<Option> options, Map<String, Serializable> values, Map<String, int[]> ids) {
    this.options = options;
    this.values = values;
    this.ids = ids;
  }

  /** Checks what the user typed, by option name, and fills in the defaults. */
  public static Arguments parse(String owner, List<Option> options, Map<String, String> typed) {
    for (String name : typed.keySet()) {
      if (options.stream().noneMatch(option -> option.name().equals(name))) {
        String known = options.stream().map(o -> "--" + o.name()).collect(Collectors.joining(", "));
        throw new BadInputException(
            owner + " has no option --" + name + (known.isEmpty() ? "" : "; it takes " + known));
      }
    }
    Set<String> replaced = replaced(options, typed);
    Map<String, Serializable> values = new LinkedHashMap<>();
    for (Option option : options) {
      String text = typed.getOrDefault(option.name(), option.fallback());
      if (replaced.contains(option.name())) {
        continue;
      }
      if (text != null) {
        values.put(option.name(), option.parse(text));
      } else if (option.required()) {
        throw new BadInputException(owner + " needs --" + option.name() + ": " + option.help());
      }
    }
    return new Arguments(List.copyOf(options), values, Map.of());
  }

  /** The options that a typed one stands in place of; to type one of them too is a mistake. */
  private static Set<String> replaced(List<Option> options, Map<String, String> typed) {
    Set<String> replaced = new HashSet<>();
    for (Option option : options) {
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
  public Arguments resolve(BiFunction<Option, String, int[]> lookUp) {
    Map<String, int[]> found = new LinkedHashMap<>();
    for (Option option : options) {
      if (option.domain() instanceof Option.Vertices && has(option)) {
        int[] named = lookUp.apply(option, word(option));
        found.put(option.name(), Arrays.stream(named).sorted().distinct().toArray());
      }
    }
    return new Arguments(options, values, found);
  }

  /** Every value by option name, defaults included, for the report. */
  public Map<String, Serializable> values() {
    return Collections.unmodifiableMap(values);
  }

  /** Whether an option was given or has a default. */
  public boolean has(Option option) {
    return values.containsKey(option.name());
  }

  /** The value of an option of whole numbers. */
  public int whole(Option option) {
    return (Integer) value(option);
  }

  /** The same, or another number if the option is left out. */
  public int whole(Option option, int otherwise) {
    return has(option) ? whole(option) : otherwise;
  }

  /** The value of an option of real numbers. */
  public double real(Option option) {
    return (Double) value(option);
  }

  /** The value of an option of words. */
  public String word(Option option) {
    return (String) value(option);
  }

  /** Whether {@link Option#VARIANT} asks for our variant, and not for the paper's. */
  public boolean tuned() {
    return word(Option.VARIANT).equals("tuned");
  }

  /** The id that an option names, or {@link Vertex#NONE} if it is left out or not yet resolved. */
  public int vertex(Option option) {
    int[] named = vertices(option);
    return named.length == 0 ? Vertex.NONE : named[0];
  }

  /** The ids that an option names, ascending; none if it is left out or not yet resolved. */
  public int[] vertices(Option option) {
    return ids.getOrDefault(option.name(), new int[0]).clone();
  }

  private Serializable value(Option option) {
    Serializable value = values.get(option.name());
    if (value == null) {
      throw new IllegalStateException("--" + option.name() + " has no value");
    }
    return value;
  }
}
