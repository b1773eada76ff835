package io.lightnet.internal.input.table;

import io.lightnet.internal.input.reader.Declared;
import io.lightnet.internal.input.text.Head;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the comments above an edge list declare.
 *
 * @param vertices the N of {@code # lightnet vertices N}, or 0
 * @param edges the count that SNAP or KONECT gives, or 0
 * @param konect whether this is a KONECT file
 * @param bipartite whether KONECT numbers the two sides separately
 */
record Preamble(int vertices, long edges, boolean konect, boolean bipartite)
    implements Serializable {
  static final Preamble NONE = new Preamble(0, 0, false, false);

  private static final Pattern LIGHTNET = Pattern.compile("(?i)#\\s*lightnet\\s+vertices\\s+");
  private static final Pattern SNAP =
      Pattern.compile("(?i)#\\s*nodes:\\s*\\d+,?\\s+edges:\\s*(\\d{1,18})");
  private static final Pattern KONECT = Pattern.compile("(?i)%\\s*(sym|asym|bip)\\s+\\w+");
  private static final Pattern KONECT_SIZES = Pattern.compile("%\\s*(\\d{1,18})\\s+\\d+\\s+\\d+");

  static Preamble of(Head head) throws IOException {
    int vertices = 0;
    long edges = 0;
    String kind = "";
    try (Lines lines = head.lines()) {
      while (lines.next() && isBlankOrComment(lines.line().trim())) {
        try {
          vertices = Math.max(vertices, declaredVertices(lines.line()));
        } catch (Malformed e) {
          throw new Malformed(lines.number(), e.reason());
        }
        String text = lines.line().text();
        Matcher konect = KONECT.matcher(text);
        Matcher sizes = (kind.isEmpty() ? SNAP : KONECT_SIZES).matcher(text);
        if (konect.matches()) {
          kind = konect.group(1);
        } else if (sizes.matches()) {
          edges = Long.parseLong(sizes.group(1));
        }
      }
    }
    return new Preamble(vertices, edges, !kind.isEmpty(), kind.equalsIgnoreCase("bip"));
  }

  /** The N of a comment {@code # lightnet vertices N}, or 0 for any other comment. */
  static int declaredVertices(Slice comment) {
    String text = comment.text();
    Matcher start = LIGHTNET.matcher(text);
    return start.lookingAt() ? Declared.vertices(Slice.of(text.substring(start.end())).trim()) : 0;
  }

  /** SNAP's counts are of edges in some files and of arcs in others, so only a lack is refused. */
  void check(long found) {
    if (found < edges && 2 * found != edges) {
      throw Malformed.file(
          String.format(
              "a comment declares %s edges, but the file has %s, so it is cut short; if it is meant"
                  + " to be, remove that comment",
              edges, found));
    }
  }

  private static boolean isBlankOrComment(Slice line) {
    return line.isEmpty() || line.at(0) == '#' || line.at(0) == '%';
  }
}
