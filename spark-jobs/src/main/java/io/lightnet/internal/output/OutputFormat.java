package io.lightnet.internal.output;

import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.input.VertexNames;
import java.io.IOException;
import org.apache.spark.api.java.JavaRDD;

/** The forms that a result's {@code edges} folder can take. */
public enum OutputFormat {
  TSV,
  PARQUET,
  GRAPHML,
  MTX;

  /** Writes the edges in this format. Lists of vertices are always tab-separated. */
  public void write(Draft draft, JavaRDD<ResultPart> result, VertexNames names) throws IOException {
    ResultShape shape = ResultShape.of(result);
    JavaRDD<NamedPart> parts = NamedPart.of(result, names);
    switch (this) {
      case TSV -> Tsv.writeEdges(draft, parts);
      case PARQUET -> ResultDataFrames.writeParquet(draft, parts);
      case GRAPHML -> Graphml.write(draft, parts, shape.directed());
      case MTX -> MatrixMarket.write(draft, parts, shape);
    }
    if (shape.hasIsolated() && (this == TSV || this == PARQUET)) {
      draft.writeParts("isolated", parts, Tsv::printIsolated);
    }
    if (!shape.columns().isEmpty()) {
      draft.writeParts("vertices", parts, Tsv::printRows);
    }
  }
}
