package io.lightnet.internal.verify;

import io.lightnet.BadInputException;
import io.lightnet.algorithm.LocalVerifier;
import io.lightnet.internal.code.Parcel;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.verify.parts.Neighbourhood;
import java.util.List;
import java.util.Map;

/** Runs a user's {@link LocalVerifier} at each vertex. */
public record LocalCheck(Parcel<LocalVerifier> verifier) implements Verifier {
  @Override
  public Finding check(Evidence evidence) {
    LocalVerifier local = verifier.copy();
    long[] kept = evidence.keptArcs();
    Breach breach = new Breach(evidence.homes());
    Neighbourhood.visitAll(
        evidence.graph(),
        evidence.rows(),
        evidence.homes(),
        vertex -> {
          int id = vertex.id();
          String violation =
              breach.wouldKeep(id) ? local.violationAt(new View(evidence, kept, vertex)) : null;
          if (violation != null) {
            // A pair of braces would be taken for a second vertex.
            breach.at(id, "vertex {} " + violation.replace("{}", "{ }"), id);
          }
        });
    return breach.orElse(new Finding(true, evidence.graph().size(), Map.of(), null));
  }

  /** The only row of the vertex at a port, as an {@link io.lightnet.Output} has one for each. */
  private static class PortCells implements LocalVerifier.Cells {
    final Evidence evidence;
    final Neighbourhood vertex;
    private final int port;
    private final int id;

    PortCells(Evidence evidence, Neighbourhood vertex, int port, int id) {
      this.evidence = evidence;
      this.vertex = vertex;
      this.port = port;
      this.id = id;
    }

    @Override
    public int id() {
      return id;
    }

    @Override
    public long getLong(String column) {
      int index = index(column, false);
      return index == 0 ? id : vertex.integer(port, 0, index);
    }

    @Override
    public double getDouble(String column) {
      return vertex.real(port, 0, index(column, true));
    }

    private int index(String name, boolean real) {
      List<Rows.Column> columns = evidence.rows().columns();
      for (int column = 0; column < columns.size(); column++) {
        Rows.Column found = columns.get(column);
        if (found.name().equals(name) && (found.kind() == Rows.Kind.REAL) == real) {
          return column;
        }
      }
      throw new BadInputException(
          "the verifier reads '%s', but the output has no such column of %s numbers"
              .formatted(name, real ? "real" : "whole"));
    }
  }

  private static final class View extends PortCells implements LocalVerifier.Neighbourhood {
    private final long[] kept;

    View(Evidence evidence, long[] kept, Neighbourhood vertex) {
      super(evidence, vertex, Neighbourhood.SELF, vertex.id());
      this.kept = kept;
    }

    @Override
    public int vertexCount() {
      return evidence.graph().vertexCount();
    }

    @Override
    public int degree() {
      return vertex.degree();
    }

    @Override
    public double weight(int port) {
      return vertex.weight(port);
    }

    @Override
    public boolean keeps(int port) {
      return Bits.has(kept, vertex.arc(port));
    }

    @Override
    public LocalVerifier.Cells neighbour(int port) {
      return new PortCells(evidence, vertex, port, vertex.neighbour(port));
    }
  }
}
