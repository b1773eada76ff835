package io.lightnet.internal.api;

import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.input.VertexNames;
import io.lightnet.internal.rows.CachedRows;
import io.lightnet.internal.rows.KeptEdges;
import org.apache.spark.sql.types.DataType;

/** A caller's graph: how it is loaded, and how a result goes back in its terms. */
public interface EdgeSource {
  /** The edges as the loader takes them. */
  GraphInput input();

  /** The type in which vertex names go back to the caller. */
  DataType nameType(VertexNames names);

  /** The input's own rows for the kept edges. */
  CachedRows rows(KeptEdges kept);
}
