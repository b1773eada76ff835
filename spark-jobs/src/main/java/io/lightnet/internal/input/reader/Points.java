package io.lightnet.internal.input.reader;

import io.lightnet.internal.input.options.Distance;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the points of any kind of table on the driver: they are few, beside the edges that they
 * stand for.
 */
public final class Points {

  /** The format's name. */
  public static final String FORMAT = "points";

  private final List<String> header;
  private final List<Integer> axes;
  private final @Nullable Distance distance;
  private final Set<String> names = new LinkedHashSet<>();
  private final DoubleArrayList values = new DoubleArrayList();

  /**
   * Begins with the columns of the coordinates.
   *
   * @param header the names of all columns, or none
   */
  public Points(List<String> header, List<Integer> coordinates, InputOptions options) {
    if (coordinates.size() > Limits.DIMENSIONS || coordinates.isEmpty()) {
      throw Malformed.file(
          "a point must have from 1 to "
              + Limits.DIMENSIONS
              + " coordinates; --columns X,Y[,Z] chooses them");
    }
    this.header = header;
    this.distance = options.preparation().distance();
    this.axes =
        distance == Distance.GREAT_CIRCLE
            ? longitudeAndLatitude(coordinates, options.columns() != null)
            : coordinates;
  }

  /**
   * The columns that {@code --columns} chooses, or else those that have the names of coordinates.
   */
  public static List<Integer> coordinates(List<String> header, @Nullable String flag) {
    if (flag == null) {
      return ColumnNames.coordinates(header);
    }
    EdgeColumns chosen = EdgeColumns.chosen(flag, header);
    return IntStream.of(chosen.source(), chosen.target(), chosen.weight())
        .filter(i -> i != ColumnNames.NONE)
        .boxed()
        .toList();
  }

  /** Whether the names of a typed table's columns are those of points, and not of edges. */
  public static boolean areNamedIn(List<String> header) {
    List<Integer> coordinates = ColumnNames.coordinates(header);
    return !coordinates.isEmpty()
        && EdgeColumns.namedEnds(header)
            .filter(ends -> !coordinates.contains(ends.source()))
            .isEmpty();
  }

  /** The column of a typed table that names its points, or {@link ColumnNames#NONE}. */
  public static int nameColumn(List<String> header) {
    int id = ColumnNames.find(header, "id");
    return id != ColumnNames.NONE ? id : ColumnNames.find(header, "name");
  }

  /** The columns to read. */
  public List<Integer> axes() {
    return axes;
  }

  /**
   * Adds a point.
   *
   * @param name null to number it
   * @param coordinate the value in one of the {@link #axes}
   */
  public void add(@Nullable String name, IntToDoubleFunction coordinate) {
    if (names.size() == Limits.COMPLETE_VERTICES) {
      throw Malformed.file(
          "there are more points than the limit of "
              + Limits.COMPLETE_VERTICES
              + "; if these are edges, name their columns or give --format edgelist");
    }
    if (!names.add(name == null ? Integer.toString(names.size()) : name)) {
      throw new Malformed("the point has the name of an earlier one");
    }
    for (int axis = 0; axis < axes.size(); axis++) {
      double value = coordinate.applyAsDouble(axes.get(axis));
      if (!Double.isFinite(value)) {
        throw new Malformed(
            "the coordinate in " + title(axes.get(axis)) + " is missing, or no finite number");
      }
      if (distance == Distance.GREAT_CIRCLE && Math.abs(value) > (axis == 0 ? 360 : 90)) {
        throw new Malformed(
            "%s in %s is no %s in degrees"
                .formatted(value, title(axes.get(axis)), axis == 0 ? "longitude" : "latitude"));
      }
      values.add(value);
    }
  }

  /** The reader of their edges. */
  public PointReader reader(Weights weights) {
    return new PointReader(
        List.copyOf(names),
        values.toDoubleArray(),
        axes.size(),
        distance == Distance.GREAT_CIRCLE,
        weights);
  }

  /**
   * Whether the user may have meant something else, given the column of the names and those that
   * hold numbers.
   */
  public boolean areInDoubt(int name, List<Integer> numeric) {
    return areDegreesInAPlane() || !unread(name, numeric).isEmpty();
  }

  /** What to tell the user, given the same. */
  public String describe(int name, List<Integer> numeric) {
    List<String> unread = unread(name, numeric);
    boolean degrees = areDegreesInAPlane();
    return "%sistances are %s in %s, and points are %s.%s%s"
        .formatted(
            degrees ? "Warning: d" : "D",
            distance == Distance.GREAT_CIRCLE
                ? "kilometres along great circles, by the degrees"
                : "Euclidean",
            axes.stream().map(this::title).collect(Collectors.joining(", ")),
            name == ColumnNames.NONE ? "numbered from 0" : "named by " + title(name),
            unread.isEmpty()
                ? ""
                : " The numbers in " + String.join(", ", unread) + " were not read.",
            degrees
                ? " Degrees are no plane; --distance great-circle measures kilometres on the Earth."
                : "");
  }

  private List<String> unread(int name, List<Integer> numeric) {
    return numeric.stream().filter(i -> i != name && !axes.contains(i)).map(this::title).toList();
  }

  private boolean areDegreesInAPlane() {
    return distance == null
        && axes.stream().anyMatch(axis -> ColumnNames.isLatitude(EdgeColumns.name(axis, header)));
  }

  /**
   * Names decide which is which, and else the user's order. People write both orders, so none is
   * guessed.
   */
  private List<Integer> longitudeAndLatitude(List<Integer> columns, boolean chosen) {
    List<Integer> named =
        ColumnNames.coordinates(
            columns.stream().map(column -> EdgeColumns.name(column, header)).toList());
    if (!named.isEmpty()) {
      return List.of(columns.get(named.get(0)), columns.get(named.get(1)));
    }
    if (!chosen || columns.size() != 2) {
      throw Malformed.file(
          "cannot tell the longitude and the latitude; give --format points --columns LONGITUDE,LATITUDE");
    }
    return columns;
  }

  private String title(int column) {
    return EdgeColumns.title(column, header);
  }
}
