package io.lightnet.internal.generate;

import io.lightnet.BadInputException;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.graph.IdRanges;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The families of {@code lightnet generate}. Vertices are the numbers 0 to n - 1, and the edges
 * depend on n, the degree and the seed alone.
 */
public enum Family {
  /** Random points in the unit square, joined within the radius that gives the average degree. */
  GEOMETRIC("geometric", 16, EuclideanGraphs::geometric),
  /** Every pair joined with the same probability; weights uniform in (0, 1]. */
  RANDOM("random", 16, RandomGraphs::uniform, "uniform", "uniform-random"),
  /** A square grid with unit weights, filled row by row. */
  GRID("grid", 4, Family::grid),
  /** Chung and Lu's model with exponent 2.5; weights uniform in (0, 1]. */
  POWER_LAW("power-law", 16, RandomGraphs::powerLaw, "powerlaw"),
  /** Random points in the unit square, with every pair joined. */
  COMPLETE("complete", 0, EuclideanGraphs::complete, "complete-euclidean", "euclidean"),
  /** A path 0, 1, ..., n - 2 of unit edges, under a hub n - 1 whose edges weigh n. */
  FAN("fan", 4, Fans::plain),
  /** A fan whose path has gaps: see {@link Fans#gapped}. */
  GAPPED_FAN("gapped-fan", 4, Fans::gapped),
  /** A fan whose gaps lie between stars: see {@link Fans#decoys}. */
  DECOY_FAN("decoy-fan", 4, Fans::decoys),
  /** The same with stars that outgrow a hopset's lists: see {@link Fans#stars}. */
  STAR_FAN("star-fan", 4, Fans::stars),
  /** Long paths under a shallow tree: see {@link LowerBoundGraph}. */
  LOWER_BOUND("lower-bound", 4, LowerBoundGraph::emit),
  /** A ring of near neighbours, a tenth of whose unit edges are moved to random pairs. */
  SMALL_WORLD("small-world", 16, RandomGraphs::smallWorld),
  /** Near points in a hyperbolic disk, with unit weights: see {@link HyperbolicGraph}. */
  HYPERBOLIC("hyperbolic", 16, HyperbolicGraph::emit),
  /** Random edges between the two halves of the vertices; weights uniform in (0, 1]. */
  BIPARTITE("bipartite", 16, RandomGraphs::bipartite);

  private final String label;
  private final double defaultDegree;

  @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method.
  private final Generator generator;

  @SuppressWarnings("ImmutableEnumChecker") // List.of.
  private final List<String> aliases;

  Family(String label, double defaultDegree, Generator generator, String... aliases) {
    this.label = label;
    this.defaultDegree = defaultDegree;
    this.generator = generator;
    this.aliases = List.of(aliases);
  }

  /** Looks a family up, or says which there are. */
  public static Family named(String name) {
    for (Family family : values()) {
      if (family.label.equals(name) || family.aliases.contains(name)) {
        return family;
      }
    }
    String known = Arrays.stream(values()).map(Family::label).collect(Collectors.joining(", "));
    throw new BadInputException("there is no family '" + name + "'; the families are " + known);
  }

  /** The name on the command line. */
  public String label() {
    return label;
  }

  /** The average degree if none is given; the grid, the fans and the like have no choice. */
  public double defaultDegree() {
    return defaultDegree;
  }

  /** About how many edges a graph has. */
  public double expectedEdges(int vertices, double degree) {
    double pairs = vertices * (vertices - 1.0) / 2;
    return switch (this) {
      case COMPLETE -> pairs;
      case GEOMETRIC, RANDOM, POWER_LAW, SMALL_WORLD, HYPERBOLIC ->
          Math.min(pairs, vertices * degree / 2);
      case BIPARTITE -> vertices * Math.min(vertices / 2.0, degree) / 2;
      case GRID, FAN, GAPPED_FAN, DECOY_FAN, STAR_FAN, LOWER_BOUND ->
          Math.min(pairs, 2.0 * vertices);
    };
  }

  /** About how much memory generating takes for each vertex. */
  public int bytesPerVertex() {
    return switch (this) {
      case GEOMETRIC, COMPLETE, HYPERBOLIC -> 3 * Double.BYTES;
      case POWER_LAW -> Double.BYTES;
      case RANDOM,
          GRID,
          FAN,
          GAPPED_FAN,
          DECOY_FAN,
          STAR_FAN,
          LOWER_BOUND,
          SMALL_WORLD,
          BIPARTITE ->
          0;
    };
  }

  /** Emits one part's edges. Over all parts each edge comes once, and in the same order. */
  public void generate(
      int vertices,
      double degree,
      long seed,
      IdRanges ranges,
      int part,
      GraphPart.EdgeConsumer out) {
    long key = Hashing.mix(Hashing.mix(0, seed), label.hashCode());
    generator.emit(
        new EdgeRange(vertices, degree, key, ranges.first(part), ranges.first(part + 1)), out);
  }

  /** Generates a whole graph in memory. */
  public GraphPart graph(int vertices, double degree, long seed) {
    EdgeList edges = new EdgeList();
    generate(vertices, degree, seed, new IdRanges(vertices, 1), 0, edges);
    return edges.toGraph(vertices);
  }

  private static void grid(EdgeRange request, GraphPart.EdgeConsumer out) {
    int n = request.vertices();
    int side = (int) Math.ceil(Math.sqrt(n));
    for (int u = request.first(); u < request.end(); u++) {
      if ((u + 1) % side != 0 && u + 1 < n) {
        out.accept(u, u + 1, 1);
      }
      if (u < n - side) {
        out.accept(u, u + side, 1);
      }
    }
  }

  @FunctionalInterface
  private interface Generator {
    void emit(EdgeRange request, GraphPart.EdgeConsumer out);
  }
}
