package io.lightnet;

import io.lightnet.congest.Local;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.Rows.Column;
import io.lightnet.internal.graph.Rows.Kind;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What an {@link Algorithm} returns: a set of edges, and columns that label every vertex. With any
 * column, the result has one row for each vertex, whose name is in {@code vertex}.
 */
public final class Output {
  /** The fields of a report's {@code result} that lightnet fills itself. */
  private static final Set<String> MEASURED = Set.of("edges", "weight", "lightness");

  private final Outcome outcome;

  private Output(Outcome outcome) {
    this.outcome = outcome;
  }

  /** The edges that either of their ends holds in a set. */
  public static Output edges(PortSet edges) {
    return new Output(Outcome.of(edges));
  }

  /** No edges, for an algorithm that only labels vertices. */
  public static Output noEdges() {
    return new Output(Outcome.of(null));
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

  /** This output with one more number in the report's {@code result}, such as an aggregate. */
  public Output withFact(String name, double value) {
    if (MEASURED.contains(name) || outcome.facts().containsKey(name)) {
      throw new BadInputException("the report's result already has a field '" + name + "'");
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 0x1p53;
    return new Output(outcome.withFact(name, whole ? (Number) (long) value : (Number) value));
  }

  private Output with(String name, Kind kind, Outcome.Labeller cell) {
    Outcome before =
        outcome.columns().isEmpty()
            ? outcome.withRows(
                List.of(new Column("vertex", Kind.VERTEX)),
                (vertex, row) -> row.vertex(vertex.id()))
            : outcome;
    if (before.columns().stream().anyMatch(column -> column.name().equalsIgnoreCase(name))) {
      throw new BadInputException("the output already has a column '" + name + "'");
    }
    Outcome.Labeller earlier = before.labeller();
    return new Output(
        before.withRows(
            Stream.concat(before.columns().stream(), Stream.of(new Column(name, kind))).toList(),
            (vertex, row) -> {
              earlier.label(vertex, row);
              cell.label(vertex, row);
            }));
  }
}
