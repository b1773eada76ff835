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
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** The Graph Modelling Language. Where labels are the names, a first pass gathers them. */
public record GmlReader(Weights weights, @Nullable String columns) implements GraphReader {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,18}");

  @Override
  public void read(Split split, Configuration hadoop, EdgeBuffer out) throws IOException {
    NodeLabels labels = new NodeLabels(columns);
    if (labels.areWanted()) {
      walk(
          split,
          hadoop,
          out,
          (key, gml, line) -> {
            Map<String, String> node = values(gml, key.equals("node"), new Axes(), out);
            String id = node.get("id");
            if (key.equals("node") && id != null) {
              labels.add(id, node.getOrDefault("label", id));
            }
          });
    }
    AttributedEdges edges = new AttributedEdges(weights, columns, out);
    boolean directed =
        walk(
            split,
            hadoop,
            out,
            (key, gml, line) -> {
              Axes axes = new Axes();
              Map<String, String> values = values(gml, false, axes, out);
              if (key.equals("node")) {
                String name = labels.nameOf(take(values, "id", key, line));
                out.vertex(out.key(name));
                axes.report(name, out.log());
              } else if (key.equals("edge")) {
                int u = out.key(labels.nameOf(take(values, "source", key, line)));
                int v = out.key(labels.nameOf(take(values, "target", key, line)));
                edges.add(u, v, true, values, line);
              }
            });
    edges.direct(directed);
    edges.finish();
  }

  /** Visits the lists in the file's one graph, and says whether that is directed. */
  private static boolean walk(Split split, Configuration hadoop, EdgeBuffer out, Visitor visitor)
      throws IOException {
    boolean[] directed = {false};
    split.readLines(
        hadoop,
        out.log(),
        lines -> {
          GmlTokens gml = new GmlTokens(lines);
          boolean hasGraph = false;
          for (String top = gml.nextKey(); top != null; top = gml.nextKey()) {
            if (!gml.isList() || !top.equals("graph")) {
              if (top.equals("node") || top.equals("edge")) {
                throw new Malformed("this " + top + " stands outside the graph");
              }
              gml.skip();
              continue;
            }
            if (hasGraph) {
              throw new Malformed("the file has a second graph; save each in a file of its own");
            }
            hasGraph = true;
            for (String key = gml.nextKey(); key != null; key = gml.nextKey()) {
              if (gml.isList()) {
                visitor.visit(key, gml, lines.number());
              } else if (key.equals("directed")) {
                directed[0] = !gml.value().is("0");
              }
            }
          }
          if (!hasGraph) {
            throw Malformed.file("the file has no list 'graph'");
          }
        });
    return directed[0];
  }

  /** Reads a list to its end, and returns its simple values. */
  private static Map<String, String> values(
      GmlTokens gml, boolean labelIsName, Axes axes, EdgeBuffer out) throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    for (String key = gml.nextKey(); key != null; key = gml.nextKey()) {
      if (gml.isList() && key.equals("graphics")) {
        values(gml, false, axes, out);
      } else if (gml.isSimple()) {
        axes.offer(key, gml.value());
        boolean isName =
            key.equals("id")
                || key.equals("source")
                || key.equals("target")
                || (labelIsName && key.equals("label"));
        values.put(
            key,
            isName
                ? name(gml, out)
                : Objects.requireNonNullElseGet(unescaped(gml.value()), gml.value()::text));
      } else {
        gml.skip();
      }
    }
    return values;
  }

  private static String take(Map<String, String> values, String key, String list, long line) {
    String value = values.remove(key);
    if (value == null) {
      throw new Malformed(line, "the " + list + " has no " + key);
    }
    return value;
  }

  /** Outside quotes, 02 and +2 are the integer 2. */
  private static String name(GmlTokens gml, EdgeBuffer out) {
    if (gml.value().utf8() == null) {
      out.log().note(Slice.NOT_UTF8);
    }
    String text = unescaped(gml.value());
    if (text == null) {
      throw new Malformed(
          "the name " + gml.value().quoted() + " has an entity that is no character");
    }
    return gml.isWord() && INTEGER.matcher(text).matches()
        ? Long.toString(Long.parseLong(text))
        : text;
  }

  /** Returns null if an entity is no character. */
  private static @Nullable String unescaped(Slice value) {
    try {
      return value.indexOf('&') < 0 ? value.text() : StringEscapeUtils.unescapeHtml4(value.text());
    } catch (IllegalArgumentException noCharacter) {
      return null;
    }
  }

  private interface Visitor {
    /** Reads to its end a list that began in some line. */
    void visit(String key, GmlTokens gml, long line) throws IOException;
  }
}
