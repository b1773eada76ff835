package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import io.lightnet.internal.engine.result.Communication.Barriers;
import io.lightnet.internal.paper.Axis;
import io.lightnet.internal.paper.Figure;
import io.lightnet.internal.report.Content;
import io.lightnet.internal.report.Estimate;
import io.lightnet.internal.report.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Curves over one axis, which make a figure for each of some measures.
 *
 * @param names for an axis of names, those at 0, 1, ...; else none
 */
record Chart(
    Figure.Section section,
    String subject,
    String xLabel,
    List<String> names,
    Kind kind,
    List<Curve> curves) {

  /** The share of a name's room over which the marks of its curves are spread. */
  private static final double SPREAD = 0.6;

  /** What the axis holds. */
  enum Kind {
    /** Something that was measured. */
    MEASURED,
    /** Something that the study chose. */
    SWEPT,
    /** The number of vertices, for power laws. */
    SIZE
  }

  /** A setting's place on the axis, and what tells it from the others of its curve. */
  record Stop(double x, Setting setting, String note) {}

  /**
   * One legend entry.
   *
   * @param fit its row of {@link ExponentFit}, if it has one
   */
  record Curve(String label, boolean isReference, List<Stop> stops, @Nullable JsonNode fit) {
    boolean has(Barriers barriers) {
      return stops.stream().anyMatch(stop -> stop.setting().barriers().equals(barriers.label()));
    }
  }

  /** The figures. Curves that are too many for one go into several, each with the references. */
  List<Figure> figures(List<Measure> measures) {
    List<Curve> own = curves.stream().filter(curve -> !curve.isReference()).toList();
    int parts = (own.size() + Figure.Series.STYLES - 1) / Figure.Series.STYLES;
    List<Figure> figures = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      List<Curve> shown =
          new ArrayList<>(own.subList(part * own.size() / parts, (part + 1) * own.size() / parts));
      curves.stream().filter(Curve::isReference).forEach(shown::add);
      Chart chart =
          new Chart(
              section,
              subject + (parts == 1 ? "" : ", part " + (part + 1)),
              xLabel,
              names,
              kind,
              shown);
      measures.forEach(measure -> chart.figure(measure).ifPresent(figures::add));
    }
    return figures;
  }

  private Optional<Figure> figure(Measure measure) {
    boolean traffic = measure.uses().contains(Measure.Use.TRAFFIC);
    boolean mixed = has(Barriers.SIMULATED) && has(Barriers.CHARGED);
    List<Figure.Series> series =
        IntStream.range(0, curves.size())
            .mapToObj(i -> series(i, measure, traffic && mixed))
            .filter(one -> !one.points().isEmpty())
            .toList();
    List<Figure.Point> points = series.stream().flatMap(one -> one.points().stream()).toList();
    if (points.size() < 2
        || series.stream().allMatch(one -> one.style() == Figure.Series.REFERENCE)) {
      return Optional.empty();
    }
    double[] xs = points.stream().mapToDouble(Figure.Point::x).toArray();
    Axis x =
        names.isEmpty()
            ? Axis.over(xLabel, xs, new double[xs.length], xs, kind == Kind.SIZE)
            : Axis.ofNames(names);
    double[] further =
        series.stream()
            .flatMap(one -> one.lines().stream())
            .flatMap(line -> line.points().stream())
            .mapToDouble(Figure.Point::y)
            .toArray();
    String label = measure.label() + (traffic ? " (" + barriers() + ")" : "");
    Axis y =
        Axis.over(
            label,
            points.stream().mapToDouble(Figure.Point::y).toArray(),
            points.stream().mapToDouble(Figure.Point::error).toArray(),
            further,
            kind == Kind.SIZE && measure.type() == Content.WHOLE);
    String title =
        StringUtils.capitalize(measure.label()) + (names.isEmpty() ? " against " + xLabel : "");
    return Optional.of(
        new Figure(
                StudyFolder.nameFor(title.toLowerCase(Locale.ROOT) + " " + subject),
                section,
                subject,
                title,
                kind == Kind.MEASURED || x.named() ? x : x.withTicksAt(xs),
                y,
                series)
            .withLegibleNotes());
  }

  private String barriers() {
    if (has(Barriers.CHARGED)) {
      return has(Barriers.SIMULATED) ? "barriers charged, or * simulated" : "barriers charged";
    }
    return has(Barriers.SIMULATED) ? "barriers simulated" : "no barriers";
  }

  private boolean has(Barriers barriers) {
    return curves.stream().anyMatch(curve -> curve.has(barriers));
  }

  private Figure.Series series(int index, Measure measure, boolean marksSimulated) {
    Curve curve = curves.get(index);
    double shift = names.isEmpty() ? 0 : SPREAD * ((index + 0.5) / curves.size() - 0.5);
    List<Figure.Point> points = new ArrayList<>();
    for (Stop stop : curve.stops()) {
      Estimate mean = stop.setting().shownMean(measure);
      if (mean != null && mean.value() == 0 && measure.name().equals("resultEdges")) {
        continue; // A net has no edges to speak of, and would spoil a logarithmic axis.
      }
      // Where the stretch is no axis, a reference's own choice of it would make its quality an
      // unfair mark.
      if (mean != null
          && Double.isFinite(stop.x())
          && (!curve.isReference() || kind == Kind.MEASURED || measure.isCost())) {
        points.add(
            new Figure.Point(
                stop.x() + shift,
                mean.value(),
                Objects.requireNonNullElse(mean.error(), 0.0),
                stop.note()));
      }
    }
    points.sort(
        Comparator.comparingDouble(Figure.Point::x).thenComparingDouble(point -> -point.y()));
    boolean marked = marksSimulated && curve.has(Barriers.SIMULATED);
    String label = curve.label() + (marked ? " *" : "");
    int style = curve.isReference() ? Figure.Series.REFERENCE : index;
    if (curve.fit() != null && measure.name().equals("rounds")) {
      return fitted(label, style, points, curve.fit());
    }
    return new Figure.Series(
        label,
        style,
        points,
        names.isEmpty() && points.size() > 1 ? List.of(new Figure.Line(points, false)) : List.of());
  }

  /**
   * The points with their fit, and a dotted line of the proved exponent that starts where it does.
   */
  private static Figure.Series fitted(
      String name, int style, List<Figure.Point> points, JsonNode fit) {
    double low = fit.path("fewestVertices").asDouble();
    double high = fit.path("mostVertices").asDouble();
    double start =
        fit.path("factor").asDouble() * StrictMath.pow(low, fit.path("exponent").asDouble());
    List<Figure.Line> lines = new ArrayList<>();
    for (String exponent : List.of("exponent", "theoremExponent")) {
      if (fit.has(exponent) && (lines.isEmpty() || style != Figure.Series.REFERENCE)) {
        double end = start * StrictMath.pow(high / low, fit.path(exponent).asDouble());
        lines.add(
            new Figure.Line(
                List.of(new Figure.Point(low, start, 0, ""), new Figure.Point(high, end, 0, "")),
                !lines.isEmpty()));
      }
    }
    String proved =
        lines.size() > 1
            ? String.format(Locale.ROOT, ", proved %.2f", fit.path("theoremExponent").asDouble())
            : "";
    return new Figure.Series(
        name + ": exponent " + ExponentFit.describe(fit) + proved, style, points, lines);
  }
}
