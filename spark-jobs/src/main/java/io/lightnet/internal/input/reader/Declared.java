package io.lightnet.internal.input.reader;

import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;

/** Reads the sizes that headers declare, and holds files to them. */
public final class Declared {
  private Declared() {}

  /** A count of something. */
  public static long count(Slice field, String what) {
    long count = field.digits();
    if (count < 0) {
      throw new Malformed("expected the number of " + what + ", but found " + found(field));
    }
    return count;
  }

  /** A number of vertices. */
  public static int vertices(Slice field) {
    return vertices(count(field, "vertices"));
  }

  public static int vertices(long count) {
    if (count > Limits.VERTICES) {
      throw new Malformed(
          "the header declares " + count + " vertices, and the limit is " + Limits.VERTICES);
    }
    return (int) count;
  }

  /**
   * The size of a graph whose edges each take up to so many entries. A header that the file is too
   * short for declares nothing, so that reading can name that fault.
   */
  public static GraphSize size(InputFile file, int vertices, long entries, int entriesPerEdge) {
    return entries > file.length() / 2 || vertices > 2 * entries + Limits.UNBACKED_VERTICES
        ? GraphSize.UNKNOWN
        : new GraphSize(vertices, entries / entriesPerEdge, entries);
  }

  /** A vertex that must lie between two numbers. */
  public static int vertex(Slice field, int first, int last) {
    long vertex = field.digits();
    if (vertex < first || vertex > last) {
      throw new Malformed(
          "expected a vertex from " + first + " to " + last + ", but found " + found(field));
    }
    return (int) vertex;
  }

  /** Refuses a file that holds more or fewer things than it declares. */
  public static void expect(long declared, long found, String what) {
    if (declared != found) {
      throw Malformed.file(
          String.format(
              "the header declares %s %s, but the file has %s%s",
              declared, what, found, found < declared ? ", so it is cut short" : ""));
    }
  }

  /** The first row of one of so many equal shares of a complete graph's lower triangle. */
  public static int firstRowOfShare(int vertices, long share, long shares) {
    return (int) Math.round(vertices * Math.sqrt((double) share / shares));
  }

  /** Refuses whatever is left of a line. */
  public static void endOfLine(Slice rest) {
    if (!rest.trim().isEmpty()) {
      throw new Malformed("expected the end of the line, but found " + rest.quoted());
    }
  }

  public static String found(Slice field) {
    return field.isEmpty() ? "nothing" : field.quoted();
  }
}
