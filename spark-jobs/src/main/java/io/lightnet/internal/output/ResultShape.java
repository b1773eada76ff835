package io.lightnet.internal.output;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/**
 * What decides a result's files and their headers.
 *
 * @param rows the edges, or the arcs if it is directed
 * @param columns the columns of the vertex rows; none if no vertex is labelled
 * @param hasIsolated whether some vertex has no edge in the result
 */
@DefaultSerializer(JavaSerializer.class)
public record ResultShape(
    int vertices, long rows, boolean directed, List<Rows.Column> columns, boolean hasIsolated)
    implements Serializable {
  /** Looks at all parts, in one Spark job. */
  public static ResultShape of(JavaRDD<ResultPart> result) {
    return result.map(part -> of(part.subgraph(), part.rows())).reduce(ResultShape::merge);
  }

  private static ResultShape of(GraphPart subgraph, Rows rows) {
    return new ResultShape(
        subgraph.size(),
        subgraph.rowCount(),
        subgraph.directions() != null,
        rows.columns(),
        anyIsolated(subgraph));
  }

  /** Whether some id of a part has no edge. */
  static boolean anyIsolated(GraphPart part) {
    for (int id = part.first(); id < part.end(); id++) {
      if (part.firstArc(id) == part.endArc(id)) {
        return true;
      }
    }
    return false;
  }

  /** The ids of a part that have no edge. */
  static IntStream isolated(GraphPart part) {
    return IntStream.range(part.first(), part.end())
        .filter(id -> part.firstArc(id) == part.endArc(id));
  }

  private ResultShape merge(ResultShape other) {
    return new ResultShape(
        vertices + other.vertices,
        rows + other.rows,
        directed,
        columns,
        hasIsolated || other.hasIsolated);
  }
}
