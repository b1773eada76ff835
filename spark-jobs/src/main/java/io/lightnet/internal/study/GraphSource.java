package io.lightnet.internal.study;

import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.input.InputFlags;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.output.GeneratedSize;
import io.lightnet.internal.report.Json;
import java.util.ArrayList;
import java.util.List;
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

  /** The arguments of {@code generate}; the degree is null where the study leaves it out. */
  record Generated(Family family, int vertices, @Nullable Double degree, long seed)
      implements Origin {
    GeneratedSize size() {
      return new GeneratedSize(family, vertices, degree != null ? degree : family.defaultDegree());
    }

    void emit(GraphPart.EdgeConsumer edges) {
      family.generate(vertices, size().degree(), seed, new IdRanges(vertices, 1), 0, edges);
    }

    String degreeLabel() {
      return degree == null ? "" : "degree=" + Table.text(Json.scalar(degree));
    }
  }

  /** What tells this graph from others of its name. */
  String instance() {
    return origin instanceof Generated made
        ? label("n=" + made.vertices(), made.degreeLabel(), "seed=" + made.seed())
        : label(((Stored) origin).label());
  }

  /** The name of the graphs that differ from this one only in size and seed. */
  String family() {
    return label(name, origin instanceof Generated made ? made.degreeLabel() : "");
  }

  GraphSource withUnitWeights(boolean unit) {
    return new GraphSource(name, origin, flags, unit);
  }

  /** How to read the graph from a path. */
  InputOptions options(String path) {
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
