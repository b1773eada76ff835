package io.lightnet.internal.input;

import static io.lightnet.internal.input.WideTable.pick;

import io.lightnet.internal.input.RandomGraph.Edge;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.nio.BaseExporter;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.GraphExporter;
import org.jgrapht.nio.dimacs.DIMACSExporter;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.gexf.GEXFExporter;
import org.jgrapht.nio.gml.GmlExporter;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.json.JSONExporter;

/** The ways to write a graph as text. Where JGraphT has an exporter, it does the writing. */
enum TextLayout {
  PLAIN(Holds.EITHER, (g, r) -> table(r, null, edgeRows(g))),
  HEADED(Holds.EITHER, (g, r) -> table(r, header(g, r), edgeRows(g))),
  COMMENTED(Holds.EITHER, (g, r) -> "# " + table(r, header(g, r), edgeRows(g))),
  PANDAS(
      Holds.WEIGHTS,
      (g, r) ->
          join(
              ",",
              List.of("0", "1", "2"),
              rows(g, (i, e) -> List.of(g.row(e).get(0), g.row(e).get(1), "" + e.weight())))),
  PANDAS_INDEX(
      Holds.EITHER,
      (g, r) ->
          join(
              ",",
              with(
                  "",
                  r.nextBoolean()
                      ? header(g, r)
                      : List.of("0", "1", "2").subList(0, g.weighted() ? 3 : 2)),
              rows(g, (i, e) -> with("" + i, g.row(e))))),
  R_TABLE(
      Holds.EITHER,
      (g, r) ->
          table(
              r,
              header(g, r).stream().map(name -> '"' + name + '"').toList(),
              rows(g, (i, e) -> with("\"" + (i + 1) + '"', g.row(e))))),
  FLOAT_NAMES(
      "g.txt",
      1,
      Holds.WEIGHTS,
      (g, r) ->
          table(
              r,
              header(g, r),
              rows(g, (i, e) -> List.of(g.row(e).get(0), g.row(e).get(1) + ".0", g.weight(e))))),
  COUNTED(
      "g.txt",
      1,
      Holds.EITHER,
      (g, r) ->
          g.names().size()
              + (r.nextBoolean() ? " " : "\n")
              + g.edges().size()
              + "\n"
              + join(" ", null, edgeRows(g))),
  COUNTED_FROM_ZERO(
      "g.txt",
      0,
      Holds.EITHER,
      (g, r) -> table(r, List.of("" + g.names().size(), "" + g.edges().size()), edgeRows(g))),
  ID_FIRST(
      Holds.WEIGHTS,
      (g, r) ->
          table(
              r,
              r.nextBoolean() ? null : with("id", header(g, r)),
              rows(g, (i, e) -> with("" + i, g.row(e))))),
  TIME_FIRST(
      Holds.EITHER,
      (g, r) -> table(r, null, rows(g, (i, e) -> with("" + (1_300_000_000 + 20 * i), g.row(e))))),
  TIME_LAST(
      Holds.NO_WEIGHTS,
      (g, r) ->
          (r.nextBoolean() ? "# " : "")
              + table(
                  r,
                  List.of("src", "dst", pick(r, "time", "timestamp")),
                  rows(
                      g,
                      (i, e) ->
                          List.of(
                              g.row(e).get(0),
                              g.row(e).get(1),
                              "" + (1_300_000_000 + r.nextInt(99_999)))))),
  WIDE_HEADED(Holds.EITHER, (g, r) -> WideTable.write(g, r, true)),
  WIDE(Holds.EITHER, (g, r) -> WideTable.write(g, r, false)),
  DICTIONARY(Holds.WEIGHTS, TextLayout::dictionaries),
  MATRIX("g.txt", 0, Holds.EITHER, (g, r) -> table(r, null, matrix(g, false))),
  LABELLED_MATRIX(
      Holds.EITHER,
      (g, r) ->
          join(pick(r, ",", ";", "\t"), with(pick(r, "", "node"), g.names()), matrix(g, true))),
  LISTS(Holds.NO_WEIGHTS, (g, r) -> table(r, null, lists(g, r.nextBoolean()))),
  HEADED_LISTS(
      Holds.NO_WEIGHTS,
      (g, r) ->
          lines(
              lists(g, true),
              row -> row.get(0) + ": " + String.join(", ", row.subList(1, row.size())))),
  POINTS(
      "g.txt",
      0,
      Holds.POINTS,
      (g, r) -> table(r, r.nextBoolean() ? null : axes(g), points(g, false))),
  NAMED_POINTS(
      "g.txt",
      -1,
      Holds.POINTS,
      (g, r) -> table(r, r.nextBoolean() ? null : with("id", axes(g)), points(g, true))),
  SIF(
      "g.sif",
      -1,
      Holds.NO_WEIGHTS,
      (g, r) ->
          join(
              pick(r, " ", "\t"),
              null,
              rows(g, (i, e) -> List.of(g.row(e).get(0), "pp", g.row(e).get(1))))),
  PAJEK(
      Holds.EITHER,
      (g, r) ->
          "*Vertices "
              + g.names().size()
              + "\n"
              + lines(g.names(), name -> g.names().indexOf(name) + 1 + " \"" + name + '"')
              + "*Edges\n"
              + numbered(g, "%s %s %s")),
  TNTP(
      "g.txt",
      1,
      Holds.WEIGHTS,
      (g, r) ->
          sized(g, "<NUMBER OF NODES> %s\n<NUMBER OF LINKS> %s\n<END OF METADATA>\n")
              + numbered(g, "\t%s\t%s\t900\t%s\t;")),
  MATRIX_MARKET(
      "g.txt",
      1,
      Holds.WEIGHTS,
      (g, r) ->
          sized(g, "%%%%MatrixMarket matrix coordinate real general\n%1$s %1$s %2$s\n")
              + numbered(g, "%s %s %s")),
  STEINLIB(
      "g.txt",
      1,
      Holds.WEIGHTS,
      (g, r) ->
          sized(g, "SECTION Graph\nNodes %s\nEdges %s\n") + numbered(g, "E %s %s %s") + "END\n"),
  METIS(
      "g.graph",
      1,
      Holds.NO_WEIGHTS,
      (g, r) ->
          sized(g, "%s %s\n")
              + lines(lists(g, true), row -> String.join(" ", row.subList(1, row.size())))),
  TSPLIB(
      "g.txt",
      1,
      Holds.NO_WEIGHTS,
      (g, r) ->
          sized(g, "DIMENSION: %s\nEDGE_DATA_FORMAT: EDGE_LIST\nEDGE_DATA_SECTION\n")
              + numbered(g, "%s %s")
              + "-1\n"),
  DIMACS("g.txt", 1, Holds.NO_WEIGHTS, (g, r) -> export(g, new DIMACSExporter<>())),
  DOT(Holds.EITHER, (g, r) -> export(g, new DOTExporter<>())),
  JSON(Holds.EITHER, (g, r) -> export(g, new JSONExporter<>())),
  GML(
      "g.txt",
      1,
      Holds.EITHER,
      (g, r) -> {
        GmlExporter<String, DefaultWeightedEdge> exporter = new GmlExporter<>();
        exporter.setParameter(GmlExporter.Parameter.EXPORT_EDGE_WEIGHTS, g.weighted());
        return export(g, exporter);
      }),
  GRAPHML(
      Holds.EITHER,
      (g, r) -> {
        GraphMLExporter<String, DefaultWeightedEdge> exporter = new GraphMLExporter<>();
        exporter.setExportEdgeWeights(g.weighted());
        return export(g, exporter);
      }),
  GEXF(
      Holds.EITHER,
      (g, r) -> {
        GEXFExporter<String, DefaultWeightedEdge> exporter = new GEXFExporter<>();
        exporter.setParameter(GEXFExporter.Parameter.EXPORT_EDGE_WEIGHTS, g.weighted());
        exporter.setParameter(GEXFExporter.Parameter.EXPORT_META, false);
        return export(g, exporter);
      });

