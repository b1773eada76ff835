package io.lightnet.internal.report;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.input.Coordinates;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a page needs to draw a graph with a result on top. Its size is bounded by the number of
 * vertices: of a dense input it holds only each vertex's lightest edges.
 *
 * @param pieces one for each part of the graph
 * @param coordinates null if the page must lay the graph out
 * @param names the vertices' names by id; none if there are too many to show
 */
public record Drawing(
    Size size, List<Piece> pieces, @Nullable Coordinates coordinates, List<String> names) {
  /** The most vertices that a page lays out by itself, and whose names it shows. */
  public static final int SMALL = 2000;

  /** Positions and lengths are whole numbers up to this. */
  private static final double RESOLUTION = 99_999;

  /** The size of the input. */
  public record Size(int vertices, long edges) implements Serializable {
    private static final int USUAL_BUDGET = 30_000;

    /** Whether a result with so many edges is sparse enough to be drawn whole. */
    public boolean admits(long resultEdges) {
      return vertices > 0 && resultEdges <= 2L * budget();
    }

    private int budget() {
      return (int) Math.min(Integer.MAX_VALUE, Math.max(USUAL_BUDGET, 3L * vertices));
    }

    /** How many of its lightest edges each vertex shows, or 0 if it shows all. */
    private int edgesPerVertex() {
      return edges <= budget() ? 0 : budget() / vertices;
    }
  }

  /** Edges, with two ends and one weight each. */
  public record Lines(int[] ends, double[] weights) implements Serializable {
    private static Lines of(GraphPart part, int perVertex) {
      IntArrayList ends = new IntArrayList();
      DoubleArrayList weights = new DoubleArrayList();
      for (int u = part.first(); u < part.end(); u++) {
        for (int arc = part.firstArc(u); arc < part.endArc(u); arc++) {
          if (perVertex == 0 ? u < part.neighbours()[arc] : arc - part.firstArc(u) < perVertex) {
            ends.add(u);
            ends.add(part.neighbours()[arc]);
            weights.add(part.weights()[arc]);
          }
        }
      }
      return new Lines(ends.toIntArray(), weights.toDoubleArray());
    }
  }

  /**
   * One part's contribution.
   *
   * @param centres the vertices that the result assigns to themselves, such as a net's points
   */
  @DefaultSerializer(JavaSerializer.class)
  public record Piece(Lines input, Lines result, int[] centres) implements Serializable {
    /** Cuts the piece from a share of the input and the same share of the result. */
    public static Piece of(Size size, GraphPart share, ResultPart result) {
      Rows rows = result.rows();
      boolean assigns =
          rows.columns().size() > 1 && rows.columns().get(1).kind() == Rows.Kind.VERTEX;
      int[] centres =
          IntStream.range(0, assigns ? rows.size() : 0)
              .filter(row -> rows.vertex(row, 0) == rows.vertex(row, 1))
              .map(row -> rows.vertex(row, 0))
              .toArray();
      return new Piece(
          Lines.of(share, size.edgesPerVertex()), Lines.of(result.subgraph(), 0), centres);
    }
  }

  ObjectNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("vertices", size.vertices())
        .put("edgesPerVertex", size.edgesPerVertex())
        .putPOJO("names", names)
        .putPOJO("input", ints(piece -> piece.input().ends()))
        .putPOJO("result", ints(piece -> piece.result().ends()))
        .putPOJO("centres", ints(Piece::centres));
    if (coordinates == null) {
      return json.putPOJO("lengths", lengths());
    }
    DoubleSummaryStatistics xs = extent(coordinates.x());
    DoubleSummaryStatistics ys = extent(coordinates.y());
    double span = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    return json.putPOJO("x", scaled(coordinates.x(), xs.getMin(), span))
        .putPOJO("y", scaled(coordinates.y(), ys.getMin(), span));
  }

  /** The input's weights and then the result's, as lengths for the layout. */
  private int[] lengths() {
    double[] weights =
        Stream.concat(pieces.stream().map(Piece::input), pieces.stream().map(Piece::result))
            .flatMapToDouble(lines -> Arrays.stream(lines.weights()))
            .toArray();
    return scaled(weights, 0, extent(weights).getMax());
  }

  private int[] ints(Function<Piece, int[]> field) {
    return pieces.stream().map(field).flatMapToInt(Arrays::stream).toArray();
  }

  private static DoubleSummaryStatistics extent(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
  }

  /** An unknown value becomes -1. */
  private static int[] scaled(double[] values, double least, double span) {
    return Arrays.stream(values)
        .mapToInt(v -> Double.isNaN(v) ? -1 : (int) Math.round((v - least) / span * RESOLUTION))
        .toArray();
  }
}
