package io.lightnet.internal.output;

import io.lightnet.BadInputException;
import java.io.IOException;
import org.apache.spark.api.java.JavaRDD;

/** One GraphML document: a node for every vertex, with its name as the id, and then the edges. */
final class Graphml {
  private static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <key id="weight" for="edge" attr.name="weight" attr.type="double"/>
      <graph edgedefault="%s">
      """;

  private Graphml() {}

  static void write(Draft draft, JavaRDD<NamedPart> parts, boolean directed) throws IOException {
    try (TextSink document = draft.create("edges/graph.graphml")) {
      document.line().append(HEAD.formatted(directed ? "directed" : "undirected"));
      draft.append(document, parts, Graphml::printNodes);
      draft.append(document, parts, Graphml::printEdges);
      document.line().append("</graph>\n</graphml>\n");
    }
  }

  private static void printNodes(NamedPart part, TextSink text) {
    for (int id = part.subgraph().first(); id < part.subgraph().end(); id++) {
      escape(text.line().append("<node id=\""), part.names().name(id)).append("\"/>\n");
    }
  }

  private static void printEdges(NamedPart part, TextSink text) {
    part.subgraph()
        .forEachRow(
            (u, v, weight) -> {
              StringBuilder line = text.line();
              escape(line.append("<edge source=\""), part.names().name(u));
              escape(line.append("\" target=\""), part.names().name(v));
              TextSink.appendReal(line.append("\"><data key=\"weight\">"), weight);
              line.append("</data></edge>\n");
            });
  }

  private static StringBuilder escape(StringBuilder line, String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      switch (c) {
        case '&' -> line.append("&amp;");
        case '<' -> line.append("&lt;");
        case '>' -> line.append("&gt;");
        case '"' -> line.append("&quot;");
        case '\t', '\n', '\r' -> line.append("&#").append((int) c).append(';');
        default -> {
          if (c < ' ' || c >= '\uFFFE') {
            throw new BadInputException(
                "XML cannot hold the character U+%04X in the name '%s'; use another --output-format"
                    .formatted((int) c, name.replace(c, '?')));
          }
          line.append(c);
        }
      }
    }
    return line;
  }
}
