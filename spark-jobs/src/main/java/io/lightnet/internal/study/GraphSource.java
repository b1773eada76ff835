package io.lightnet.internal.study;

import io.lightnet.internal.generate.Family;
import io.lightnet.internal.generate.Weighting;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.input.InputFlags;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.output.GeneratedSize;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * One graph of a study.
 *
 * @param name the name of its entry, which may multiply out to several graphs
 * @param flags the options of the reader, as on the command line, but for {@code --unweighted}
 */
public record GraphSource(String name, Origin origin, List<String> flags, boolean unweighted) {
  /** Where the edges come from. */
  sealed interface Origin {}

  /**
   * A Hadoop path.
   *
   * @param label tells it from the other files of its entry; empty if there are none
   */
  record Stored(String path, String label) implements Origin {}

  /**
   * The arguments of {@code generate}; the degree and the weights are null where the study leaves
   * them out.
   */
  record Generated(
      Family family, int vertices, @Nullable Double degree, @Nullable Weighting weights, long seed)
      implements Origin {
    GeneratedSize size() {
      return new GeneratedSize(
          family, vertices, degree != null ? degree : family.defaultDegree(), weights);
    }

    void emit(GraphPart.EdgeConsumer edges) {
      size().emit(seed, edges);
    }
  }

  /** What tells this graph from others of its name. */
  String instance() {
    return origin instanceof Generated made
        ? label(Case.words(traits(0)), "seed=" + made.seed())
        : label(((Stored) origin).label());
  }

  /** The name of the graphs that differ from this one only in size and seed. */
  String family() {
    return group(0).without(GraphGroup.SIZE).label();
  }

  /**
   * The graphs that are instances of the same thing as this one.
   *
   * @param vertices the number that loading it found
   */
  GraphGroup group(long vertices) {
    return new GraphGroup(name, traits(vertices), unweighted);
  }

  /** What a study may sweep. Of a list of files, those with as many vertices count as alike. */
  private Map<String, Serializable> traits(long vertices) {
    Map<String, Serializable> traits = new LinkedHashMap<>();
    if (origin instanceof Generated made) {
      traits.put(GraphGroup.SIZE, made.vertices());
      if (made.degree() != null) {
        traits.put("degree", made.degree());
      }
      if (made.weights() != null) {
        traits.put("weights", made.weights().label());
      }
    } else if (!((Stored) origin).label().isEmpty()) {
      traits.put(GraphGroup.SIZE, vertices);
    }
    return traits;
  }

  GraphSource withUnitWeights(boolean unit) {
    return new GraphSource(name, origin, flags, unit);
  }

  /** How to read the graph from a path. */
  InputOptions options(String path) {
    return options(path, flags, unweighted);
  }

  static InputOptions options(String path, List<String> flags, boolean unweighted) {
    List<String> all = new ArrayList<>(flags);
    if (unweighted) {
      all.add("--unweighted");
    }
    return CommandLine.populateCommand(new InputFlags(), all.toArray(String[]::new)).options(path);
  }

  private String label(String... parts) {
    return Stream.concat(Stream.of(parts), Stream.of(unweighted ? "unweighted" : ""))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
