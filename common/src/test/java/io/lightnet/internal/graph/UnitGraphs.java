package io.lightnet.internal.graph;

import io.lightnet.internal.generate.Family;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;

/** Unweighted graphs that are hard for additive spanners, and plain BFS as their oracle. */
public final class UnitGraphs {
  /** The hops to a vertex that a search did not reach. */
  public static final int FAR = Integer.MAX_VALUE;

  private UnitGraphs() {}

  public static GraphPart random(int n, double degree, long seed) {
    return TestGraphs.unitWeights(Family.RANDOM.graph(n, degree, seed));
  }

  public static GraphPart geometric(int n, double degree, long seed) {
    return TestGraphs.unitWeights(Family.GEOMETRIC.graph(n, degree, seed));
  }

  /** Cliques in a row, joined by paths with the given number of inner vertices. */
  public static GraphPart chainOfCliques(int cliques, int size, int between) {
    EdgeList edges = new EdgeList();
    int n = cliques * (size + between) - between;
    for (int v = 1; v < n; v++) {
      int place = v % (size + between);
      for (int u = place > 0 && place < size ? v - place : v - 1; u < v; u++) {
        edges.accept(u, v, 1);
      }
    }
    return edges.toGraph(n);
  }

  /** Random blocks of random sizes and densities, loosely joined, under shuffled ids. */
  public static GraphPart uneven(int vertices, long seed) {
    Random random = new Random(seed);
    List<Integer> ids = new ArrayList<>(IntStream.range(0, vertices).boxed().toList());
    Collections.shuffle(ids, random);
    EdgeList edges = new EdgeList();
    for (int first = 0, end; first < vertices; first = end) {
      end = Math.min(vertices, first + 2 + random.nextInt(1 + vertices / (1 + random.nextInt(8))));
      double density = Math.min(1, Math.pow(60, random.nextDouble()) / (end - first));
      for (int u = first; u < end; u++) {
        for (int v = first; v < u; v++) {
          if (random.nextDouble() < density) {
            edges.accept(ids.get(u), ids.get(v), 1);
          }
        }
        if (random.nextInt(10) == 0) {
          edges.accept(ids.get(u), random.nextInt(vertices), 1);
        }
      }
    }
    return edges.toGraph(vertices);
  }

  /** A seeded graph of up to 400 vertices: uneven, geometric, a chain, or several side by side. */
  public static GraphPart varied(int seed) {
    int n = 30 + seed * 37 % 370;
    return switch (seed % 4) {
      case 0 -> uneven(n, seed);
      case 1 -> geometric(n, 5 + seed % 11, seed);
      case 2 -> band(n, 2 + seed % 7, seed);
      default -> TestGraphs.disjoint(band(n / 2, 5, seed), random(n / 2, 3, seed));
    };
  }

  /** A row of vertices, each joined to a few of those up to some places before it. */
  public static GraphPart band(int n, int width, long seed) {
    Random random = new Random(seed);
    EdgeList edges = new EdgeList();
    for (int v = 1; v < n; v++) {
      for (int draw = random.nextInt(4); draw >= 0; draw--) {
        edges.accept(v, Math.max(0, v - 1 - random.nextInt(width)), 1);
      }
    }
    return edges.toGraph(n);
  }

  /** The least beta with which all distances d grow to at most stretch d + beta. */
  public static double surplus(GraphPart graph, GraphPart spanner, double stretch) {
    double worst = 0;
    for (int u = 0; u < graph.vertexCount(); u++) {
      int[] before = hops(graph, u, FAR);
      int[] after = hops(spanner, u, FAR);
      for (int v = 0; v < u; v++) {
        worst = before[v] == FAR ? worst : Math.max(worst, after[v] - stretch * before[v]);
      }
    }
    return worst;
  }

  /** A breadth-first tree from the vertex of largest degree, and then id, in each component. */
  public static GraphPart hubForest(GraphPart graph) {
    int n = graph.vertexCount();
    Comparator<Integer> byDegree = Comparator.comparing(v -> graph.endArc(v) - graph.firstArc(v));
    boolean[] reached = new boolean[n];
    EdgeList forest = new EdgeList();
    Queue<Integer> queue = new ArrayDeque<>();
    for (int hub :
        IntStream.range(0, n).boxed().sorted(byDegree.thenComparing(v -> v).reversed()).toList()) {
      reached[hub] = true;
      for (queue.add(hub); !queue.isEmpty(); ) {
        int u = queue.remove();
        for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
          int v = graph.neighbours()[arc];
          if (!reached[v]) {
            reached[v] = true;
            forest.accept(u, v, 1);
            queue.add(v);
          }
        }
      }
    }
    return forest.toGraph(n);
  }

  /** Reads a public list of edges or Matrix Market pattern. */
  public static GraphPart read(String name) {
    Map<String, Integer> ids = new HashMap<>();
    EdgeList edges = new EdgeList();
    for (String[] ends : PublicGraphs.lines(name)) {
      // A pattern's line of sizes has three fields.
      if (ends.length == 2 && !ends[0].startsWith("#") && !ends[0].startsWith("%")) {
        int u = ids.computeIfAbsent(ends[0], unused -> ids.size());
        edges.accept(u, ids.computeIfAbsent(ends[1], unused -> ids.size()), 1);
      }
    }
    return edges.toGraph(ids.size());
  }

  /** The hops from a source to each vertex, as far as a limit. */
  public static int[] hops(GraphPart graph, int source, int limit) {
    int[] hops = new int[graph.vertexCount()];
    Arrays.fill(hops, FAR);
    hops[source] = 0;
    Queue<Integer> queue = new ArrayDeque<>(List.of(source));
    while (!queue.isEmpty() && hops[queue.element()] < limit) {
      int u = queue.remove();
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        int v = graph.neighbours()[arc];
        if (hops[v] == FAR) {
          hops[v] = hops[u] + 1;
          queue.add(v);
        }
      }
    }
    return hops;
  }
}