  enum Holds {
    WEIGHTS,
    NO_WEIGHTS,
    EITHER,
    POINTS
  }

  private static final List<String> HEADERS =
      List.of(
          "source target weight",
          "From To Cost",
          "u v w",
          "node1 node2 score",
          "protein_a protein_b affinity",
          "Von Nach Strecke",
          "V1 V2 V3",
          "i j d",
          "origen destino kilómetros",
          "User Friend Strength",
          "parent child branch");

  final String file;

  /** The number that vertices must count up from, or -1 if they may have any names. */
  final int firstName;

  final Holds holds;
  private final BiFunction<RandomGraph, Random, String> writer;

  TextLayout(Holds holds, BiFunction<RandomGraph, Random, String> writer) {
    this("g.txt", -1, holds, writer);
  }

  TextLayout(
      String file, int firstName, Holds holds, BiFunction<RandomGraph, Random, String> writer) {
    this.file = file;
    this.firstName = firstName;
    this.holds = holds;
    this.writer = writer;
  }

  String write(RandomGraph graph, Random random) {
    return writer.apply(graph, random);
  }

  boolean isWide() {
    return this == WIDE || this == WIDE_HEADED;
  }

  /** In a few rows without a header, nothing tells a code from an end. */
  int leastVertices() {
    return this == WIDE ? 12 : isWide() ? 4 : 3;
  }

