package io.lightnet.benchmarks;

import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * A small graph that a seed puts together from shapes that are hard for the light spanner: one to
 * three blocks, each with weights of its own kind, and then hubs, leaves, chords or a tail.
 */
public record ComposedGraph(GraphPart graph, double stretch, String description) {
  private static final double[] STRETCHES = {1.5, 2, 3, 4.5, 7, 13.5};

  /** Draws one, with shuffled ids. */
  public static ComposedGraph draw(long seed) {
    Builder builder = new Builder(new Random(Hashing.mix(0, seed)));
    for (int blocks = builder.between(1, 3); blocks > 0; blocks--) {
      builder.addBlock();
    }
    for (int extras = builder.between(0, 3); extras > 0; extras--) {
      builder.addExtra();
    }
    double stretch = STRETCHES[builder.random.nextInt(STRETCHES.length)];
    return new ComposedGraph(builder.shuffled(), stretch, builder.description.toString());
  }

  private static final class Builder {
    private final Random random;
    private final Long2DoubleLinkedOpenHashMap edges = new Long2DoubleLinkedOpenHashMap();
    private final StringJoiner description = new StringJoiner(" + ");
    private int vertices;

    Builder(Random random) {
      this.random = random;
    }

    void addBlock() {
      int first = vertices;
      GraphPart block = shape();
      DoubleSupplier weights = weights();
      vertices += block.vertexCount();
      block.forEachEdge((u, v, own) -> join(first + u, first + v, weights.getAsDouble()));
      if (first > 0) {
        join(random.nextInt(first), first, scale());
      }
    }

    void addExtra() {
      int n = vertices;
      switch (random.nextInt(4)) {
        case 0 -> {
          int spokes = between(Math.min(n, 30), n);
          int first = random.nextInt(n - spokes + 1);
          note("hub of %d", spokes);
          DoubleSupplier weights = weights();
          vertices++;
          IntStream.range(first, first + spokes).forEach(v -> join(v, n, weights.getAsDouble()));
        }
        case 1 -> {
          int leaves = between(10, 60);
          int spacing = between(Math.max(4, n / 150), 40 + n / 150);
          note("%d leaves at every %d", leaves, spacing);
          DoubleSupplier weights = weights();
          for (int leaf = 0; leaf < n / spacing * leaves; leaf++) {
            join(leaf / leaves * spacing, vertices++, weights.getAsDouble());
          }
        }
        case 2 -> {
          int chords = between(5, 2 * n);
          note("%d chords", chords);
          DoubleSupplier weights = weights();
          for (int chord = 0; chord < chords; chord++) {
            join(random.nextInt(n), random.nextInt(n), weights.getAsDouble());
          }
        }
        default -> {
          int length = between(20, 400);
          note("tail of %d", length);
          vertices += length;
          IntStream.range(n, vertices).forEach(v -> join(v - 1, v, 1));
        }
      }
    }

    GraphPart shuffled() {
      int[] ids = IntArrays.shuffle(IntStream.range(0, vertices).toArray(), random);
      EdgeList list = new EdgeList();
      edges.forEach(
          (ends, weight) ->
              list.accept(ids[(int) (ends >> Integer.SIZE)], ids[(int) ends], weight));
      return list.toGraph(vertices);
    }

    private GraphPart shape() {
      int n = between(100, 3000);
      return switch (random.nextInt(7)) {
        case 0 -> generated(Family.GEOMETRIC, n, between(6, 40));
        case 1 -> generated(Family.RANDOM, n / 3, between(4, 60));
        case 2 -> generated(Family.POWER_LAW, n, between(4, 20));
        case 3 -> generated(Family.GRID, n, 4);
        case 4 -> generated(Family.COMPLETE, between(20, 200), 0);
        case 5 -> bipartite(between(20, 250), between(20, 250), between(10, 100));
        default -> path(n);
      };
    }

    private GraphPart generated(Family family, int n, int degree) {
      note("%s of %d, degree %d", family.label(), n, degree);
      return family.graph(n, degree, random.nextLong());
    }

    private GraphPart bipartite(int left, int right, int percent) {
      note("bipartite %d by %d, %d%%", left, right, percent);
      EdgeList list = new EdgeList();
      for (int pair = 0; pair < left * right; pair++) {
        if (random.nextInt(100) < percent) {
          list.accept(pair / right, left + pair % right, 1);
        }
      }
      return list.toGraph(left + right);
    }

    private GraphPart path(int n) {
      note("path of %d", n);
      EdgeList list = new EdgeList();
      IntStream.range(1, n).forEach(v -> list.accept(v - 1, v, 1));
      return list.toGraph(n);
    }

    private DoubleSupplier weights() {
      double scale = random.nextBoolean() ? 1 : scale();
      int kind = random.nextInt(5);
      note("%s x %s", new String[] {"1", "1", "1..5", "1 to 2", "1 to 10^4"}[kind], scale);
      return switch (kind) {
        case 0, 1 -> () -> scale;
        case 2 -> () -> scale * (1 + random.nextInt(5));
        case 3 -> () -> scale * (1 + random.nextDouble());
        default -> () -> scale * Math.pow(1e4, random.nextDouble());
      };
    }

    private double scale() {
      return between(1, 300_000) / 10.0;
    }

    /** A whole number whose logarithm is uniform. */
    private int between(int least, int most) {
      return (int) ((least + 1) * Math.pow((most + 2.0) / (least + 1), random.nextDouble())) - 1;
    }

    private void join(int u, int v, double weight) {
      if (u != v) {
        edges.putIfAbsent((long) Math.min(u, v) << Integer.SIZE | Math.max(u, v), weight);
      }
    }

    private void note(String format, Object... values) {
      description.add(String.format(Locale.ROOT, format, values));
    }
  }
}
