package io.lightnet.internal.output;

import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.input.NameTable;
import io.lightnet.internal.input.VertexNames;
import java.util.BitSet;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/** A part of a result, with the names of its own vertices and of all that it mentions. */
public record NamedPart(GraphPart subgraph, Rows rows, NameTable names) {
  /** Fetches the names for each part. */
  public static JavaRDD<NamedPart> of(JavaRDD<ResultPart> result, VertexNames names) {
    return result.zipPartitions(
        names.tablesFor(result.map(NamedPart::mentionedIds)),
        (parts, tables) -> {
          ResultPart part = parts.next();
          return List.of(new NamedPart(part.subgraph(), part.rows(), tables.next())).iterator();
        });
  }

  private static int[] mentionedIds(ResultPart part) {
    BitSet ids = new BitSet();
    ids.set(part.subgraph().first(), part.subgraph().end());
    part.subgraph().forEachRow((u, v, weight) -> ids.set(v));
    Rows rows = part.rows();
    for (int column = 0; column < rows.columns().size(); column++) {
      if (rows.columns().get(column).kind() == Rows.Kind.VERTEX) {
        for (int row = 0; row < rows.size(); row++) {
          if (rows.vertex(row, column) >= 0) {
            ids.set(rows.vertex(row, column));
          }
        }
      }
    }
    return ids.stream().toArray();
  }
}
