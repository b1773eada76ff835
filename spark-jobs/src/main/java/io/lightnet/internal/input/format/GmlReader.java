package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * The Graph Modelling Language. It declares no attributes, so a first pass finds those that edges
 * have. A vertex's name is its id, as labels are optional and may repeat, unless --columns asks for
 * them.
 */
record GmlReader(Weights weights, @Nullable String columns) implements GraphReader {

  @Override
  public void read(Split split, Configuration hadoop, EdgeBuffer out) throws IOException {
    Set<String> attributes = new LinkedHashSet<>();
    Map<String, String> labels = new HashMap<>();
    boolean byLabel =
        columns != null && EdgeColumns.parts(columns).get(0).equalsIgnoreCase("label");
    walk(
        split,
        hadoop,
        out,
        (key, gml, line) -> {
          if (byLabel && key.equals("node")) {
            gatherLabel(gml, labels, out);
          } else {
            gather(key, gml, attributes);
          }
        });
    if (Set.copyOf(labels.values()).size() < labels.size()) {
      throw Malformed.file("two nodes have the same label, so labels cannot be their names");
    }
    String weight;
    try {
      weight = EdgeColumns.weightAttribute(List.copyOf(attributes), columns, weights);
    } catch (Malformed e) {
      throw Malformed.file(e.reason());
    }
    walk(
        split,
        hadoop,
        out,
        (key, gml, line) -> {
          switch (key) {
            case "node" -> readNode(gml, line, labels, out);
            case "edge" -> readEdge(gml, line, weight, labels, out);
            default -> gml.skip();
          }
        });
  }

  /** Visits the lists in the file's one graph. */
  private static void walk(Split split, Configuration hadoop, EdgeBuffer out, Visitor visitor)
      throws IOException {
    try (Lines lines = split.file.lines(hadoop, 0)) {
      try {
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
            }
          }
        }
        if (!hasGraph) {
          throw Malformed.file("the file has no list 'graph'");
        }
      } finally {
        out.log().setLines(lines.number());
      }
    }
  }

  private static void gather(String list, GmlTokens gml, Set<String> attributes)
      throws IOException {
    for (String key = gml.nextKey(); key != null; key = gml.nextKey()) {
      if (list.equals("edge") && gml.isSimple() && attributes.size() < Limits.COLUMNS) {
        attributes.add(key);
      }
      gml.skip();
    }
  }

  private static void gatherLabel(GmlTokens gml, Map<String, String> labels, EdgeBuffer out)
      throws IOException {
    Map<String, String> node = new HashMap<>();
    for (String key = gml.nextKey(); key != null; key = gml.nextKey()) {
      if (gml.isSimple() && (key.equals("id") || key.equals("label"))) {
        node.put(key, name(gml.value(), out));
      }
      gml.skip();
    }
    String id = node.get("id");
    if (id != null) {
      labels.put(id, node.getOrDefault("label", id));
    }
  }

  private static void readNode(GmlTokens gml, long line, Map<String, String> labels, EdgeBuffer out)
      throws IOException {
    String id = null;
    Axes axes = new Axes();
    for (String key = gml.nextKey(); key != null; key = gml.nextKey()) {
      if (gml.isList() && key.equals("graphics")) {
        for (String inner = gml.nextKey(); inner != null; inner = gml.nextKey()) {
          axes.offer(inner, gml.value());
          gml.skip();
        }
      } else if (gml.isSimple() && key.equals("id")) {
        id = name(gml.value(), out);
      } else {
        axes.offer(key, gml.value());
        gml.skip();
      }
    }
    if (id == null) {
      throw new Malformed(line, "the node has no id");
    }
    String name = labels.getOrDefault(id, id);
    out.vertex(out.key(name));
    axes.report(name, out.log());
  }

  private void readEdge(
      GmlTokens gml,
      long line,
      @Nullable String weightKey,
      Map<String, String> labels,
      EdgeBuffer out)
      throws IOException {
    String source = null;
    String target = null;
    Double weight = null;
    for (String key = gml.nextKey(); key != null; key = gml.nextKey()) {
      if (!gml.isSimple()) {
        gml.skip();
      } else if (key.equals("source")) {
        source = name(gml.value(), out);
      } else if (key.equals("target")) {
        target = name(gml.value(), out);
      } else if (key.equals(weightKey)) {
        weight = weights.parse(gml.value().trim());
      }
    }
    if (source == null || target == null) {
      throw new Malformed(line, "the edge has no " + (source == null ? "source" : "target"));
    }
    try {
      if (weight == null) {
        weight = weightKey == null ? weights.unstated() : weights.missing();
      }
    } catch (Malformed e) {
      throw new Malformed(line, e.reason());
    }
    out.edge(
        out.key(labels.getOrDefault(source, source)),
        out.key(labels.getOrDefault(target, target)),
        weight);
  }

  private static String name(Slice value, EdgeBuffer out) {
    if (value.utf8() == null) {
      out.log().note(Slice.NOT_UTF8);
    }
    try {
      return value.indexOf('&') < 0 ? value.text() : StringEscapeUtils.unescapeHtml4(value.text());
    } catch (IllegalArgumentException e) {
      throw new Malformed("the name " + value.quoted() + " has an entity that is no character");
    }
  }

  private interface Visitor {
    /** Reads to its end a list that began in some line. */
    void visit(String key, GmlTokens gml, long line) throws IOException;
  }
}
