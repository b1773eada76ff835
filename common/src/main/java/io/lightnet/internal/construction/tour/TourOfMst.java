package io.lightnet.internal.construction.tour;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.Rows.Column;
import io.lightnet.internal.graph.Rows.Kind;
import io.lightnet.internal.protocol.mst.EulerTour;
import io.lightnet.internal.protocol.mst.Mst;
import io.lightnet.internal.protocol.mst.MstAndTour;
import io.lightnet.internal.verify.TourVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.List;
import java.util.Map;

/** The construction {@code euler-tour}: the MST, and a row for each visit of {@link EulerTour}. */
public record TourOfMst(int root) implements CongestConstruction {
  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "euler-tour",
          "the Euler tour of the minimum spanning forest",
          "Elkin, Filtser and Neiman, section 3",
          CommonOptions.ROOT);
    }

    @Override
    public TourOfMst create(Arguments arguments) {
      return new TourOfMst(arguments.get(CommonOptions.ROOT, Vertex.NONE));
    }
  }

  private static final List<Column> COLUMNS =
      List.of(
          new Column("vertex", Kind.VERTEX),
          new Column("index", Kind.INTEGER),
          new Column("time", Kind.REAL));

  @Override
  public Outcome build(Network network) {
    MstAndTour trees = MstAndTour.build(network, root);
    EulerTour tour = trees.tour();
    return Outcome.of(trees.mst().edges())
        .withRows(
            COLUMNS,
            (vertex, row) -> {
              for (int visit = 0; visit < tour.visits(vertex); visit++) {
                row.vertex(vertex.id())
                    .integer(tour.index(vertex, visit))
                    .real(tour.time(vertex, visit) * tour.tick(vertex));
              }
            });
  }

  @Override
  public RoundBound roundBound() {
    return new RoundBound("Õ(√n + D)", 0.5);
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    // Each of up to 2n rows is in four copies on its way home.
    return Mst.bytes(vertexCount, edgeCount) + 2.0 * 4 * 3 * Long.BYTES * vertexCount;
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return new TourVerifier(root);
  }
}
