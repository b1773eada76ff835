package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.AttributedEdges;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * Graphviz's DOT, by recursive descent over a stream of tokens. Subgraphs are flattened, and a
 * node's ports are the node.
 */
public record DotReader(Weights weights, @Nullable String columns) implements GraphReader {
  /** Whether a text begins with the head of a graph, perhaps below comments. */
  public static boolean begins(byte[] start) throws IOException {
    try (Lines lines = new Lines(new ByteArrayInputStream(start), 0)) {
      DotTokens dot = new DotTokens(lines);
      readHead(dot);
      // An edge list may begin "graph theory {'weight': 2}".
      return dot.sees("{")
          && lines.line().at(0) != '\''
          && !lines.line().text().matches("\\}|\"\\w+\":.*");
    } catch (Malformed e) {
      return false;
    }
  }

  @Override
  public void read(Split split, Configuration hadoop, EdgeBuffer out) throws IOException {
    AttributedEdges edges = new AttributedEdges(weights, columns, out).inDot();
    split.readLines(
        hadoop,
        out.log(),
        lines -> {
          DotTokens dot = new DotTokens(lines);
          boolean strict = dot.sees("strict");
          new Statements(dot, edges, out, strict, readHead(dot)).block(Map.of(), 0);
          dot.take(";");
          if (!dot.atEnd()) {
            throw new Malformed("text follows the graph; save each graph in a file of its own");
          }
          if (dot.hadForeignText()) {
            out.log().note(Slice.NOT_UTF8);
          }
        });
    edges.finish();
  }

  /** Says whether the graph is directed. */
  private static boolean readHead(DotTokens dot) throws IOException {
    dot.take("strict");
    boolean directed = dot.take("digraph");
    if (!directed) {
      dot.expect("graph");
    }
    if (!dot.sees("{")) {
      dot.id();
    }
    return directed;
  }

  private static final class Statements {
    private final DotTokens dot;
    private final AttributedEdges edges;
    private final EdgeBuffer out;
    private final Map<String, IntSet> subgraphs = new HashMap<>();
    private final boolean directed;

    /** A strict graph's edges by their ends, since a statement that repeats one only updates it. */
    private final @Nullable Long2IntMap known;

    private long implied;

    Statements(
        DotTokens dot, AttributedEdges edges, EdgeBuffer out, boolean strict, boolean directed) {
      this.directed = directed;
      this.known = strict ? new Long2IntOpenHashMap() : null;
      this.dot = dot;
      this.edges = edges;
      this.out = out;
    }

    /** Reads statements in braces, and returns the keys of their nodes if they are a subgraph. */
    IntSet block(Map<String, String> inherited, int depth) throws IOException {
      if (depth > Limits.NESTING) {
        throw new Malformed("subgraphs are nested more than " + Limits.NESTING + " deep");
      }
      Map<String, String> defaults = inherited;
      IntSet nodes = new IntLinkedOpenHashSet();
      dot.expect("{");
      while (!dot.take("}")) {
        if (dot.take("edge")) {
          defaults = attributes(defaults);
        } else if (dot.take("node") || dot.take("graph")) {
          attributes(Map.of());
        } else if (!dot.take(";")) {
          List<IntSet> chain = statement(defaults, depth);
          if (depth > 0) {
            chain.forEach(nodes::addAll);
          }
        }
      }
      return nodes;
    }

    /** Reads a node, a subgraph or a chain of them, and returns the keys of each link. */
    private List<IntSet> statement(Map<String, String> defaults, int depth) throws IOException {
      long line = dot.line();
      String first = startsSubgraph() ? null : dot.id();
      if (first != null && dot.take("=")) {
        dot.id();
        return List.of();
      }
      List<IntSet> chain = new ArrayList<>();
      chain.add(first == null ? subgraph(defaults, depth) : nodes(first));
      while (dot.take("--") || dot.take("->")) {
        chain.add(startsSubgraph() ? subgraph(defaults, depth) : nodes(dot.id()));
      }
      Map<String, String> values = attributes(Map.of());
      if (chain.size() == 1) {
        chain.get(0).forEach((int node) -> out.vertex(node));
        place(first, values.get("pos"));
      }
      for (int i = 1; i < chain.size(); i++) {
        join(chain.get(i - 1), chain.get(i), defaults, values, line);
      }
      return chain;
    }

    private void join(
        IntSet tails,
        IntSet heads,
        Map<String, String> defaults,
        Map<String, String> values,
        long line) {
      if (tails.size() > 1 && heads.size() > 1) {
        imply((long) tails.size() * heads.size() * Math.max(1, defaults.size() + values.size()));
      }
      if (tails.isEmpty() || heads.isEmpty()) {
        (tails.isEmpty() ? heads : tails).forEach((int node) -> out.vertex(node));
      }
      tails.forEach(
          (int u) -> heads.forEach((int v) -> edges.update(edge(u, v, defaults, line), values)));
    }

    /** The number of an edge, which gets the defaults if it is new. */
    private int edge(int u, int v, Map<String, String> defaults, long line) {
      int low = directed ? u : Math.min(u, v);
      long ends = (long) low << Integer.SIZE | Integer.toUnsignedLong(u + v - low);
      return known == null
          ? edges.add(u, v, directed, defaults, line)
          : known.computeIfAbsent(ends, (long key) -> edges.add(u, v, directed, defaults, line));
    }

    private void imply(long count) {
      implied += count;
      if (implied > Limits.IMPLIED_EDGES) {
        throw new Malformed(
            "statements between subgraphs stand for more edges and attributes than the limit of "
                + Limits.IMPLIED_EDGES);
      }
    }

    private boolean startsSubgraph() {
      return dot.sees("{") || dot.sees("subgraph");
    }

    /** A subgraph that is opened again still has its earlier nodes. */
    private IntSet subgraph(Map<String, String> defaults, int depth) throws IOException {
      if (!dot.take("subgraph") || dot.sees("{")) {
        return block(defaults, depth + 1);
      }
      IntSet nodes = subgraphs.computeIfAbsent(dot.id(), name -> new IntLinkedOpenHashSet());
      imply(nodes.size());
      if (dot.sees("{")) {
        nodes.addAll(block(defaults, depth + 1));
      }
      return nodes;
    }

    /** A node with its port, and any others after commas. */
    private IntSet nodes(String first) throws IOException {
      IntSet keys = new IntLinkedOpenHashSet(1);
      for (String name = first; name != null; name = dot.take(",") ? dot.id() : null) {
        keys.add(out.key(name));
        while (dot.take(":")) {
          dot.id();
        }
      }
      return keys;
    }

    private Map<String, String> attributes(Map<String, String> defaults) throws IOException {
      if (!dot.sees("[")) {
        return defaults;
      }
      Map<String, String> values = new LinkedHashMap<>(defaults);
      while (dot.take("[")) {
        while (!dot.take("]")) {
          if (!dot.take(",") && !dot.take(";")) {
            values.put(dot.id().toLowerCase(Locale.ROOT), dot.take("=") ? dot.id() : "true");
            if (values.size() > Limits.STATEMENT_ATTRIBUTES) {
              throw new Malformed(
                  "a statement has more attributes than the limit of "
                      + Limits.STATEMENT_ATTRIBUTES);
            }
          }
        }
      }
      return values;
    }

    private void place(@Nullable String name, @Nullable String position) {
      String[] xy = position == null ? new String[0] : position.split("[,!]", -1);
      if (name != null && xy.length >= 2) {
        out.log().position(name, Slice.of(xy[0]).trim().number(), Slice.of(xy[1]).trim().number());
      }
    }
  }
}
