package io.lightnet.internal.input.reader;

import io.lightnet.internal.Spelling;
import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a format in which each has attributes. They wait here until the file has shown which
 * attribute is the weight.
 */
public final class AttributedEdges {
  private static final int MOST_ATTRIBUTES = 1_000;

  private final Weights weights;
  private final @Nullable String flag;
  private final EdgeBuffer out;
  private final IntArrayList ends = new IntArrayList();
  private final LongArrayList lines = new LongArrayList();
  private final BitSet undirected = new BitSet();
  private final Map<String, Attribute> attributes = new LinkedHashMap<>();
  private boolean weightDefaultsToOne;
  private boolean labelsMayBeWeights;

  /** Takes the value of --columns, if any. */
  public AttributedEdges(Weights weights, @Nullable String flag, EdgeBuffer out) {
    this.weights = weights;
    this.flag = flag;
    this.out = out;
  }

  /** Says that the format gives an edge without the attribute {@code weight} the weight 1. */
  public AttributedEdges whereWeightDefaultsToOne() {
    weightDefaultsToOne = true;
    return this;
  }

  /** Says that people write lengths as labels in this format. */
  public AttributedEdges whereLabelsMayBeWeights() {
    labelsMayBeWeights = true;
    return this;
  }

  /** Declares an attribute, perhaps with a value for the edges that lack it. */
  public void declare(String name, @Nullable String standard) {
    attribute(name).standard = standard;
  }

  /** Adds an edge between two keys, which stands in a line. */
  public void add(int u, int v, boolean directed, Map<String, String> values, long line) {
    undirected.set(lines.size(), !directed);
    if (!weights.ignored()) {
      values.forEach((name, value) -> attribute(name).add(lines.size(), value.strip()));
    }
    ends.add(u);
    ends.add(v);
    lines.add(line);
  }

  /** Says whether all edges so far have a direction, in a format that may tell only at its end. */
  public void direct(boolean directed) {
    undirected.set(0, lines.size(), !directed);
  }

  /** Chooses the weight, and hands the edges on. */
  public void finish() {
    String name =
        lines.isEmpty()
                || weights.ignored()
                || (flag != null && EdgeColumns.parts(flag).size() == 2)
            ? null
            : choose();
    Attribute chosen = name == null ? null : attributes.get(name);
    if (name != null) {
      out.log().setWeightAttribute(name);
    }
    boolean implied = weightDefaultsToOne && "weight".equals(name);
    for (int edge = 0; edge < lines.size(); edge++) {
      out.log().setLines(lines.getLong(edge));
      out.undirected(undirected.get(edge));
      out.edge(
          ends.getInt(2 * edge),
          ends.getInt(2 * edge + 1),
          chosen == null ? weights.unstated() : chosen.weight(edge, weights, implied));
    }
  }

  private @Nullable String choose() {
    List<String> all = List.copyOf(attributes.keySet());
    if (flag != null) {
      int found = ColumnNames.find(all, EdgeColumns.parts(flag).get(2));
      if (found == ColumnNames.NONE) {
        throw Malformed.file(
            "no edge has the attribute " + Slice.quoted(EdgeColumns.parts(flag).get(2)));
      }
      return all.get(found);
    }
    List<String> numeric =
        where(Attribute::isNumeric).stream().filter(name -> !name.equals("id")).toList();
    List<String> best = ColumnNames.weights(where(Attribute::isFilled));
    if (best.isEmpty()) {
      best =
          where(a -> a.isNumeric() && a.isOnAll(lines.size())).stream()
              .filter(this::mayBeWeight)
              .toList();
      List<String> empty = ColumnNames.weights(all);
      if (!empty.isEmpty()) {
        out.log().note(weights.emptyWarning("attribute " + ColumnNames.list(empty)));
        best = List.of();
      }
    }
    if (best.size() > 1) {
      throw EdgeColumns.openWeight(
          "the attributes " + ColumnNames.list(best), best.stream().map(AttributedEdges::flagFor));
    }
    String chosen = best.isEmpty() ? null : best.get(0);
    notesOn(chosen, numeric).forEach(out.log()::note);
    return chosen;
  }

  /** What to tell the user, given the attribute that is the weight and those that hold numbers. */
  public static List<String> notesOn(@Nullable String chosen, List<String> numeric) {
    List<String> notes = new ArrayList<>();
    if (chosen != null && !chosen.equalsIgnoreCase("weight")) {
      notes.add(
          "The attribute "
              + Slice.quoted(chosen)
              + " was read as the weight; --unweighted takes every weight as 1.");
    }
    List<String> unread = numeric.stream().filter(name -> !name.equals(chosen)).toList();
    if (!unread.isEmpty()) {
      notes.add(
          "The numbers in "
              + ColumnNames.list(unread)
              + " were not read. Give "
              + flagFor(unread.get(0))
              + " if that is the weight.");
    }
    return notes;
  }

  /** The flag that makes an attribute the weight. */
  public static String flagFor(String attribute) {
    return "--columns " + Spelling.asArgument("source,target," + attribute);
  }

  private boolean mayBeWeight(String name) {
    return (labelsMayBeWeights && name.equals("label"))
        || ColumnNames.mayBeWeightAttribute(name, attribute(name).values.doubleStream());
  }

  private List<String> where(Predicate<Attribute> test) {
    return attributes.entrySet().stream()
        .filter(entry -> test.test(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private Attribute attribute(String name) {
    if (attributes.size() > MOST_ATTRIBUTES) {
      throw new Malformed(
          "the edges have more than "
              + MOST_ATTRIBUTES
              + " attributes; --unweighted passes over them");
    }
    return attributes.computeIfAbsent(name, key -> new Attribute());
  }

  /** The numbers of one attribute, for the edges that have one, and its first other value. */
  private static final class Attribute {
    final IntArrayList edges = new IntArrayList();
    final DoubleArrayList values = new DoubleArrayList();
    @Nullable String standard;
    private int texts;
    private int firstTextEdge = -1;
    private String firstText = "";
    private int next;

    void add(int edge, String value) {
      Slice text = Slice.of(value);
      double number = Weights.number(text);
      if (!Double.isNaN(number)) {
        edges.add(edge);
        values.add(number);
      } else if (!Weights.isBlank(text) && texts++ == 0) {
        firstTextEdge = edge;
        firstText = value;
      }
    }

    boolean isFilled() {
      return standard != null || texts > 0 || !edges.isEmpty();
    }

    boolean isNumeric() {
      return edges.size() > texts;
    }

    boolean isOnAll(int edgeCount) {
      return standard != null || edges.size() + texts == edgeCount;
    }

    /** Edges are asked for in their order. */
    double weight(int edge, Weights weights, boolean implied) {
      if (next < edges.size() && edges.getInt(next) == edge) {
        return weights.check(values.getDouble(next++));
      }
      if (edge == firstTextEdge) {
        return weights.parse(Slice.of(firstText));
      }
      if (standard != null) {
        return weights.parse(Slice.of(standard.strip()));
      }
      return implied ? weights.unstated() : weights.missing();
    }
  }
}
