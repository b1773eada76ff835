package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.SplitLog;
import io.lightnet.internal.input.reader.Axes;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** Walks an XML file's elements through the JDK's streaming parser, with no DTD and no entities. */
final class XmlCursor {
  private final XMLStreamReader xml;
  private final XmlText text;
  private final SplitLog log;
  private int depth;

  private XmlCursor(XMLStreamReader xml, XmlText text, SplitLog log) {
    this.xml = xml;
    this.text = text;
    this.log = log;
  }

  /** Lets a descent read the root element of a file, which must have a certain name. */
  static void walk(InputFile file, Configuration hadoop, SplitLog log, String root, Descent descent)
      throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try (XmlText text = XmlText.open(file, hadoop, log)) {
      try {
        XmlCursor cursor = new XmlCursor(factory.createXMLStreamReader(text), text, log);
        if (!cursor.nextChild() || !cursor.tag().equalsIgnoreCase(root)) {
          throw new Malformed("this is XML, but not " + root);
        }
        descent.read(cursor);
        while (cursor.xml.hasNext()) {
          cursor.next();
        }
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

  /** Moves to the next child of the current element, or else past that element's end. */
  boolean nextChild() throws XMLStreamException {
    int event;
    do {
      event = next();
    } while (event != XMLStreamConstants.START_ELEMENT
        && event != XMLStreamConstants.END_ELEMENT
        && event != XMLStreamConstants.END_DOCUMENT);
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** Passes over the current element. */
  void skip() throws XMLStreamException {
    content(() -> {});
  }

  /** Reads the current element to its end, and returns the start of its text. */
  String content(Runnable atEachDescendant) throws XMLStreamException {
    StringBuilder content = new StringBuilder();
    int level = depth;
    while (depth >= level) {
      int event = next();
      boolean isText = event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
      if (isText && content.length() < Limits.NAME_LENGTH) {
        content.append(xml.getText());
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        atEachDescendant.run();
      }
    }
    return content.toString();
  }

  /** Reads the current element to its end, and returns the text of its last child with a tag. */
  @Nullable String childContent(String wanted) throws XMLStreamException {
    String found = null;
    while (nextChild()) {
      if (tag().equals(wanted)) {
        found = content(() -> {});
      } else {
        skip();
      }
    }
    return found;
  }

  /** The element's name in lower case, without a prefix. */
  String tag() {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }

  /** The line of the element that began last. */
  long line() {
    return log.lines();
  }

  String attribute(String name, String otherwise) {
    String value = find(name);
    return value == null ? otherwise : value;
  }

  String required(String name) {
    String value = find(name);
    if (value == null) {
      throw new Malformed("the " + tag() + " has no attribute '" + name + "'");
    }
    return value;
  }

  @Nullable String find(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equalsIgnoreCase(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return null;
  }

  /** The element's attributes, by their names in lower case. */
  Map<String, String> attributes() {
    Map<String, String> all = new LinkedHashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      all.put(xml.getAttributeLocalName(i).toLowerCase(Locale.ROOT), xml.getAttributeValue(i));
    }
    return all;
  }

  /** Offers the element's x and y as a position. */
  void offerPosition(Axes axes) {
    axes.offer("x", Slice.of(attribute("x", "")));
    axes.offer("y", Slice.of(attribute("y", "")));
  }

  private int next() throws XMLStreamException {
    int event = xml.next();
    text.eventEnded(xml.isStartElement());
    if (event == XMLStreamConstants.START_ELEMENT) {
      log.setLines(text.linesSkipped() + xml.getLocation().getLineNumber());
      if (++depth > Limits.NESTING) {
        throw new Malformed("elements are nested more than " + Limits.NESTING + " deep");
      }
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }

  /** Reads an element to its end. */
  interface Descent {
    void read(XmlCursor xml) throws XMLStreamException;
  }
}
