package io.lightnet.internal.input.reader;

import io.lightnet.internal.Spelling;
import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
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
  private boolean isDot;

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

  /** Says that lengths may also be written as in DOT: as {@code len}, or as labels. */
  public AttributedEdges inDot() {
    isDot = true;
    return whereWeightDefaultsToOne();
  }

  /** Declares an attribute, perhaps with a value for the edges that lack it. */
  public void declare(String name, @Nullable String standard) {
    attribute(name).standard = standard;
  }

  /** Adds an edge between two keys, which stands in a line, and returns its number. */
  public int add(int u, int v, boolean directed, Map<String, String> values, long line) {
    int edge = lines.size();
    undirected.set(edge, !directed);
    update(edge, values);
    ends.add(u);
    ends.add(v);
    lines.add(line);
    return edge;
  }

  /** Gives an edge further attributes, or other values for those that it has. */
  public void update(int edge, Map<String, String> values) {
    if (!weights.ignored()) {
      values.forEach((name, value) -> attribute(name).put(edge, value.strip()));
    }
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
    boolean implied =
        (weightDefaultsToOne && "weight".equals(name)) || (isDot && "len".equals(name));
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
        where(Attribute::isNumeric).stream()
            .filter(name -> !name.matches("id|(networkx_)?key"))
            .toList();
    List<String> best = ColumnNames.weights(where(Attribute::isFilled));
    if (best.contains("weight")) {
      // Graphviz takes len for the length and weight for a strength, which few other programs do.
      boolean rival = isDot && numeric.contains("len") && attribute("len").varies(lines.size());
      best = rival ? List.of("len", "weight") : List.of("weight");
    } else if (best.isEmpty()) {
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
    if (best.size() > 1
        || best.stream().anyMatch(name -> ColumnNames.mayBeCode(name, attribute(name).numbers()))) {
      throw EdgeColumns.openWeight(best, AttributedEdges::flagFor);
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
              + " were not read."
              + unread.stream()
                  .filter(name -> !ColumnNames.isLabel(name))
                  .findFirst()
                  .map(name -> " Give " + flagFor(name) + " if that is the weight.")
                  .orElse(""));
    }
    return notes;
  }

  /** The flag that makes an attribute the weight. */
  public static String flagFor(String attribute) {
    return "--columns " + Spelling.asArgument("source,target," + attribute);
  }

  private boolean mayBeWeight(String name) {
    return (isDot && name.equals("label"))
        || ColumnNames.mayBeWeightAttribute(name, attribute(name).numbers());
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

  /** The values of one attribute, for the edges that have one. */
  private static final class Attribute {

    /** Stands for a value that is no number. Only the first of those is kept, for the refusal. */
    private static final double TEXT = Double.NEGATIVE_INFINITY;

    private final Int2DoubleMap values = new Int2DoubleOpenHashMap();
    private @Nullable String firstText;
    @Nullable String standard;

    void put(int edge, String value) {
      Slice text = Slice.of(value);
      double number = Weights.number(text);
      if (number > TEXT || text.is("nan")) {
        values.put(edge, number);
      } else if (!Weights.isBlank(text)) {
        values.put(edge, TEXT);
        firstText = Objects.requireNonNullElse(firstText, value);
      }
    }

    DoubleStream numbers() {
      return values.values().doubleStream().filter(value -> value > TEXT);
    }

    boolean isFilled() {
      return standard != null || !values.isEmpty();
    }

    boolean isNumeric() {
      return numbers().count()
          > values.values().doubleStream().filter(value -> value == TEXT).count();
    }

    boolean isOnAll(int edgeCount) {
      return standard != null || values.size() == edgeCount;
    }

    boolean varies(int edgeCount) {
      return !isOnAll(edgeCount) || numbers().distinct().limit(2).count() > 1;
    }

    double weight(int edge, Weights weights, boolean implied) {
      boolean stated = values.containsKey(edge);
      if (stated && values.get(edge) != TEXT) {
        return weights.check(values.get(edge));
      }
      String text = stated ? firstText : standard;
      return text != null
          ? weights.parse(Slice.of(text.strip()))
          : implied ? weights.unstated() : weights.missing();
    }
  }
}
