package io.lightnet.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A {@link Figure} as a picture of pgfplots, and the file of numbers that it reads. */
final class Pgfplots {
  private Pgfplots() {}

  /**
   * Only numbers, since TeX would read a name here as commands. The series count from 0, in the
   * legend's order.
   */
  static String data(Figure figure) {
    StringBuilder csv = new StringBuilder("series,x,y,error\n");
    for (int i = 0; i < figure.series().size(); i++) {
      for (Figure.Point point : figure.series().get(i).points()) {
        csv.append(i)
            .append(',')
            .append(place(point))
            .append(',')
            .append(Tex.number(point.error()))
            .append('\n');
      }
    }
    return csv.toString();
  }

  static String picture(Figure figure, String dataFile) {
    List<String> lines =
        new ArrayList<>(List.of("\\begin{tikzpicture}", "\\begin{axis}[study plot,"));
    lines.add(axis("x", figure.x()));
    lines.add(axis("y", figure.y()));
    lines.add("]");
    for (int i = 0; i < figure.series().size(); i++) {
      Figure.Series series = figure.series().get(i);
      String style =
          "study " + (series.style() == Figure.Series.REFERENCE ? "reference" : series.style());
      for (Figure.Line line : series.lines()) {
        lines.add(
            "\\addplot[%s, no marks, forget plot%s] coordinates {%s};"
                .formatted(
                    style,
                    line.dotted() ? ", dotted" : "",
                    line.points().stream()
                        .map(point -> "(" + place(point) + ")")
                        .collect(Collectors.joining(" "))));
      }
      // A logarithmic axis cannot take the lower end of a wide interval.
      String bars =
          figure.y().log()
              ? "y error plus=error, y error minus expr={min(\\thisrow{error}, 0.999 * \\thisrow{y})}"
              : "y error=error";
      lines.add(
          "\\addplot[%s, study series=%s] table[col sep=comma, x=x, y=y, %s] {\\studyfolder/%s};"
              .formatted(style, i, bars, dataFile));
      lines.add("\\addlegendentry{" + Tex.text(series.label()) + "}");
      series.points().stream()
          .filter(point -> !point.note().isEmpty())
          .forEach(
              point ->
                  lines.add(
                      "\\node[study note, study%s] at (axis cs:%s) {%s};"
                          .formatted(series.style(), place(point), Tex.text(point.note()))));
    }
    lines.addAll(List.of("\\end{axis}", "\\end{tikzpicture}%", ""));
    return String.join("\n", lines);
  }

  private static String axis(String side, Axis axis) {
    return "  %1$smode=%2$s, %1$smin=%3$s, %1$smax=%4$s, %1$slabel={%5$s},\n  %1$stick={%6$s}, %1$sticklabels={%7$s},%8$s"
        .formatted(
            side,
            axis.log() ? "log" : "normal",
            Tex.number(axis.min()),
            Tex.number(axis.max()),
            Tex.text(axis.label()),
            axis.ticks().stream()
                .map(tick -> Tex.number(tick.at()))
                .collect(Collectors.joining(",")),
            axis.ticks().stream()
                .map(tick -> "{" + Tex.text(tick.text()) + "}")
                .collect(Collectors.joining(",")),
            axis.named() ? " study names," : "");
  }

  private static String place(Figure.Point point) {
    return Tex.number(point.x()) + "," + Tex.number(point.y());
  }
}
