package io.lightnet;

import io.lightnet.congest.Local;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.Rows.Column;
import io.lightnet.internal.graph.Rows.Kind;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Algorithm} returns: a set of edges, and columns that label every vertex. With any
 * column, {@link Result#vertices} has one row for each vertex, whose name is in {@code vertex}.
 */
public final class Output {
  private final @Nullable PortSet edges;
  private final List<Column> columns;
  private final Outcome.Labeller labeller;

  private Output(@Nullable PortSet edges, List<Column> columns, Outcome.Labeller labeller) {
    this.edges = edges;
    this.columns = columns;
    this.labeller = labeller;
  }

  /** The edges that either of their ends holds in a set. */
  public static Output edges(PortSet edges) {
    return of(edges);
  }

  /** No edges, for an algorithm that only labels vertices. */
  public static Output noEdges() {
    return of(null);
  }

  /** This output with a column of whole numbers. */
  public Output withLong(String name, Local.LongValue value) {
    return with(name, Kind.INTEGER, (vertex, row) -> row.integer(value.at(vertex)));
  }

  /** This output with a column of real numbers. */
  public Output withDouble(String name, Local.DoubleValue value) {
    return with(name, Kind.REAL, (vertex, row) -> row.real(value.at(vertex)));
  }

  /** This output with a column of ids, which come back as names; -1 comes back as null. */
  public Output withVertex(String name, Local.LongValue id) {
    return with(
        name,
        Kind.VERTEX,
        (vertex, row) -> {
          long named = id.at(vertex);
          if (named < -1 || named >= vertex.vertexCount()) {
            throw new BadInputException("column " + name + " holds " + named + ", which is no id");
          }
          row.vertex((int) named);
        });
  }

  Outcome toOutcome() {
    Outcome outcome = Outcome.of(edges);
    return columns.size() == 1 ? outcome : outcome.withRows(columns, labeller);
  }

  private static Output of(@Nullable PortSet edges) {
    return new Output(
        edges,
        List.of(new Column("vertex", Kind.VERTEX)),
        (vertex, row) -> row.vertex(vertex.id()));
  }

  private Output with(String name, Kind kind, Outcome.Labeller cell) {
    if (columns.stream().anyMatch(column -> column.name().equalsIgnoreCase(name))) {
      throw new BadInputException("the output already has a column '" + name + "'");
    }
    Outcome.Labeller earlier = labeller;
    return new Output(
        edges,
        Stream.concat(columns.stream(), Stream.of(new Column(name, kind))).toList(),
        (vertex, row) -> {
          earlier.label(vertex, row);
          cell.label(vertex, row);
        });
  }
}