  private static List<String> header(RandomGraph graph, Random random) {
    return List.of(HEADERS.get(random.nextInt(HEADERS.size())).split(" "))
        .subList(0, graph.weighted() ? 3 : 2);
  }

  private static String dictionaries(RandomGraph graph, Random random) {
    String key = pick(random, "weight", "length", "minutes");
    return lines(
        graph.edges(),
        e ->
            "%s %s {'name': 'x', '%s': %s}"
                .formatted(graph.row(e).get(0), graph.row(e).get(1), key, graph.weight(e)));
  }

  private static List<List<String>> matrix(RandomGraph graph, boolean labelled) {
    int size = graph.names().size();
    List<List<String>> rows =
        Stream.<List<String>>generate(() -> new ArrayList<>(Collections.nCopies(size, "0")))
            .limit(size)
            .toList();
    for (Edge edge : graph.edges()) {
      rows.get(edge.u()).set(edge.v(), graph.weight(edge));
      rows.get(edge.v()).set(edge.u(), graph.weight(edge));
    }
    return IntStream.range(0, size)
        .mapToObj(i -> labelled ? with(graph.names().get(i), rows.get(i)) : rows.get(i))
        .toList();
  }

  private static List<List<String>> lists(RandomGraph graph, boolean bothWays) {
    List<List<String>> rows =
        graph.names().stream().<List<String>>map(name -> new ArrayList<>(List.of(name))).toList();
    for (Edge edge : graph.edges()) {
      rows.get(edge.u()).add(graph.names().get(edge.v()));
      if (bothWays) {
        rows.get(edge.v()).add(graph.names().get(edge.u()));
      }
    }
    return rows;
  }

  private static List<String> axes(RandomGraph graph) {
    return List.of("x", "y", "z").subList(0, graph.points()[0].length);
  }

  private static List<List<String>> points(RandomGraph graph, boolean named) {
    return IntStream.range(0, graph.names().size())
        .mapToObj(
            i -> {
              List<String> row =
                  Arrays.stream(graph.points()[i]).mapToObj(Double::toString).toList();
              return named ? with(graph.names().get(i), row) : row;
            })
        .toList();
  }

  private static <
          X extends
              BaseExporter<String, DefaultWeightedEdge>
                  & GraphExporter<String, DefaultWeightedEdge>>
      String export(RandomGraph graph, X exporter) {
    Graph<String, DefaultWeightedEdge> copy = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    graph.names().forEach(copy::addVertex);
    graph
        .edges()
        .forEach(
            e ->
                copy.setEdgeWeight(
                    copy.addEdge(graph.row(e).get(0), graph.row(e).get(1)), e.weight()));
    exporter.setVertexIdProvider(name -> name);
    if (graph.weighted() && (exporter instanceof DOTExporter || exporter instanceof JSONExporter)) {
      exporter.setEdgeAttributeProvider(
          e -> Map.of("weight", DefaultAttribute.createAttribute(copy.getEdgeWeight(e))));
    }
    StringWriter text = new StringWriter();
    exporter.exportGraph(copy, text);
    return text.toString();
  }

  private static String sized(RandomGraph graph, String pattern) {
    return pattern.formatted(graph.names().size(), graph.edges().size());
  }

  private static String numbered(RandomGraph graph, String pattern) {
    return lines(graph.edges(), e -> pattern.formatted(e.u() + 1, e.v() + 1, graph.weight(e)));
  }

  private static List<List<String>> edgeRows(RandomGraph graph) {
    return rows(graph, (i, edge) -> graph.row(edge));
  }

  private static List<List<String>> rows(
      RandomGraph graph, BiFunction<Integer, Edge, List<String>> row) {
    return IntStream.range(0, graph.edges().size())
        .mapToObj(i -> row.apply(i, graph.edges().get(i)))
        .toList();
  }

  private static String table(Random random, List<String> header, List<List<String>> rows) {
    return join(pick(random, " ", "\t", ",", ";"), header, rows);
  }

  private static String join(String delimiter, List<String> header, List<List<String>> rows) {
    return (header == null ? "" : String.join(delimiter, header) + "\n")
        + lines(rows, row -> String.join(delimiter, row));
  }

  private static <T> String lines(List<T> items, Function<T, String> line) {
    return items.stream().map(item -> line.apply(item) + "\n").collect(Collectors.joining());
  }

  private static List<String> with(String first, List<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
