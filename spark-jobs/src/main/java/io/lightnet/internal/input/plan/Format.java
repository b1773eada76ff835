package io.lightnet.internal.input.plan;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.format.DimacsReader;
import io.lightnet.internal.input.format.DotReader;
import io.lightnet.internal.input.format.GexfReader;
import io.lightnet.internal.input.format.GmlReader;
import io.lightnet.internal.input.format.GraphMlReader;
import io.lightnet.internal.input.format.MatrixMarketReader;
import io.lightnet.internal.input.format.MetisReader;
import io.lightnet.internal.input.format.NodeLinkReader;
import io.lightnet.internal.input.format.PajekReader;
import io.lightnet.internal.input.format.ParquetReader;
import io.lightnet.internal.input.format.SifReader;
import io.lightnet.internal.input.format.SteinLibReader;
import io.lightnet.internal.input.format.TntpReader;
import io.lightnet.internal.input.format.TsplibReader;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.Source;
import io.lightnet.internal.input.table.Shape;
import io.lightnet.internal.input.table.TableDetector;
import io.lightnet.internal.input.text.InputFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The formats, each with its name for --format, then other names and the endings of its files. */
enum Format {
  EDGE_LIST("edgelist", "edge-list", "edges", "snap", "konect", "ldbc"),
  CSV("csv"),
  TSV("tsv"),
  MATRIX("matrix", "adjacency-matrix"),
  DISTANCES("distances", "distance-matrix"),
  TWO_MODE("two-mode", "biadjacency"),
  ADJACENCY_LIST("adjlist", "adjacency-list"),
  POINTS("points"),
  DIMACS("dimacs", "gr", "col", "clq"),
  MATRIX_MARKET("mtx", "matrix-market", "matrixmarket", "mm"),
  METIS("metis", "graph", "mgraph", "chaco"),
  STEINLIB("stp", "steinlib"),
  TSPLIB("tsplib", "tsp", "atsp", "vrp", "hcp"),
  GRAPHML("graphml"),
  GML("gml"),
  GEXF("gexf"),
  PAJEK("pajek", "paj"),
  DOT("dot", "gv", "graphviz"),
  JSON("json", "node-link", "cyjs"),
  TNTP("tntp"),
  SIF("sif"),
  PARQUET("parquet");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> names;

  Format(String... names) {
    this.names = List.of(names);
  }

  /** The format that --format names. */
  static Format named(String name) {
    String known = Arrays.stream(values()).map(Format::label).collect(Collectors.joining(", "));
    return find(name)
        .orElseThrow(() -> new BadInputException("--format " + name + " is not one of " + known));
  }

  /** The format that a file's ending suggests. Matrices and points have no ending of their own. */
  static Optional<Format> ofEnding(String file) {
    String name = InputFile.plainName(file);
    return name.contains(".")
        ? find(name.substring(name.lastIndexOf('.') + 1))
            .filter(format -> !List.of(MATRIX, DISTANCES, TWO_MODE, POINTS).contains(format))
        : Optional.empty();
  }

  /** Whether a file's ending is used for graphs alone. */
  static boolean isGraphFile(String file) {
    return InputFile.plainName(file).endsWith(".net")
        || ofEnding(file)
            .filter(format -> !List.of(CSV, TSV, JSON, PARQUET).contains(format))
            .isPresent();
  }

  String label() {
    return names.get(0);
  }

  /** Reads the header of a file in this format. */
  GraphReader open(Source source) throws IOException {
    source.describe(Description.of(label()));
    String columns = source.options.columns();
    return switch (this) {
      case EDGE_LIST, CSV, TSV ->
          TableDetector.open(
              source,
              label(),
              this == EDGE_LIST && source.options.format() != null ? Shape.EDGES : null);
      case MATRIX -> TableDetector.open(source, label(), Shape.MATRIX);
      case DISTANCES -> TableDetector.open(source, label(), Shape.DISTANCES);
      case TWO_MODE -> TableDetector.open(source, label(), Shape.TWO_MODE);
      case ADJACENCY_LIST -> TableDetector.open(source, label(), Shape.LISTS);
      case POINTS -> TableDetector.open(source, label(), Shape.POINTS);
      case DIMACS -> source.parseHeader(DimacsReader::open);
      case MATRIX_MARKET -> source.parseHeader((l, w) -> MatrixMarketReader.open(l, w, null));
      case METIS -> source.parseHeader(MetisReader::open);
      case STEINLIB -> new SteinLibReader(source.weights);
      case TSPLIB -> source.parseHeader(TsplibReader::open);
      case GRAPHML -> new GraphMlReader(source.weights, columns);
      case GML -> new GmlReader(source.weights, columns);
      case GEXF -> new GexfReader(source.weights, columns);
      case PAJEK -> new PajekReader(source.weights);
      case DOT -> new DotReader(source.weights, columns);
      case JSON -> new NodeLinkReader(source.weights, columns);
      case TNTP -> source.parseHeader((lines, weights) -> TntpReader.open(lines, source));
      case SIF -> SifReader.open(source);
      case PARQUET -> ParquetReader.open(source, columns);
    };
  }

  private static Optional<Format> find(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> format.names.contains(lower)).findFirst();
  }
}
