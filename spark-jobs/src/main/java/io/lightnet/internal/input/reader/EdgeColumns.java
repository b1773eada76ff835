package io.lightnet.internal.input.reader;

import static io.lightnet.internal.input.reader.ColumnNames.NONE;

import io.lightnet.BadInputException;
import io.lightnet.internal.Spelling;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The positions of an edge's ends and, unless it is {@link ColumnNames#NONE}, of its weight. */
public record EdgeColumns(int source, int target, int weight) implements Serializable {
  /** The flag that chooses them. */
  public static final String FLAG = "--columns SOURCE,TARGET[,WEIGHT]";

  /** The two or three parts of the flag's value. */
  public static List<String> parts(String flag) {
    List<String> parts = Arrays.stream(flag.split(",", -1)).map(String::strip).toList();
    if (parts.size() < 2 || parts.size() > 3 || parts.contains("")) {
      throw new BadInputException("'" + flag + "' does not fit " + FLAG);
    }
    return parts;
  }

  /** Whether the flag gives some column by its name, which takes a header. */
  public static boolean goesByName(@Nullable String flag) {
    return flag != null && parts(flag).stream().anyMatch(part -> Slice.of(part).digits() < 0);
  }

  /** The columns that the flag names, among those of a header, which may be empty. */
  public static EdgeColumns chosen(String flag, List<String> names) {
    // Below a header 0,1,2 the numbers are names only if all of them are.
    boolean positions = !goesByName(flag) && !names.containsAll(parts(flag));
    int[] found = parts(flag).stream().mapToInt(part -> position(part, names, positions)).toArray();
    if (Arrays.stream(found).distinct().count() < found.length) {
      throw new BadInputException("--columns " + flag + " names a column twice");
    }
    return new EdgeColumns(found[0], found[1], found.length > 2 ? found[2] : NONE);
  }

  /** The ends, if some names say which they are. */
  public static Optional<EdgeColumns> namedEnds(List<String> names) {
    int source = ColumnNames.source(names);
    int target = ColumnNames.target(names);
    if (source != NONE && target != NONE) {
      return Optional.of(new EdgeColumns(source, target, NONE));
    }
    int first = ColumnNames.pair(names);
    return first == NONE ? Optional.empty() : Optional.of(new EdgeColumns(first, first + 1, NONE));
  }

  /** The refusal where the ends cannot be told, with any offers that lead up to the flag. */
  public static String unknownEnds(List<String> names, String offers) {
    return "cannot tell source and target among "
        + ColumnNames.list(names)
        + "; give "
        + offers
        + FLAG;
  }

  /** The refusal where some columns or attributes could be the weight, given the flag for each. */
  public static Malformed openWeight(List<String> rivals, UnaryOperator<String> flag) {
    String offers =
        rivals.stream().limit(Limits.READINGS_SHOWN).map(flag).collect(Collectors.joining(", or "));
    return Malformed.file(
        doubt(rivals.stream().map(Slice::quoted).toList())
            + "; give "
            + offers
            + ", or --unweighted");
  }

  /** Says why the weight is open, given the titles of the columns that it could be in. */
  public static String doubt(List<String> titles) {
    return titles.size() == 1
        ? "the numbers in " + titles.get(0) + " could be weights or codes"
        : "the weight could be in any of "
            + titles.stream().limit(Limits.READINGS_SHOWN).collect(Collectors.joining(", "));
  }

  /** These ends with a column of weights. */
  public EdgeColumns withWeight(int column) {
    return new EdgeColumns(source, target, column);
  }

  /** The flag that chooses these columns below a header, which may be empty. */
  public String flag(List<String> names) {
    String byPosition = positions();
    String byName = join(column -> column < names.size() ? names.get(column) : "");
    boolean plain = byName.matches("[\\w.]+(,[\\w.]+)+") && isChosenBy(byName, names);
    return "--columns "
        + (plain || !isChosenBy(byPosition, names) ? Spelling.asArgument(byName) : byPosition);
  }

  /** Their positions from 1, as the flag takes them. */
  public String positions() {
    return join(column -> Integer.toString(column + 1));
  }

  /** Says what was read, if there was a choice. */
  public String describe(List<String> names) {
    return String.format(
        "Edges were read from the columns %s and %s, %s; --columns chooses others.",
        title(source, names),
        title(target, names),
        weight == NONE ? "without weights" : "with weights from " + title(weight, names));
  }

  /** A description with these columns. */
  public Description addTo(Description description, List<String> names) {
    return description.withColumns(
        name(source, names), name(target, names), weight == NONE ? null : name(weight, names));
  }

  /** A column's name in quotes, or else its position. */
  public static String title(int column, List<String> names) {
    return hasName(column, names) ? Slice.quoted(names.get(column)) : name(column, names);
  }

  /** A column's name, or else its position from 1. */
  public static String name(int column, List<String> names) {
    return hasName(column, names) ? names.get(column) : Integer.toString(column + 1);
  }

  private static boolean hasName(int column, List<String> names) {
    return column < names.size() && !names.get(column).isEmpty();
  }

  private String join(IntFunction<String> part) {
    return IntStream.of(source, target, weight)
        .filter(column -> column != NONE)
        .mapToObj(part)
        .collect(Collectors.joining(","));
  }

  private boolean isChosenBy(String flag, List<String> names) {
    try {
      return chosen(flag, names).equals(this);
    } catch (Malformed | BadInputException e) {
      return false;
    }
  }

  private static int position(String part, List<String> names, boolean positionsOnly) {
    int named = positionsOnly ? NONE : ColumnNames.find(names, part);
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
