package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.AttributedEdges;
import io.lightnet.internal.input.reader.Axes;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Malformed;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** Gephi's GEXF, in any version. Nested nodes are flattened, and all times are taken together. */
public record GexfReader(Weights weights, @Nullable String columns) implements GraphReader {
  @Override
  public void read(Split split, Configuration hadoop, EdgeBuffer out) throws IOException {
    AttributedEdges edges = new AttributedEdges(weights, columns, out).whereWeightDefaultsToOne();
    NodeLabels labels = new NodeLabels(columns);
    XmlCursor.walk(
        split.file, hadoop, out.log(), "GEXF", xml -> new Document(xml, edges, labels, out).read());
    edges.finish();
  }

  /**
   * A descent through one document. Each method reads to the end of the element it is called on.
   */
  private static final class Document {
    private final XmlCursor xml;
    private final AttributedEdges edges;
    private final NodeLabels labels;
    private final EdgeBuffer out;
    private final Map<String, String> titles = new HashMap<>();
    private String defaultType = "";

    Document(XmlCursor xml, AttributedEdges edges, NodeLabels labels, EdgeBuffer out) {
      this.xml = xml;
      this.edges = edges;
      this.labels = labels;
      this.out = out;
    }

    void read() throws XMLStreamException {
      int graphs = 0;
      while (xml.nextChild()) {
        if (!xml.tag().equals("graph")) {
          xml.skip();
        } else if (++graphs > 1) {
          throw new Malformed("the file has a second graph; save each in a file of its own");
        } else {
          defaultType = xml.attribute("defaultedgetype", "undirected");
          readChildren(new Axes());
        }
      }
      if (graphs == 0) {
        throw Malformed.file("the file has no graph element");
      }
    }

    private void readChildren(Axes axes) throws XMLStreamException {
      while (xml.nextChild()) {
        switch (xml.tag()) {
          case "nodes", "edges" -> readChildren(axes);
          case "node" -> readNode();
          case "edge" -> readEdge();
          case "attributes" -> readAttributes();
          case "position" -> {
            xml.offerPosition(axes);
            xml.skip();
          }
          default -> xml.skip();
        }
      }
    }

    private void readAttributes() throws XMLStreamException {
      boolean ofEdges = xml.attribute("class", "").equalsIgnoreCase("edge");
      while (xml.nextChild()) {
        String id = xml.attribute("id", "");
        String title = xml.attribute("title", id);
        String standard = xml.childContent("default");
        if (ofEdges) {
          titles.put(id, title.equalsIgnoreCase("weight") ? "weight" : title);
          edges.declare(titles.getOrDefault(id, id), standard);
        }
      }
    }

    private void readNode() throws XMLStreamException {
      String id = xml.required("id");
      labels.add(id, xml.attribute("label", id));
      String name = labels.nameOf(id);
      out.vertex(out.key(name));
      Axes axes = new Axes();
      readChildren(axes);
      axes.report(name, out.log());
    }

    private void readEdge() throws XMLStreamException {
      long line = xml.line();
      int u = out.key(labels.nameOf(xml.required("source")));
      int v = out.key(labels.nameOf(xml.required("target")));
      boolean directed = xml.attribute("type", defaultType).equalsIgnoreCase("directed");
      Map<String, String> values = xml.attributes();
      values.keySet().retainAll(Set.of("weight", "label"));
      Set<String> seen = new HashSet<>();
      xml.content(
          () -> {
            if (xml.tag().equals("attvalue")) {
              String id = xml.attribute("for", xml.attribute("id", ""));
              if (!seen.add(id)) {
                out.log().note("Where an attribute changes over time, its last value was read.");
              }
              values.put(titles.getOrDefault(id, id), xml.attribute("value", ""));
            }
          });
      edges.add(u, v, directed, values, line);
    }
  }
}
