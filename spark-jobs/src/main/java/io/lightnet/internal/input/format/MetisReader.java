package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.input.block.SplitSummary;
import io.lightnet.internal.input.reader.Declared;
import io.lightnet.internal.input.reader.LineReader;
import io.lightnet.internal.input.reader.LineReader.Body;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Head;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The METIS format: {@code n m [fmt [ncon]]}, then a line of neighbours for each vertex. A line
 * does not say whose it is, so a file of several splits takes a first pass that counts them.
 */
public final class MetisReader extends LineReader {
  private static final long serialVersionUID = 1;
  private static final long UNKNOWN = -1;
  private static final String HINT = "; if this is not METIS, see --format";

  private final Weights weights;
  private final Header header;
  private final long verticesBefore;

  private MetisReader(Body body, Weights weights, Header header, long verticesBefore) {
    super(body);
    this.weights = weights;
    this.header = header;
    this.verticesBefore = verticesBefore;
  }

  public static MetisReader open(Lines lines, Weights weights) throws IOException {
    while (lines.next()) {
      Slice line = lines.line().trim();
      if (!line.isEmpty() && !isComment(line)) {
        return new MetisReader(Body.after(lines), weights, Header.parse(line), UNKNOWN);
      }
    }
    throw Malformed.file("the file ends before its header");
  }

  /** Whether a file begins with two to four whole numbers. */
  public static boolean hasHeader(Head head) {
    return !head.content().isEmpty() && head.content().get(0).matches("\\d+(\\s+\\d+){1,3}");
  }

  /** Whether a file's lines are too uneven for an edge list, and agree with a METIS header. */
  public static boolean fits(Head head) {
    if (!hasHeader(head) || !head.content().stream().allMatch(line -> line.matches("[\\d\\s]+"))) {
      return false;
    }
    List<Integer> widths =
        head.content().stream().skip(1).map(l -> l.split("\\s+", -1).length).toList();
    long kinds = widths.stream().distinct().count();
    Header header;
    try {
      header = Header.parse(Slice.of(head.content().get(0)));
    } catch (Malformed e) {
      return false;
    }
    if (!head.isWholeFile()) {
      Stream<String> words =
          head.content().stream().skip(1).flatMap(line -> Stream.of(line.split("\\s+", -1)));
      return kinds > 3
          && widths.size() <= header.vertices
          && (header.weighted
              || header.leading > 0
              || words
                  .mapToLong(word -> Slice.of(word).digits())
                  .allMatch(id -> id >= 1 && id <= header.vertices));
    }
    long numbers = header.vertices * header.leading + 2 * header.edges * (header.weighted ? 2 : 1);
    return (kinds > 1 || widths.contains(1))
        && widths.size() <= header.vertices
        && widths.stream().mapToLong(width -> width).sum() == numbers;
  }

  @Override
  protected void read(Split split, Lines lines, EdgeBuffer out) throws IOException {
    boolean counting = verticesBefore == UNKNOWN && !isWhole(split);
    long vertex = Math.max(0, verticesBefore);
    out.declare(1, header.vertices);
    Slice word = new Slice();
    while (lines.next()) {
      Slice line = lines.line().trim();
      if (isComment(line)) {
        continue;
      }
      vertex++;
      out.log().addEntries(1);
      if (counting || (line.isEmpty() && vertex > header.vertices)) {
        continue;
      }
      if (vertex > header.vertices) {
        throw new Malformed(
            "the header declares "
                + header.vertices
                + " vertices, and each line before this one,"
                + " even an empty one, was a vertex"
                + HINT);
      }
      readNeighbours((int) vertex, line, word, out);
    }
  }

  @Override
  public Optional<List<Split>> again(List<Split> splits, List<SplitSummary> found) {
    if (splits.size() == 1 || verticesBefore != UNKNOWN) {
      return Optional.empty();
    }
    List<Split> placed = new ArrayList<>();
    long before = 0;
    for (int i = 0; i < splits.size(); i++) {
      Split split = splits.get(i);
      placed.add(
          new Split(
              split.file, new MetisReader(body, weights, header, before), split.start, split.end));
      before += found.get(i).log().entries();
    }
    return Optional.of(placed);
  }

  @Override
  public GraphSize declaredSize(InputFile file) {
    return Declared.size(file, header.vertices, 2 * header.edges, 2);
  }

  @Override
  public void checkTotals(Totals found) {
    // Each edge stands at both ends; a loop may stand once. Empty lines at the end are often lost.
    long arcs = 2 * header.edges;
    if (found.edges() != arcs && found.edges() + found.selfLoops() != arcs) {
      throw Malformed.file(
          String.format(
              "the header declares %s edges, which make %s neighbours, but the file lists %s%s%s",
              header.edges,
              arcs,
              found.edges(),
              found.edges() < arcs ? ", so it is cut short" : "",
              HINT));
    }
  }

  private void readNeighbours(int vertex, Slice line, Slice word, EdgeBuffer out) {
    for (long i = 0; i < header.leading; i++) {
      if (!line.takeWord(word) || Double.isNaN(word.number())) {
        throw new Malformed(
            "expected a vertex's size or weight, but found " + Declared.found(word) + HINT);
      }
    }
    while (line.takeWord(word)) {
      long neighbour = word.digits();
      if (neighbour < 1 || neighbour > header.vertices) {
        throw new Malformed(word.quoted() + " is no neighbour from 1 to " + header.vertices + HINT);
      }
      if (header.weighted) {
        line.takeWord(word);
      }
      out.edge(vertex, (int) neighbour, header.weighted ? weights.parse(word) : weights.unstated());
    }
  }

  private static boolean isComment(Slice line) {
    return line.at(0) == '%' || line.at(0) == '#';
  }

  /** {@code leading} is the count of numbers that stand before a vertex's neighbours. */
  private record Header(int vertices, long edges, long leading, boolean weighted)
      implements Serializable {
    static Header parse(Slice line) {
      Slice word = new Slice();
      line.takeWord(word);
      int vertices = Declared.vertices(word);
      line.takeWord(word);
      long edges = Declared.count(word, "edges");
      if (line.takeWord(word) && !word.text().matches("[01]{1,3}")) {
        throw new Malformed(
            "the format code " + word.quoted() + " is not up to three binary digits" + HINT);
      }
      long flags = Math.max(0, word.digits());
      long constraints = line.takeWord(word) ? Declared.count(word, "vertex weights") : 0;
      Declared.endOfLine(line);
      long vertexWeights = flags / 10 % 10 == 1 ? Math.max(1, constraints) : 0;
      return new Header(vertices, edges, flags / 100 + vertexWeights, flags % 10 == 1);
    }
  }
}
