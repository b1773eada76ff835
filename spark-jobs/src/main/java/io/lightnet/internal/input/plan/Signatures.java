package io.lightnet.internal.input.plan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.lightnet.internal.input.format.DotReader;
import io.lightnet.internal.input.format.MetisReader;
import io.lightnet.internal.input.reader.Source;
import io.lightnet.internal.input.text.Head;
import io.lightnet.internal.input.text.Malformed;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a file's format by a signature in its content, then by its name, then by its lines. */
final class Signatures {
  private static final int PROBE = 1 << 14;
  private static final String PARQUET = "PAR1\u0015";
  private static final String LEAD = "(?:\u00ef\u00bb\u00bf)?\\s*+";
  private static final Pattern XML =
      Pattern.compile("(?i)" + LEAD + "<(\\?xml|!--|!doctype|(\\w+:)?(graphml|gexf)[\\s>])");
  private static final Pattern XML_ROOT = Pattern.compile("(?i)<(?:\\w+:)?(graphml|gexf)[\\s>/]");
  private static final Pattern JSON =
      Pattern.compile(LEAD + "(\\[\\s*+)?\\{\\s*+\"[^\"\\n]*+\"\\s*+:");
  private static final Pattern BANNER = Pattern.compile("(?im)^.{0,3}\\s*+%\\s*+MatrixMarket\\s");
  private static final Pattern STP = Pattern.compile("(?i)33d32945\\s|section\\s+(comment|graph)$");
  private static final Pattern PAJEK = Pattern.compile("(?i)\\*(vertices\\s+\\d|network(\\s|$))");
  private static final Pattern TNTP =
      Pattern.compile("(?i)<(number of \\w+|first thru node|end of metadata)>");
  private static final Pattern PROBLEM = Pattern.compile("(?i)p\\s+[a-z]{2,}\\s+\\d+\\s+\\d+$");
  private static final Pattern ARC = Pattern.compile("(?i)a\\s+\\d+\\s+\\d+\\s+\\S+$");
  private static final Pattern COMMENT = Pattern.compile("(?i)c(\\s|$)");
  private static final Pattern DIMENSION = Pattern.compile("(?i)dimension\\s*:\\s*\\d+$");
  private static final Pattern GML_GRAPH =
      Pattern.compile("(?i)(\\w++\\s++(\"[^\"]*+\"|[\\d.]++)\\s++){0,9}graph\\s*\\[");

  /**
   * Formats that are not read, by how their first lines begin. Read as a table, they give nonsense.
   */
  private static final Map<String, Pattern> FOREIGN =
      Map.of(
          "GDF", Pattern.compile("(?i)nodedef>"),
          "UCINET's DL", Pattern.compile("(?is)dl[\\s,]+(n[rcm]?\\s*=|(.*\\n)?data\\s*:)"),
          "LEDA", Pattern.compile("(?im)leda\\.graph$"));

  private static final Pattern NESTED = Pattern.compile("[\\[{]\\s*([\\[\"{]|$)");

  private Signatures() {}

  /** Whether a file begins as Parquet does. */
  static boolean isParquet(Source source) throws IOException {
    return start(source).startsWith(PARQUET);
  }

  private static String start(Source source) throws IOException {
    try (InputStream in = source.file.open(source.hadoop, 0)) {
      return new String(in.readNBytes(PROBE), ISO_8859_1);
    }
  }

  static Format detect(Source source) throws IOException {
    String start = start(source);
    Optional<Format> byName = Format.ofEnding(source.file.plainName());
    if (start.startsWith(PARQUET)) {
      return Format.PARQUET;
    }
    if (XML.matcher(start).lookingAt()) {
      Matcher root = XML_ROOT.matcher(start);
      return root.find()
          ? Format.named(root.group(1))
          : byName.filter(Format.GEXF::equals).orElse(Format.GRAPHML);
    }
    if (JSON.matcher(start).lookingAt()) {
      return Format.JSON;
    }
    if (start.indexOf('%') >= 0 && BANNER.matcher(start).find()) {
      return Format.MATRIX_MARKET;
    }
    if (start.indexOf('{') >= 0 && DotReader.begins(start.getBytes(ISO_8859_1))) {
      return Format.DOT;
    }
    if (source.file.plainName().endsWith(".lgl") && start.startsWith("#")) {
      throw Malformed.file(
          "the LGL format is not read; save the graph as NCOL, which is an edge list");
    }
    if (byName.equals(Optional.of(Format.PARQUET))) {
      return Format.PARQUET;
    }
    Head head = source.head();
    Optional<Format> bySignature = ofLines(head.content());
    if (bySignature.isPresent()) {
      return bySignature.get();
    }
    String content = String.join("\n", head.content());
    FOREIGN.forEach(
        (name, begins) -> {
          if (begins.matcher(content).lookingAt()) {
            throw Malformed.file(
                "this is the format "
                    + name
                    + ", which is not supported; save the graph as an edge list or as GraphML");
          }
        });
    if (byName.isPresent() && mayBe(byName.get(), head)) {
      return byName.get();
    }
    if (!content.isEmpty() && NESTED.matcher(head.content().get(0)).lookingAt()) {
      return Format.JSON;
    }
    return MetisReader.fits(head) ? Format.METIS : Format.EDGE_LIST;
  }

  /** Edge lists have been saved under every ending. */
  private static boolean mayBe(Format format, Head head) {
    return switch (format) {
      case METIS -> head.content().isEmpty() || MetisReader.hasHeader(head);
      case JSON, DOT ->
          head.content().stream().anyMatch(line -> line.startsWith("[") || line.contains("{"));
      default -> true;
    };
  }

  private static Optional<Format> ofLines(List<String> lines) {
    String first = lines.isEmpty() ? "" : lines.get(0);
    if (STP.matcher(first).lookingAt()) {
      return Optional.of(Format.STEINLIB);
    }
    if (PAJEK.matcher(first).lookingAt()) {
      return Optional.of(Format.PAJEK);
    }
    if (count(TNTP, lines) > 0) {
      return Optional.of(Format.TNTP);
    }
    List<String> plain = lines.stream().filter(l -> !COMMENT.matcher(l).lookingAt()).toList();
    if (!plain.isEmpty()
        && (PROBLEM.matcher(plain.get(0)).lookingAt() || 2 * count(ARC, plain) > plain.size())) {
      return Optional.of(Format.DIMACS);
    }
    if (count(DIMENSION, lines) > 0) {
      return Optional.of(Format.TSPLIB);
    }
    boolean gml = GML_GRAPH.matcher(String.join("\n", lines)).lookingAt();
    return gml ? Optional.of(Format.GML) : Optional.empty();
  }

  private static long count(Pattern start, List<String> lines) {
    return lines.stream().filter(line -> start.matcher(line).lookingAt()).count();
  }
}
