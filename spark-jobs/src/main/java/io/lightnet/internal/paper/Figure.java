package io.lightnet.internal.paper;

import java.util.ArrayList;
import java.util.List;

/**
 * A plot, worked out so far that the page and pgfplots draw the same.
 *
 * @param name that of its files
 * @param subject what it has in common with the plots beside it, such as its graph
 * @param title what it shows of that
 */
public record Figure(
    String name,
    Section section,
    String subject,
    String title,
    Axis x,
    Axis y,
    List<Series> series) {
  /** The size of a character of a note, as a share of the plot's width and of its height. */
  private static final double NOTE_WIDTH = 0.02;

  private static final double NOTE_HEIGHT = 0.07;

  /** This figure without the notes that would cover an earlier one. */
  public Figure withLegibleNotes() {
    List<Point> noted = new ArrayList<>();
    List<Series> thinned = new ArrayList<>();
    for (Series one : series) {
      List<Point> points = new ArrayList<>();
      for (Point point : one.points) {
        boolean legible =
            !point.note.isEmpty() && noted.stream().noneMatch(other -> collide(point, other));
        if (legible) {
          noted.add(point);
        }
        points.add(legible ? point : new Point(point.x, point.y, point.error, ""));
      }
      thinned.add(new Series(one.label, one.style, points, one.lines));
    }
    return new Figure(name, section, subject, title, x, y, thinned);
  }

  private boolean collide(Point a, Point b) {
    return Math.abs(x.share(a.x) - x.share(b.x))
            < NOTE_WIDTH * (a.note.length() + b.note.length()) / 2
        && Math.abs(y.share(a.y) - y.share(b.y)) < NOTE_HEIGHT;
  }

  /** A kind of plot, and how it is read. */
  public record Section(String title, String note) {}

  /**
   * The points of one legend entry.
   *
   * @param style which colour and mark it has, from 0; {@link #REFERENCE} for black
   * @param lines what is drawn through or beside the points
   */
  public record Series(String label, int style, List<Point> points, List<Line> lines) {
    /** The style of a reference run. */
    public static final int REFERENCE = -1;

    /** The styles that a reader can tell apart. */
    public static final int STYLES = 8;
  }

  /**
   * A mean.
   *
   * @param error the half-width of its 95% interval; 0 if it has none
   * @param note what is written beside it, or empty
   */
  public record Point(double x, double y, double error, String note) {}

  /** A line through points, of which only the places count. */
  public record Line(List<Point> points, boolean dotted) {}
}
