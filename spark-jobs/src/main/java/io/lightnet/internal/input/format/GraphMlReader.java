package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.AttributedEdges;
import io.lightnet.internal.input.reader.Axes;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** GraphML. Nested graphs are flattened. */
public record GraphMlReader(Weights weights, @Nullable String columns) implements GraphReader {
  @Override
  public void read(Split split, Configuration hadoop, EdgeBuffer out) throws IOException {
    AttributedEdges edges = new AttributedEdges(weights, columns, out);
    XmlCursor.walk(
        split.file, hadoop, out.log(), "GraphML", xml -> new Document(xml, edges, out).read());
    edges.finish();
  }

  /**
   * A descent through one document. Each method reads to the end of the element it is called on.
   */
  private static final class Document {
    private final XmlCursor xml;
    private final AttributedEdges edges;
    private final EdgeBuffer out;

    // Some programs declare a key for nodes and use it on edges, or give one id to two keys.
    private final Map<String, String> anyKeys = new HashMap<>();
    private final Map<String, String> edgeKeys = new HashMap<>();

    Document(XmlCursor xml, AttributedEdges edges, EdgeBuffer out) {
      this.xml = xml;
      this.edges = edges;
      this.out = out;
    }

    void read() throws XMLStreamException {
      boolean hasGraph = false;
      while (xml.nextChild()) {
        if (xml.tag().equals("key")) {
          if (hasGraph) {
            throw new Malformed("a key stands after the graph; GraphML has keys first");
          }
          readKey();
        } else if (xml.tag().equals("graph")) {
          if (hasGraph) {
            throw new Malformed("the file has a second graph; save each in a file of its own");
          }
          hasGraph = true;
          readGraph();
        } else {
          xml.skip();
        }
      }
      if (!hasGraph) {
        throw Malformed.file("the file has no graph element");
      }
    }

    private void readKey() throws XMLStreamException {
      String id = xml.required("id");
      // The only text in yEd's graphics is the label.
      String name = xml.attribute("attr.name", xml.find("yfiles.type") == null ? id : "label");
      String domain = xml.attribute("for", "all");
      String standard = xml.childContent("default");
      anyKeys.put(id, name);
      if (domain.matches("(?i)edge|all")) {
        edgeKeys.put(id, name);
        edges.declare(name, standard);
      }
    }

    private void readGraph() throws XMLStreamException {
      boolean directed = !xml.attribute("edgedefault", "").equalsIgnoreCase("undirected");
      while (xml.nextChild()) {
        switch (xml.tag()) {
          case "node" -> readNode();
          case "edge" -> readEdge(directed);
          case "hyperedge" -> throw new Malformed("hyperedges are not read");
          case "locator" ->
              throw new Malformed("a locator points to another file, which is not read");
          default -> xml.skip();
        }
      }
    }

    private void readNode() throws XMLStreamException {
      String id = xml.required("id");
      out.vertex(out.key(id));
      Axes axes = new Axes();
      while (xml.nextChild()) {
        if (xml.tag().equals("graph")) {
          readGraph();
        } else {
          String key = xml.attribute("key", "");
          String content = xml.content(() -> offerGeometry(axes));
          axes.offer(anyKeys.getOrDefault(key, key), Slice.of(content.strip()));
        }
      }
      axes.report(id, out.log());
    }

    private void offerGeometry(Axes axes) {
      if (xml.tag().equals("geometry")) {
        xml.offerPosition(axes);
      }
    }

    private void readEdge(boolean directedByDefault) throws XMLStreamException {
      String stated = xml.find("directed");
      boolean directed = stated == null ? directedByDefault : stated.matches("(?i)true|1");
      long line = xml.line();
      int u = out.key(xml.required("source"));
      int v = out.key(xml.required("target"));
      // The format has no weight="2" on the element, but people write it.
      Map<String, String> values = xml.attributes();
      values
          .keySet()
          .removeIf(
              name -> name.startsWith("source") || name.startsWith("target") || name.equals("id"));
      while (xml.nextChild()) {
        if (xml.tag().equals("graph")) {
          readGraph();
        } else if (xml.tag().equals("data")) {
          String key = xml.attribute("key", "");
          values.put(
              edgeKeys.getOrDefault(key, anyKeys.getOrDefault(key, key)), xml.content(() -> {}));
        } else {
          xml.skip();
        }
      }
      edges.add(u, v, directed, values, line);
    }
  }
}
