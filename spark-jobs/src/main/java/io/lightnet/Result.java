package io.lightnet;

import io.lightnet.internal.api.SessionJobs;
import io.lightnet.internal.api.SessionResult;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * A finished run. It holds the graph and the result in Spark's cache, so close it once its
 * DataFrames have been written or collected. Vertex names keep their type if that is a whole
 * number, and are strings otherwise.
 */
public final class Result implements AutoCloseable {
  private final SessionJobs jobs;
  private final SessionResult result;
  private @Nullable Dataset<Row> rows;

  Result(SessionJobs jobs, SessionResult result) {
    this.jobs = jobs;
    this.result = result;
  }

  /**
   * The result's edges, each once, as {@code src}, {@code dst} and {@code weight}. With the option
   * {@code directed} they are its arcs.
   */
  public Dataset<Row> edges() {
    return result.edges();
  }

  /**
   * The input's own row for each of the result's edges, with all its columns. Of parallel edges it
   * is the one that was used: the lightest, and of those the first. For a GraphX graph, the rows
   * are the {@link #edges}.
   *
   * <p>The first call finds and caches the rows, which stay valid after {@link #close}.
   *
   * @throws BadInputException if files have changed since they were loaded
   */
  public synchronized Dataset<Row> rows() {
    if (rows == null) {
      rows = jobs.guard(result::rows).frame();
    }
    return rows;
  }

  /** The rows that label vertices, where the construction has any. */
  public Optional<Dataset<Row>> vertices() {
    return result.vertices();
  }

  /** The run's figures, which stay valid after {@link #close}. */
  public Report report() {
    return new Report(result.report());
  }

  /** Frees the cached graph and result. */
  @Override
  public void close() {
    result.close();
  }
}
