package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;

/** Reads the sizes that headers declare, and holds files to them. */
final class Declared {
  private Declared() {}

  /** A count of something. */
  static long count(Slice field, String what) {
    long count = field.digits();
    if (count < 0) {
      throw new Malformed("expected the number of " + what + ", but found " + found(field));
    }
    return count;
  }

  /** A number of vertices. */
  static int vertices(Slice field) {
    return vertices(count(field, "vertices"));
  }

  static int vertices(long count) {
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
  static GraphSize size(InputFile file, int vertices, long entries, int entriesPerEdge) {
    return entries > file.length() / 2 || vertices > 2 * entries + Limits.UNBACKED_VERTICES
        ? GraphSize.UNKNOWN
        : new GraphSize(vertices, entries / entriesPerEdge, entries);
  }

  /** A vertex that must lie between two numbers. */
  static int vertex(Slice field, int first, int last) {
    long vertex = field.digits();
    if (vertex < first || vertex > last) {
      throw new Malformed(
          "expected a vertex from " + first + " to " + last + ", but found " + found(field));
    }
    return (int) vertex;
  }

  /** Refuses a file that holds more or fewer things than it declares. */
  static void expect(long declared, long found, String what) {
    if (declared != found) {
      throw Malformed.file(
          String.format(
              "the header declares %s %s, but the file has %s%s",
              declared, what, found, found < declared ? ", so it is cut short" : ""));
    }
  }

  /** Refuses whatever is left of a line. */
  static void endOfLine(Slice rest) {
    if (!rest.trim().isEmpty()) {
      throw new Malformed("expected the end of the line, but found " + rest.quoted());
    }
  }

  static String found(Slice field) {
    return field.isEmpty() ? "nothing" : field.quoted();
  }
}
