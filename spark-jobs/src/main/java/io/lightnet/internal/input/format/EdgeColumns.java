package io.lightnet.internal.input.format;

import static io.lightnet.internal.input.format.ColumnNames.NONE;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The positions of an edge's ends and, unless it is {@link ColumnNames#NONE}, of its weight. */
record EdgeColumns(int source, int target, int weight) implements Serializable {
  static final String FLAG = "--columns SOURCE,TARGET[,WEIGHT]";

  /** The two or three parts of the flag's value. */
  static List<String> parts(String flag) {
    List<String> parts = Arrays.stream(flag.split(",", -1)).map(String::strip).toList();
    if (parts.size() < 2 || parts.size() > 3 || parts.contains("")) {
      throw new BadInputException("'" + flag + "' does not fit " + FLAG);
    }
    return parts;
  }

  /** Whether the flag gives some column by its name, which takes a header. */
  static boolean goesByName(@Nullable String flag) {
    return flag != null && parts(flag).stream().anyMatch(part -> Slice.of(part).digits() < 0);
  }

  /** The columns that the flag names, among those of a header, which may be empty. */
  static EdgeColumns chosen(String flag, List<String> names) {
    int[] found = parts(flag).stream().mapToInt(part -> position(part, names)).toArray();
    if (Arrays.stream(found).distinct().count() < found.length) {
      throw new BadInputException("--columns " + flag + " names a column twice");
    }
    return new EdgeColumns(found[0], found[1], found.length > 2 ? found[2] : NONE);
  }

  /** The columns that a header's names suggest; {@code numeric} tells which hold numbers. */
  static EdgeColumns detect(List<String> names, IntPredicate numeric, Weights weights) {
    int source = ColumnNames.source(names);
    int target = ColumnNames.target(names);
    if (source == NONE || target == NONE) {
      source = ColumnNames.pair(names);
      if (source == NONE && names.size() >= 2 && names.size() <= 3 && couldBeEnds(names)) {
        source = 0;
      }
      target = source + 1;
    }
    if (source == NONE) {
      throw new Malformed(
          "cannot tell source and target among " + ColumnNames.list(names) + "; give " + FLAG);
    }
    EdgeColumns ends = new EdgeColumns(source, target, NONE);
    return weights.ignored()
        ? ends
        : new EdgeColumns(source, target, ends.weightAmong(names, numeric));
  }

  /** Of the attributes that edges have in GraphML or GML, the one to read as the weight. */
  static @Nullable String weightAttribute(
      List<String> names, @Nullable String flag, Weights weights) {
    if (weights.ignored() || (flag != null && parts(flag).size() == 2)) {
      return null;
    }
    int found =
        flag == null ? ColumnNames.weight(names) : ColumnNames.find(names, parts(flag).get(2));
    if (found == NONE && flag != null) {
      throw new Malformed("no edge has the attribute " + Slice.quoted(parts(flag).get(2)));
    }
    return found == NONE ? null : names.get(found);
  }

  /** Says what was read, if there was a choice. */
  String describe(List<String> names) {
    return String.format(
        "Edges were read from the columns %s and %s, %s; --columns chooses others.",
        Slice.quoted(names.get(source)),
        Slice.quoted(names.get(target)),
        weight == NONE
            ? "without weights"
            : "with weights from " + Slice.quoted(names.get(weight)));
  }

  private int weightAmong(List<String> names, IntPredicate numeric) {
    List<Integer> rest =
        IntStream.range(0, names.size()).filter(i -> i != source && i != target).boxed().toList();
    int named = ColumnNames.weight(rest.stream().map(names::get).toList());
    if (named != NONE) {
      return rest.get(named);
    }
    List<Integer> possible =
        rest.stream().filter(i -> numeric.test(i) && !ColumnNames.isLabel(names.get(i))).toList();
    if (possible.isEmpty()) {
      return NONE;
    }
    if (rest.size() == 1) {
      return rest.get(0);
    }
    throw new Malformed(
        String.format(
            "cannot tell whether the weight is in %s; give %s or --unweighted",
            ColumnNames.list(possible.stream().map(names::get).toList()), FLAG));
  }

  private static boolean couldBeEnds(List<String> names) {
    return names.stream()
        .limit(2)
        .noneMatch(n -> ColumnNames.isWeight(n) || ColumnNames.isRowLabel(n));
  }

  private static int position(String part, List<String> names) {
    int named = ColumnNames.find(names, part);
    if (named != NONE) {
      return named;
    }
    long position = Slice.of(part).digits();
    if (position >= 1 && position <= (names.isEmpty() ? Limits.COLUMNS : names.size())) {
      return (int) position - 1;
    }
    throw new Malformed(
        String.format(
            "--columns names %s, but %s",
            Slice.quoted(part),
            names.isEmpty()
                ? "there is no header; give positions, counted from 1"
                : "the columns, counted from 1, are " + ColumnNames.list(names)));
  }
}
