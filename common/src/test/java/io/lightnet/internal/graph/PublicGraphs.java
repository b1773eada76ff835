package io.lightnet.internal.graph;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * Public graphs, read in the plainest way. A test that asks for one is skipped where it is absent.
 */
public final class PublicGraphs {
  private static final Path ROOT = Path.of(System.getProperty("lightnet.root", "."));

  private PublicGraphs() {}

  /** The roads of Delaware; the file's vertex i is id i - 1. */
  public static GraphPart delaware() {
    return taggedEdges("DE.gr.gz", "a", 49_109);
  }

  public static GraphPart world666() {
    return taggedEdges("world666.stp.gz", "E", 666);
  }

  /** The complete graph with TSPLIB's rounded distances. */
  public static GraphPart pr1002() {
    List<String[]> points =
        lines("pr1002.tsp").stream().filter(line -> line[0].matches("\\d+")).toList();
    double[] xs = points.stream().mapToDouble(point -> Double.parseDouble(point[1])).toArray();
    double[] ys = points.stream().mapToDouble(point -> Double.parseDouble(point[2])).toArray();
    EdgeList edges = new EdgeList();
    for (int u = 0; u < xs.length; u++) {
      for (int v = 0; v < u; v++) {
        edges.accept(u, v, Math.round(Math.hypot(xs[u] - xs[v], ys[u] - ys[v])));
      }
    }
    return edges.toGraph(xs.length);
  }

  /** One of SNAP's edge lists, whose names are the ids. */
  public static GraphPart unweighted(String name) {
    EdgeList edges = new EdgeList();
    int last = 0;
    for (String[] line : lines(name)) {
      if (!line[0].startsWith("#")) {
        int u = Integer.parseInt(line[0]);
        int v = Integer.parseInt(line[1]);
        edges.accept(u, v, 1);
        last = Math.max(last, Math.max(u, v));
      }
    }
    return edges.toGraph(last + 1);
  }

  /** A file's lines, split at white space. */
  public static List<String[]> lines(String name) {
    String text = new String(content(name), StandardCharsets.ISO_8859_1);
    return text.lines().map(line -> line.strip().split("\\s+")).toList();
  }

  /** Where a file lies: in the folder that LIGHTNET_GRAPHS names, relative to the checkout. */
  public static Path file(String name) {
    String folder = System.getenv().getOrDefault("LIGHTNET_GRAPHS", "../shared/graphs");
    Path file = ROOT.resolve(folder).resolve(name).normalize();
    assumeTrue(Files.exists(file), file + " is absent; see data/README.md");
    return file;
  }

  /** The rows of data/public-graphs.tsv, by the names of its columns. */
  public static List<Map<String, String>> listed() throws IOException {
    List<String[]> rows =
        Files.readAllLines(ROOT.resolve("data/public-graphs.tsv")).stream()
            .map(line -> line.split("\t"))
            .toList();
    String[] header = rows.get(0);
    return rows.stream()
        .skip(1)
        .map(
            row ->
                IntStream.range(0, header.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> header[i], i -> row[i])))
        .toList();
  }

  /** Those with figures, which need no option to be read. */
  public static Stream<Map<String, String>> measured() throws IOException {
    return listed().stream().filter(row -> !row.get("edges").equals("-"));
  }

  static byte[] content(String name) {
    try (InputStream raw = Files.newInputStream(file(name));
        InputStream in = name.endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return in.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static GraphPart taggedEdges(String name, String tag, int n) {
    EdgeList edges = new EdgeList();
    for (String[] line : lines(name)) {
      if (line[0].equals(tag)) {
        edges.accept(
            Integer.parseInt(line[1]) - 1,
            Integer.parseInt(line[2]) - 1,
            Double.parseDouble(line[3]));
      }
    }
    return edges.toGraph(n);
  }
}
