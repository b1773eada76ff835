package io.lightnet.internal.report;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.input.Coordinates;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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
    /**
     * Cuts the piece from a share of the input and of the result, whose ids a function takes to the
     * input's.
     */
    public static Piece of(
        Size size, GraphPart share, ResultPart result, IntUnaryOperator idInInput) {
      Rows rows = result.rows();
      boolean assigns =
          rows.columns().size() > 1 && rows.columns().get(1).kind() == Rows.Kind.VERTEX;
      int[] centres =
          IntStream.range(0, assigns ? rows.size() : 0)
              .filter(row -> rows.vertex(row, 0) == rows.vertex(row, 1))
              .map(row -> idInInput.applyAsInt(rows.vertex(row, 0)))
              .toArray();
      Lines kept = Lines.of(result.subgraph(), 0);
      int[] ends = Arrays.stream(kept.ends()).map(idInInput).toArray();
      return new Piece(
          Lines.of(share, size.edgesPerVertex()), new Lines(ends, kept.weights()), centres);
    }
  }

  /** What is the same for all results on the graph, so that the pages of a study can share it. */
  ObjectNode inputJson() {
    ObjectNode json =
        Json.object()
            .put("vertices", size.vertices())
            .put("edgesPerVertex", size.edgesPerVertex())
            .putPOJO("names", names)
            .putPOJO("ends", ints(piece -> piece.input().ends()));
    if (coordinates == null) {
      return json.putPOJO("lengths", lengths(weights(Piece::input)));
    }
    DoubleSummaryStatistics xs = extent(coordinates.x());
    DoubleSummaryStatistics ys = extent(coordinates.y());
    double span = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    return json.putPOJO("x", scaled(coordinates.x(), xs.getMin(), span))
        .putPOJO("y", scaled(coordinates.y(), ys.getMin(), span));
  }

  /**
   * The result: a bit for each of the input's lines, in Base64, and the edges that are not among
   * those.
   */
  ObjectNode resultJson() {
    int[] input = ints(piece -> piece.input().ends());
    Long2IntMap lines = new Long2IntOpenHashMap();
    lines.defaultReturnValue(-1);
    for (int line = 0; line < input.length / 2; line++) {
      lines.put(key(input, line), line);
    }
    int[] result = ints(piece -> piece.result().ends());
    BitSet kept = new BitSet();
    IntArrayList further = new IntArrayList();
    for (int edge = 0; edge < result.length / 2; edge++) {
      int line = lines.get(key(result, edge));
      if (line >= 0) {
        kept.set(line);
      } else {
        further.add(edge);
      }
    }
    double[] weights = weights(Piece::result);
    return Json.object()
        .put("kept", kept.toByteArray())
        .putPOJO(
            "ends",
            further
                .intStream()
                .flatMap(edge -> IntStream.of(result[2 * edge], result[2 * edge + 1]))
                .toArray())
        .putPOJO(
            "lengths",
            coordinates == null
                ? lengths(further.intStream().mapToDouble(edge -> weights[edge]).toArray())
                : null)
        .putPOJO("centres", ints(Piece::centres));
  }

  private static long key(int[] ends, int line) {
    return (long) Math.min(ends[2 * line], ends[2 * line + 1]) << Integer.SIZE
        | Math.max(ends[2 * line], ends[2 * line + 1]);
  }

  /**
   * Weights as lengths for the layout, in which the longest of the input's lines has the
   * resolution.
   */
  private int[] lengths(double[] weights) {
    return scaled(weights, 0, extent(weights(Piece::input)).getMax());
  }

  private double[] weights(Function<Piece, Lines> field) {
    return pieces.stream()
        .map(field)
        .flatMapToDouble(lines -> Arrays.stream(lines.weights()))
        .toArray();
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
        .mapToInt(v -> Double.isNaN(v) ? -1 : (int) Math.rint((v - least) / span * RESOLUTION))
        .toArray();
  }
}
