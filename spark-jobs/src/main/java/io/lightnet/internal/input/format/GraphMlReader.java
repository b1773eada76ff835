package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** GraphML, streamed through the JDK's parser with no DTD and no entities. Nesting is flattened. */
record GraphMlReader(Weights weights, @Nullable String columns) implements GraphReader {

  @Override
  public void read(Split split, Configuration hadoop, EdgeBuffer out) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try (XmlText text = XmlText.open(split.file, hadoop, out.log())) {
      try {
        new Document(factory.createXMLStreamReader(text), text, out).read();
      } catch (XMLStreamException e) {
        if (e.getNestedException() instanceof IOException cause) {
          throw cause;
        }
        long line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
        String detail = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
        throw new Malformed(
            line + text.linesSkipped(),
            "the XML is damaged or cut short: " + detail.lines().findFirst().orElse(""));
      } catch (MissingResourceException e) {
        // The JDK lacks the text of its own complaint about a DTD.
        throw new Malformed("the XML has a damaged DOCTYPE");
      }
    }
  }

  /**
   * A descent through one document. Each method reads to the end of the element it is called on.
   */
  private final class Document {
    private final XMLStreamReader xml;
    private final XmlText text;
    private final EdgeBuffer out;
    private final Map<String, String> nameOfKey = new HashMap<>();
    private final Set<String> edgeAttributes = new LinkedHashSet<>();
    private final Map<String, String> edgeDefaults = new HashMap<>();
    private @Nullable String weightName;
    private int depth;

    Document(XMLStreamReader xml, XmlText text, EdgeBuffer out) {
      this.xml = xml;
      this.text = text;
      this.out = out;
    }

    void read() throws XMLStreamException {
      if (!nextChild() || !tag().equals("graphml")) {
        throw new Malformed("this is XML, but not GraphML");
      }
      boolean hasGraph = false;
      while (nextChild()) {
        if (tag().equals("key")) {
          if (hasGraph) {
            throw new Malformed("a key stands after the graph; GraphML has keys first");
          }
          readKey();
        } else if (tag().equals("graph")) {
          if (hasGraph) {
            throw new Malformed("the file has a second graph; save each in a file of its own");
          }
          hasGraph = true;
          weightName = EdgeColumns.weightAttribute(List.copyOf(edgeAttributes), columns, weights);
          readGraph();
        } else {
          skip(null);
        }
      }
      while (xml.hasNext()) {
        next();
      }
      if (!hasGraph) {
        throw Malformed.file("the file has no graph element");
      }
    }

    private void readKey() throws XMLStreamException {
      String id = required("id");
      String name = attribute("attr.name", id);
      boolean ofEdges = attribute("for", "all").matches("(?i)edge|all");
      nameOfKey.put(id, name);
      if (ofEdges) {
        edgeAttributes.add(name);
      }
      while (nextChild()) {
        if (tag().equals("default") && ofEdges) {
          edgeDefaults.put(name, content());
        } else {
          skip(null);
        }
      }
    }

    private void readGraph() throws XMLStreamException {
      while (nextChild()) {
        switch (tag()) {
          case "node" -> readNode();
          case "edge" -> readEdge();
          case "hyperedge" -> throw new Malformed("hyperedges are not read");
          case "locator" ->
              throw new Malformed("a locator points to another file, which is not read");
          default -> skip(null);
        }
      }
    }

    private void readNode() throws XMLStreamException {
      String id = required("id");
      out.vertex(out.key(id));
      Axes axes = new Axes();
      while (nextChild()) {
        if (tag().equals("graph")) {
          readGraph();
        } else {
          skip(axes);
        }
      }
      axes.report(id, out.log());
    }

    private void readEdge() throws XMLStreamException {
      long line = out.log().lines();
      int u = out.key(required("source"));
      int v = out.key(required("target"));
      Double weight = null;
      while (nextChild()) {
        if (tag().equals("graph")) {
          readGraph();
        } else if (tag().equals("data") && dataName().equals(weightName)) {
          weight = weights.parse(Slice.of(content().strip()));
        } else if (tag().equals("data") && isUndeclaredWeight()) {
          throw new Malformed("no key element declares the data " + Slice.quoted(dataName()));
        } else {
          skip(null);
        }
      }
      if (weight == null) {
        out.log().setLines(line);
        weight =
            weightName == null
                ? weights.unstated()
                : weights.parse(Slice.of(edgeDefaults.getOrDefault(weightName, "").strip()));
      }
      out.edge(u, v, weight);
    }

    private boolean isUndeclaredWeight() {
      return weightName == null
          && columns == null
          && !weights.ignored()
          && !edgeAttributes.contains(dataName())
          && ColumnNames.isWeight(dataName());
    }

    /** Passes over an element, but for coordinates: as data, or as yEd's Geometry. */
    private void skip(@Nullable Axes axes) throws XMLStreamException {
      int level = depth;
      String name = tag().equals("data") ? dataName() : "";
      while (depth >= level) {
        int event = next();
        if (axes != null && event == XMLStreamConstants.CHARACTERS && !xml.isWhiteSpace()) {
          axes.offer(name, Slice.of(xml.getText().strip()));
        } else if (axes != null && xml.isStartElement() && tag().equals("geometry")) {
          axes.offer("x", Slice.of(attribute("x", "")));
          axes.offer("y", Slice.of(attribute("y", "")));
        }
      }
    }

    private String content() throws XMLStreamException {
      StringBuilder content = new StringBuilder();
      int level = depth;
      while (depth >= level) {
        int event = next();
        boolean isText =
            event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
        if (isText && content.length() < Limits.NAME_LENGTH) {
          content.append(xml.getText());
        }
      }
      return content.toString();
    }

    private boolean nextChild() throws XMLStreamException {
      int event;
      do {
        event = next();
      } while (event != XMLStreamConstants.START_ELEMENT
          && event != XMLStreamConstants.END_ELEMENT
          && event != XMLStreamConstants.END_DOCUMENT);
      return event == XMLStreamConstants.START_ELEMENT;
    }

    private int next() throws XMLStreamException {
      int event = xml.next();
      text.eventEnded(xml.isStartElement());
      if (event == XMLStreamConstants.START_ELEMENT) {
        out.log().setLines(text.linesSkipped() + xml.getLocation().getLineNumber());
        if (++depth > Limits.NESTING) {
          throw new Malformed("elements are nested more than " + Limits.NESTING + " deep");
        }
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
      return event;
    }

    /** The element's name in lower case, without a prefix. */
    private String tag() {
      String name = xml.getLocalName();
      return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    }

    private String dataName() {
      String key = attribute("key", "");
      return nameOfKey.getOrDefault(key, key);
    }

    private String attribute(String name, String otherwise) {
      String value = find(name);
      return value == null ? otherwise : value;
    }

    private String required(String name) {
      String value = find(name);
      if (value == null) {
        throw new Malformed("the " + tag() + " has no attribute '" + name + "'");
      }
      return value;
    }

    private @Nullable String find(String name) {
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        if (xml.getAttributeLocalName(i).equalsIgnoreCase(name)) {
          return xml.getAttributeValue(i);
        }
      }
      return null;
    }
  }
}
