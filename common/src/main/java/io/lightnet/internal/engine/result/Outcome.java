package io.lightnet.internal.engine.result;

import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Rows.Column;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a finished algorithm's result stands.
 *
 * @param edges the result's edges; an edge belongs to it if either end holds it
 * @param columns the columns of the vertex rows, the vertex first; empty if there are no rows
 * @param labeller writes each vertex's rows
 * @param facts further numbers for the report's {@code result}, such as the number of tries
 */
public record Outcome(
    @Nullable PortSet edges, List<Column> columns, Labeller labeller, Map<String, Number> facts)
    implements Serializable {
  /** A result of edges, or of none if the set is null. */
  public static Outcome of(@Nullable PortSet edges) {
    return new Outcome(edges, List.of(), (vertex, row) -> {}, Map.of());
  }

  /** This result with vertex rows. */
  public Outcome withRows(List<Column> rowColumns, Labeller rowWriter) {
    return new Outcome(edges, rowColumns, rowWriter, facts);
  }

  /** This result with one more fact. */
  public Outcome withFact(String name, Number value) {
    return withFacts(Map.of(name, value));
  }

  /** This result with more facts, in their order. */
  public Outcome withFacts(Map<String, Number> further) {
    Map<String, Number> more = new LinkedHashMap<>(facts);
    more.putAll(further);
    return new Outcome(edges, columns, labeller, more);
  }

  /** Writes any number of whole rows for a vertex. */
  @FunctionalInterface
  public interface Labeller extends Serializable {
    /** Writes the cells of the vertex's rows, one after another. */
    void label(Vertex vertex, RowWriter row);
  }
}
