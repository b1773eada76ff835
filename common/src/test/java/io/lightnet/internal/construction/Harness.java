package io.lightnet.internal.construction;

import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.catalogue.Entry;
import io.lightnet.internal.construction.deterministic.Shapes;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.option.OptionDefinition;
import io.lightnet.internal.option.OptionValues;
import io.lightnet.internal.verify.Checks;
import io.lightnet.internal.verify.Finding;
import io.lightnet.internal.verify.Verifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows that every engine and every shared test runs. A new construction adds its own. */
public final class Harness {
  public static final List<Row> ROWS =
      List.of(
          // Elkin, Filtser and Neiman
          row("mst"),
          row("euler-tour"),
          row("euler-tour --root 0"),
          row("shortest-paths --root 0"),
          row("shortest-paths --root 3 --paths hopset"),
          row("slt"),
          row("slt --root 0 --variant paper"),
          row("slt --root 0 --epsilon 0.1 --paths hopset"),
          row("slt --lightness 1.1"),
          row("slt --lightness 1.1 --variant paper --paths hopset"),
          row("slt --root 0 --variant paper --paths multilevel"),
          row("net --radius 0.2"),
          row("net --radius 70 --paths multilevel"),
          row("net --radius 70 --delta 0.1 --paths hopset"),
          row("doubling-spanner"),
          row("doubling-spanner --epsilon 0.1 --paths hopset"),
          row("doubling-spanner --variant paper --epsilon 0.9 --paths hopset"),
          row("mst-estimate"),
          row("baswana-sen --k 1"),
          row("baswana-sen --k 2"),
          row("baswana-sen --k 4"),
          row("elkin-neiman --k 2"),
          row("elkin-neiman --k 4"),
          row("light-spanner --variant paper"),
          row("light-spanner --variant paper --k 1 --epsilon 0.9"),
          row("light-spanner --variant paper --k 5 --epsilon 0.1"),
          row("light-spanner --variant paper --lowest-bucket clusters"),
          row("light-spanner"),
          row("light-spanner --k 1 --epsilon 0.1"),
          row("light-spanner --k 5"),
          row("light-spanner --stretch 2"),
          row("light-spanner --effort high"),
          // Censor-Hillel, Paz and Ravid
          row("weighted-bfs --sources 0,7,8,31,64"),
          row("weighted-bfs --sources even --max-hops 3 --nearest 4"),
          row("additive-6"),
          row("additive-6 --variant paper"),
          // Grossman and Parter
          row("three-spanner --ids small"),
          row("three-spanner --ids arbitrary"),
          row("three-spanner --ids arbitrary --id-bits 62"),
          row("bipartite-spanner --side even --k 2").on(Shapes::evenToOdd),
          row("bipartite-spanner --side even --k 6").on(Shapes::evenToOdd),
          row("deterministic-spanner"),
          row("deterministic-spanner --k 4"),
          row("deterministic-spanner --variant paper --method naive --k 3"),
          row("deterministic-spanner --variant paper --method superclusters --k 3"),
          row("deterministic-spanner --variant paper --method superclusters --k 4"),
          row("deterministic-spanner --variant paper --method superclusters --k 4 --id-bits 20"),
          row("deterministic-spanner --epsilon 0.9"),
          // Elkin and Matar
          row("ruling-set"),
          row("ruling-set --separation 5 --levels 64"),
          row("near-additive"),
          row("near-additive --variant paper"),
          row("near-additive --variant paper --epsilon 0.9 --kappa 3 --rho 0.45"),
          // The baseline for rounds
          row("collect --stretch 3"));

  private static final Catalogue CATALOGUE = Catalogue.ofClassPath();

  private Harness() {}

  /** A row from a command line, in which vertices are given by id. */
  public static Row row(String command) {
    return new Row(command, graph -> graph);
  }

  /** Checks a result as the job does, in the given number of shares. */
  public static Finding verify(
      CongestConstruction construction, GraphPart graph, InProcess.Finished run, int shares) {
    Verifier verifier = construction.verifier(graph.vertexCount(), run.summary().facts());
    return verify(verifier, graph, run.result(), shares);
  }

  /** Checks all of a result with a verifier, in the given number of partitions. */
  public static Finding verify(
      Verifier verifier, GraphPart graph, ResultPart result, int partitions) {
    return Checks.of(graph, result).in(partitions).findingOf(verifier);
  }

  /**
   * A construction with its options.
   *
   * @param command the name and options; ids in vertex options are taken modulo n
   * @param reshape makes a graph fit the construction, beyond giving it unit weights
   */
  public record Row(String command, UnaryOperator<GraphPart> reshape) {
    /** The same row with more options. */
    public Row with(String options) {
      return new Row(command + " " + options, reshape);
    }

    public Row on(UnaryOperator<GraphPart> fitting) {
      return new Row(command, fitting);
    }

    public String name() {
      return command.split(" ")[0];
    }

    /** Whether the row can run on a graph: one without vertices has none to name. */
    public boolean fits(GraphPart graph) {
      return graph.vertexCount() > 0
          || entry().options().stream()
              .noneMatch(
                  o ->
                      o.domain() instanceof OptionDefinition.Vertices
                          && typed().containsKey(o.name()));
    }

    /** The graph as this row's construction accepts it. */
    public GraphPart prepare(GraphPart graph) {
      GraphPart shaped = reshape.apply(graph);
      return create(shaped).needsUnitWeights() ? TestGraphs.unitWeights(shaped) : shaped;
    }

    public CongestConstruction create(GraphPart graph) {
      OptionValues arguments = entry().parse(typed());
      return (CongestConstruction)
          entry().create(arguments.resolve((option, text) -> ids(text, graph.vertexCount())));
    }

    /** Runs on one thread. */
    public InProcess.Finished run(GraphPart graph, long seed) {
      return InProcess.run(graph, create(graph), seed);
    }

    @Override
    public String toString() {
      return command;
    }

    private Entry entry() {
      return CATALOGUE.find(name()).orElseThrow();
    }

    private Map<String, String> typed() {
      String[] words = command.split(" ");
      Map<String, String> typed = new LinkedHashMap<>();
      for (int i = 1; i < words.length; i += 2) {
        typed.put(words[i].substring(2), words[i + 1]);
      }
      return typed;
    }

    /** Reads ids separated by commas, or "even" for every second vertex. */
    private static int[] ids(String text, int n) {
      return text.equals("even")
          ? IntStream.range(0, n).filter(id -> id % 2 == 0).toArray()
          : Stream.of(text.split(",")).mapToInt(id -> Integer.parseInt(id) % n).toArray();
    }
  }
}
