package io.lightnet.internal.verify;

import io.lightnet.BadInputException;
import io.lightnet.algorithm.LocalVerifier;
import io.lightnet.internal.code.Parcel;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Map;
import java.util.Objects;

/** Runs a user's {@link LocalVerifier} at each vertex of a share. */
public record LocalCheck(Parcel<LocalVerifier> verifier) implements Verifier {
  @Override
  public boolean needsWholeGraph() {
    return false;
  }

  @Override
  public Finding check(Evidence evidence, double fraction) {
    LocalVerifier local = verifier.copy();
    GraphPart share = evidence.share();
    for (int id = share.first(); id < share.end(); id++) {
      String violation = local.violationAt(new View(evidence, id));
      if (violation != null) {
        // A pair of braces would be taken for a second vertex.
        return Finding.violated("vertex {} " + violation.replace("{}", "{ }"), id);
      }
    }
    return new Finding(true, share.size(), Map.of(), null);
  }

  /** An {@link io.lightnet.Output} has a row for each vertex, so the id is the row. */
  private record Cells(Rows rows, int id) implements LocalVerifier.Cells {
    @Override
    public long getLong(String column) {
      return rows.integer(id, index(column, false));
    }

    @Override
    public double getDouble(String column) {
      return rows.real(id, index(column, true));
    }

    private int index(String name, boolean real) {
      for (int column = 0; column < rows.columns().size(); column++) {
        Rows.Column found = rows.columns().get(column);
        if (found.name().equals(name) && (found.kind() == Rows.Kind.REAL) == real) {
          return column;
        }
      }
      throw new BadInputException(
          "the verifier reads '%s', but the output has no such column of %s numbers"
              .formatted(name, real ? "real" : "whole"));
    }
  }

  private static final class View implements LocalVerifier.Neighbourhood {
    private final GraphPart graph;
    private final Cells own;
    private final IntOpenHashSet kept;

    View(Evidence evidence, int id) {
      GraphPart result = evidence.subgraph();
      graph = evidence.share();
      own = new Cells(evidence.rows(), id);
      kept =
          new IntOpenHashSet(
              result.neighbours(), result.firstArc(id), result.endArc(id) - result.firstArc(id));
    }

    @Override
    public int id() {
      return own.id;
    }

    @Override
    public long getLong(String column) {
      return own.getLong(column);
    }

    @Override
    public double getDouble(String column) {
      return own.getDouble(column);
    }

    @Override
    public int vertexCount() {
      return graph.vertexCount();
    }

    @Override
    public int degree() {
      return graph.endArc(own.id) - graph.firstArc(own.id);
    }

    @Override
    public double weight(int port) {
      return graph.weights()[arc(port)];
    }

    @Override
    public boolean keeps(int port) {
      return kept.contains(graph.neighbours()[arc(port)]);
    }

    @Override
    public LocalVerifier.Cells neighbour(int port) {
      return new Cells(own.rows, graph.neighbours()[arc(port)]);
    }

    private int arc(int port) {
      return graph.firstArc(own.id) + Objects.checkIndex(port, degree());
    }
  }
}
