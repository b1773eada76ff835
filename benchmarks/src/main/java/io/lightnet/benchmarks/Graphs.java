package io.lightnet.benchmarks;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the inputs, each once, as edge lists whose vertices are renamed at random. */
record Graphs(Bench bench) {
  private static final int DEGREE = 16;

  Path generated(String family, int vertices) throws IOException, InterruptedException {
    return generated(family, vertices, DEGREE);
  }

  Path generated(String family, int vertices, int degree) throws IOException, InterruptedException {
    Path file = bench.file(family + "-" + vertices + (degree == DEGREE ? "" : "-" + degree));
    if (!Files.exists(file)) {
      Path ordered = bench.file("ordered");
      String options = "generate " + family + " --vertices " + vertices + " --degree " + degree;
      bench.launch(options, "--output", ordered.toString());
      rename(List.of(ordered), vertices, Integer::parseInt, file);
      Files.delete(ordered);
    }
    return file;
  }

  /** A copy without comments, with each edge's two names and weight put into a pattern. */
  Path plain(Path graph, String row) throws IOException {
    Path file = bench.file(graph.getFileName() + "-plain");
    try (Stream<String> lines = Files.lines(graph)) {
      Stream<String> rows =
          lines
              .filter(line -> !line.startsWith("#"))
              .map(line -> row.formatted((Object[]) line.split("\t", 3)));
      Files.write(file, rows.toList());
    }
    return file;
  }

  /** Two hubs that are joined to all other vertices. */
  Path twoHubs(int vertices) throws IOException {
    Path ordered = bench.file("ordered");
    Files.write(
        ordered,
        IntStream.range(4, 2 * vertices)
            .mapToObj(end -> end % 2 + "\t" + end / 2 + "\t1")
            .toList());
    Path file = bench.file("two-hubs-" + vertices);
    rename(List.of(ordered), vertices, Integer::parseInt, file);
    Files.delete(ordered);
    return file;
  }

  /**
   * {@code bipartite-spanner} on the edges of a graph, with each vertex split in two: one half for
   * the edges that name it first, and one for the others.
   */
  Task bipartiteTask(Path graph, String options) throws IOException {
    Path file = bench.file(graph.getFileName() + "-bipartite");
    IntSet side = new IntOpenHashSet();
    try (Stream<String> lines = Files.lines(graph);
        Writer out = Files.newBufferedWriter(file)) {
      for (String line : lines.filter(one -> !one.startsWith("#")).toList()) {
        String[] fields = line.split("\t", 3);
        int even = 2 * Integer.parseInt(fields[0]);
        side.add(even);
        out.write(even + "\t" + (2 * Integer.parseInt(fields[1]) + 1) + "\t" + fields[2] + "\n");
      }
    }
    Path names =
        Files.write(bench.file("side"), side.intStream().mapToObj(Integer::toString).toList());
    return new Task(file, "bipartite-spanner --side " + names + options);
  }

  /** A path of a thousand vertices among isolated ones. */
  Path mostlyIsolated(int vertices) throws IOException {
    Stream<String> path = IntStream.range(1, 1000).mapToObj(v -> (v - 1) + "\t" + v + "\t1");
    return Files.write(
        bench.file("isolated-" + vertices),
        Stream.concat(Stream.of("# lightnet vertices " + vertices), path).toList());
  }

  /** Takes files in any format that lightnet reads. Vertices without edges are left out. */
  List<Path> given(List<Path> sources) throws IOException, InterruptedException {
    List<Path> files = new ArrayList<>();
    for (Path source : sources) {
      Path file = bench.file(source.getFileName() + ".tsv");
      if (!Files.exists(file)) {
        // With k = 1 every edge is kept.
        Runs.Run all = bench.run(new Task(source, "baswana-sen --k 1"), bench.file("all"));
        if (!all.report().at("/result/edges").equals(all.report().at("/graph/edges"))) {
          throw new IllegalStateException("the copy of " + source + " lacks edges");
        }
        Map<String, Integer> numbers = new HashMap<>();
        rename(
            edgeFiles(all.output().resolve("edges")),
            all.report().at("/graph/vertices").asInt(),
            name -> numbers.computeIfAbsent(name, fresh -> numbers.size()),
            file);
      }
      files.add(file);
    }
    return files;
  }

  /** Reads the weight of each edge, by its ends, from a file or a result's folder of edges. */
  static Map<Long, Double> edgesIn(Path path) throws IOException {
    Map<Long, Double> edges = new HashMap<>();
    for (Path file : Files.isDirectory(path) ? edgeFiles(path) : List.of(path)) {
      for (String line : Files.readAllLines(file)) {
        if (line.startsWith("#")) {
          continue;
        }
        String[] fields = line.split("\t", 3);
        long u = Long.parseLong(fields[0]);
        long v = Long.parseLong(fields[1]);
        edges.put(Math.min(u, v) << Integer.SIZE | Math.max(u, v), Double.valueOf(fields[2]));
      }
    }
    return edges;
  }

  private static List<Path> edgeFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".tsv")).sorted().toList();
    }
  }

  private static void rename(List<Path> from, int vertices, ToIntFunction<String> number, Path to)
      throws IOException {
    int[] names = IntArrays.shuffle(IntStream.range(0, vertices).toArray(), new Random(1));
    try (Writer out = Files.newBufferedWriter(to)) {
      for (Path file : from) {
        try (BufferedReader in = Files.newBufferedReader(file)) {
          for (String line = in.readLine(); line != null; line = in.readLine()) {
            String[] fields = line.split("\t", 3);
            if (line.startsWith("#")) {
              out.write(line + "\n");
            } else {
              out.write(names[number.applyAsInt(fields[0])] + "\t");
              out.write(names[number.applyAsInt(fields[1])] + "\t" + fields[2] + "\n");
            }
          }
        }
      }
    }
  }
}
