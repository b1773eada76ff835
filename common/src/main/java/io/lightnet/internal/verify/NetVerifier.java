package io.lightnet.internal.verify;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.verify.pairs.PairDistances;
import io.lightnet.internal.verify.pairs.Pairs;
import io.lightnet.internal.verify.pairs.WorstRatio;
import io.lightnet.internal.verify.parts.Distances;
import io.lightnet.internal.verify.parts.Homes;
import io.lightnet.internal.verify.parts.Neighbourhood;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Checks a net, given a row of (vertex, net point, distance) for each vertex. Each distance must be
 * that of a real path, and no edge may shorten one; so they are the distances from the net. The
 * nearest two net points are then joined by a path over an edge between two cells.
 *
 * @param covering the largest distance from the net
 * @param separation the distance that any two net points must exceed
 */
public record NetVerifier(double covering, double separation) implements Verifier {
  /** The measure of the largest distance from the net. */
  public static final String COVERING = "covering";

  /** The measure of the smallest distance between net points; absent if no two are connected. */
  public static final String SEPARATION = "separation";

  private static final int POINT = 1;
  private static final int DISTANCE = 2;

  @Override
  public Finding check(Evidence evidence) {
    if (evidence.lacksOneRowEach()) {
      return Finding.violated("there must be one row for each vertex");
    }
    Homes homes = evidence.homes();
    Breach breach = new Breach(homes);
    double farthest = checkRows(evidence, breach);
    if (breach.anywhere()) {
      return breach.finding();
    }
    Breach atEdge = new Breach(homes);
    Edges edges = new Edges(evidence.graph(), atEdge);
    Neighbourhood.visitAll(evidence.graph(), evidence.rows(), homes, edges::check);
    checkPaths(evidence, evidence.graph().withArcs(edges.tight), breach);
    if (breach.anywhere()) {
      return breach.finding();
    }
    Map<String, Double> measures = new TreeMap<>(Map.of(COVERING, farthest));
    double nearest = -homes.max(-edges.nearest);
    if (Double.isFinite(nearest)) {
      measures.put(SEPARATION, nearest);
    }
    return atEdge.orElse(new Finding(true, evidence.graph().size(), measures, null));
  }

  /** Returns the largest distance in this partition's rows. */
  private double checkRows(Evidence evidence, Breach breach) {
    Rows rows = evidence.rows();
    int first = evidence.graph().first();
    int n = evidence.graph().vertexCount();
    boolean[] assigned = new boolean[rows.size()];
    evidence
        .homes()
        .lookUp(
            rows.size(),
            index -> rows.vertex(index, POINT) < n ? rows.vertex(index, POINT) : NONE,
            index ->
                rows.vertex(index, POINT) == first + index && rows.real(index, DISTANCE) == 0
                    ? 1
                    : 0,
            (index, isPoint) -> assigned[index] = isPoint != 0);
    double farthest = 0;
    for (int index = 0; index < rows.size(); index++) {
      int v = first + index;
      double distance = rows.real(index, DISTANCE);
      if (!assigned[index]) {
        breach.at(v, "{} is assigned to no net point", v);
      } else if (!(distance >= 0 && distance <= covering * (1 + TOLERANCE))) {
        breach.at(v, "{} is " + distance + " from its net point, not within " + covering, v);
      }
      farthest = Math.max(farthest, distance);
    }
    return farthest;
  }

  /** Looks for each vertex's path within its cell first, and then in the whole graph. */
  private static void checkPaths(Evidence evidence, GraphPart withinCells, Breach breach) {
    Homes homes = evidence.homes();
    GraphPart graph = evidence.graph();
    Rows rows = evidence.rows();
    int[] points =
        IntStream.range(graph.first(), graph.end())
            .filter(v -> rows.vertex(v - graph.first(), POINT) == v)
            .toArray();
    double[] inCell = Distances.from(withinCells, homes, points);
    int[] offsets = new int[graph.size() + 1];
    IntArrayList targets = new IntArrayList();
    DoubleArrayList claims = new DoubleArrayList();
    for (int index = 0; index < graph.size(); index++) {
      if (!(inCell[index] <= rows.real(index, DISTANCE) * (1 + TOLERANCE))) {
        targets.add(rows.vertex(index, POINT));
        claims.add(rows.real(index, DISTANCE));
      }
      offsets[index + 1] = targets.size();
    }
    GraphPart open =
        new GraphPart(
            graph.vertexCount(),
            graph.first(),
            offsets,
            targets.toIntArray(),
            claims.toDoubleArray());
    WorstRatio worst = new WorstRatio(homes, 0);
    new PairDistances(graph, Pairs.of(open, homes), homes, evidence.room(), 1)
        .measure(v -> true, worst, evidence.shareDone());
    if (worst.overall() == worst.own() && worst.own() > 1 + TOLERANCE) {
      breach.at(
          worst.source(),
          "{} is farther from {} than its row says",
          worst.source(),
          worst.target());
    }
  }

  /** What the edges at one partition's vertices show. */
  private final class Edges {
    /** A bit for each arc within a cell that accounts for the distance at its far end. */
    final long[] tight;

    /** The least distance between two net points. */
    double nearest = Double.POSITIVE_INFINITY;

    private final Breach breach;

    Edges(GraphPart graph, Breach breach) {
      tight = Bits.none(graph.arcCount());
      this.breach = breach;
    }

    void check(Neighbourhood vertex) {
      int point = vertex.vertex(Neighbourhood.SELF, 0, POINT);
      for (int port = 0; port < vertex.degree(); port++) {
        double across = vertex.real(Neighbourhood.SELF, 0, DISTANCE) + vertex.weight(port);
        double there = vertex.real(port, 0, DISTANCE);
        int other = vertex.vertex(port, 0, POINT);
        if (across * (1 + TOLERANCE) < there) {
          breach.at(
              vertex.id(), "{} is nearer to {} than its row says", vertex.neighbour(port), point);
        } else if (other != point) {
          nearest = Math.min(nearest, across + there);
          if (across + there <= separation) {
            String apart = "are " + (across + there) + " apart, not above " + separation;
            breach.at(vertex.id(), "the net points {} and {} " + apart, point, other);
          }
        } else if (across <= there * (1 + TOLERANCE)) {
          Bits.set(tight, vertex.arc(port));
        }
      }
    }
  }
}
