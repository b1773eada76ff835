package io.lightnet.internal.api;

import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.input.LoadedGraph;
import io.lightnet.internal.input.VertexNames;
import io.lightnet.internal.output.NameType;
import io.lightnet.internal.rows.CachedRows;
import java.util.Optional;
import java.util.UUID;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** A caller's graph: how it is loaded, and how a result goes back in its terms. */
public interface EdgeSource extends AutoCloseable {

  /** The edges as the loader takes them. This may start jobs. */
  GraphInput input();

  /** The type in which vertex names go back to the caller. */
  NameType nameType(VertexNames names);

  /**
   * The input's own rows for the edges of a result, unless it has none but the edges themselves.
   */
  default Optional<CachedRows> rows(
      SparkSession session, LoadedGraph graph, JavaRDD<ResultPart> result) {
    return Optional.empty();
  }

  /**
   * A text that changes when the graph does. By default that cannot be told, so it always changes.
   */
  default String digest() {
    return UUID.randomUUID().toString();
  }

  /**
   * How its ends get their names, if they have a type; another graph's ends are then named alike.
   */
  default @Nullable EndNames endNames() {
    return null;
  }

  /** Frees what it has stored. */
  @Override
  default void close() {}
}
