package io.lightnet.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * A connected graph to write and read back.
 *
 * @param points the vertices' places, if the graph is their complete Euclidean one
 */
record RandomGraph(List<String> names, List<Edge> edges, boolean weighted, double[][] points) {
  record Edge(int u, int v, double weight) {}

  private static final List<String> SYLLABLES =
      List.of("ka", "lo", "mi", "ne", "ru", "so", "ti", "va");

  /** A graph of a size, with such names and weights as a layout can hold. */
  static RandomGraph of(Random random, int size, TextLayout layout) {
    int naming = layout.firstName >= 0 ? layout.firstName : random.nextInt(5);
    List<String> names = IntStream.range(0, size).mapToObj(i -> name(i, naming)).toList();
    if (layout.holds == TextLayout.Holds.POINTS) {
      double[][] points = new double[size][];
      int dimensions = 2 + random.nextInt(2);
      double scale = random.nextBoolean() ? 1 : 900;
      Arrays.setAll(points, i -> random.doubles(dimensions, 0, scale).toArray());
      List<Edge> all = new ArrayList<>();
      for (int v = 0; v < size; v++) {
        for (int u = 0; u < v; u++) {
          all.add(new Edge(u, v, MathArrays.distance(points[u], points[v])));
        }
      }
      return new RandomGraph(names, all, true, points);
    }
    boolean weighted =
        layout.holds == TextLayout.Holds.WEIGHTS
            || (layout.holds == TextLayout.Holds.EITHER && random.nextBoolean());
    int most = List.of(0, 9, 1000).get(random.nextInt(3));
    double density = random.nextDouble() * Math.min(0.8, 12.0 / size);
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    List<Edge> edges = new ArrayList<>();
    for (int v = 1; v < size; v++) {
      int parent = random.nextInt(v);
      for (int u = 0; u < v; u++) {
        if (u == parent || random.nextDouble() < density) {
          double weight =
              !weighted
                  ? 1
                  : most == 0 ? (1 + random.nextInt(4000)) / 100.0 : 1 + random.nextInt(most);
          edges.add(new Edge(order.get(u), order.get(v), weight));
        }
      }
    }
    if (random.nextBoolean()) {
      Collections.shuffle(edges, random);
    } else {
      edges.replaceAll(e -> new Edge(Math.min(e.u, e.v), Math.max(e.u, e.v), e.weight));
      edges.sort(Comparator.comparingInt(Edge::u).thenComparingInt(Edge::v));
    }
    return new RandomGraph(names, edges, weighted, null);
  }

  Map<String, Double> weights() {
    return edges.stream()
        .collect(Collectors.toMap(e -> Read.pair(names.get(e.u), names.get(e.v)), Edge::weight));
  }

  /** The weight as a program would print it: with a point if any weight needs one. */
  String weight(Edge edge) {
    return edges.stream().limit(20).allMatch(e -> e.weight == (int) e.weight)
            && edge.weight == (int) edge.weight
        ? "" + (int) edge.weight
        : "" + edge.weight;
  }

  List<String> row(Edge edge) {
    List<String> row = new ArrayList<>(List.of(names.get(edge.u), names.get(edge.v)));
    if (weighted) {
      row.add(weight(edge));
    }
    return row;
  }

  private static String name(int i, int naming) {
    return switch (naming) {
      case 0, 1 -> "" + (i + naming);
      case 2 -> "" + (1000 + 37 * i + i * i % 31);
      case 3 -> "n" + i;
      default ->
          StringUtils.capitalize(
              SYLLABLES.get(i % 8) + SYLLABLES.get(i / 8 % 8) + SYLLABLES.get(i / 64 % 8));
    };
  }
}
