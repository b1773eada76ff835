package io.lightnet.internal.graph;

import io.lightnet.internal.generate.Family;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Graphs for tests, and their conversion for JGraphT. */
public final class TestGraphs {
  private TestGraphs() {}

  /** A graph on n vertices from triples of u, v and weight. */
  public static GraphPart of(int n, double... triples) {
    EdgeList edges = new EdgeList();
    for (int i = 0; i < triples.length; i += 3) {
      edges.accept((int) triples[i], (int) triples[i + 1], triples[i + 2]);
    }
    return edges.toGraph(n);
  }

  /** The same edges with weights from a supplier. */
  public static GraphPart reweigh(GraphPart graph, DoubleSupplier weights) {
    EdgeList edges = new EdgeList();
    graph.forEachEdge((u, v, weight) -> edges.accept(u, v, weights.getAsDouble()));
    return edges.toGraph(graph.vertexCount());
  }

  public static GraphPart unitWeights(GraphPart graph) {
    return reweigh(graph, () -> 1);
  }

  /** The graphs side by side, on consecutive ids. */
  public static GraphPart disjoint(GraphPart... graphs) {
    EdgeList edges = new EdgeList();
    int n = 0;
    for (GraphPart graph : graphs) {
      int base = n;
      graph.forEachEdge((u, v, weight) -> edges.accept(base + u, base + v, weight));
      n += graph.vertexCount();
    }
    return edges.toGraph(n);
  }

  /** The graph without one edge. */
  public static GraphPart without(GraphPart graph, int a, int b) {
    EdgeList edges = new EdgeList();
    graph.forEachEdge(
        (u, v, weight) -> {
          if (u != Math.min(a, b) || v != Math.max(a, b)) {
            edges.accept(u, v, weight);
          }
        });
    return edges.toGraph(graph.vertexCount());
  }

  /** The shapes and weights that every construction must get right, by name. */
  public static Map<String, GraphPart> zoo() {
    Random random = new Random(5);
    Map<String, GraphPart> zoo = new LinkedHashMap<>();
    zoo.put("no vertex", of(0));
    zoo.put("one vertex", of(1));
    zoo.put("no edges", of(5));
    zoo.put("one edge", of(2, 0, 1, 2.5));
    zoo.put("geometric", Family.GEOMETRIC.graph(200, 24, 1));
    zoo.put("dense random", Family.RANDOM.graph(100, 40, 2));
    zoo.put("power law", Family.POWER_LAW.graph(150, 10, 3));
    zoo.put("complete", Family.COMPLETE.graph(50, 0, 4));
    zoo.put("grid", Family.GRID.graph(140, 0, 5));
    zoo.put("fan", Family.FAN.graph(120, 0, 6));
    zoo.put("equal weights", reweigh(Family.RANDOM.graph(80, 30, 7), () -> 7));
    zoo.put("all weights zero", reweigh(Family.RANDOM.graph(40, 8, 8), () -> 0));
    zoo.put("ties and zeros", reweigh(Family.RANDOM.graph(90, 6, 9), () -> random.nextInt(5)));
    zoo.put(
        "weights over 24 orders",
        reweigh(
            Family.RANDOM.graph(70, 12, 10), () -> Math.pow(10, 24 * random.nextDouble() - 12)));
    zoo.put(
        "many components",
        disjoint(
            Family.COMPLETE.graph(20, 0, 11),
            of(3),
            Family.FAN.graph(25, 0, 12),
            Family.RANDOM.graph(80, 1.2, 13),
            reweigh(Family.COMPLETE.graph(6, 0, 14), () -> 0)));
    return zoo;
  }

  /** A graph with its vertices renamed at random. */
  public static GraphPart shuffled(GraphPart graph, long seed) {
    int[] names = IntArrays.shuffle(IntStream.range(0, graph.size()).toArray(), new Random(seed));
    EdgeList edges = new EdgeList();
    graph.forEachEdge((u, v, weight) -> edges.accept(names[u], names[v], weight));
    return edges.toGraph(graph.size());
  }

  public static int edgeCount(GraphPart graph) {
    return graph.arcCount() / 2;
  }

  public static double weight(GraphPart graph) {
    return Arrays.stream(graph.weights()).sum() / 2;
  }

  /** The edges as text, for comparisons with a readable failure. */
  public static List<String> edges(GraphPart graph) {
    List<String> edges = new ArrayList<>();
    graph.forEachEdge((u, v, weight) -> edges.add(u + " " + v + " " + weight));
    return edges;
  }

  public static Graph<Integer, DefaultWeightedEdge> toJgrapht(GraphPart graph) {
    Graph<Integer, DefaultWeightedEdge> copy = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, graph.vertexCount()).forEach(copy::addVertex);
    graph.forEachEdge((u, v, weight) -> copy.setEdgeWeight(copy.addEdge(u, v), weight));
    return copy;
  }
}
