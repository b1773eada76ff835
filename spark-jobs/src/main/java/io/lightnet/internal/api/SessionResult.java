package io.lightnet.internal.api;

import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.job.Job;
import io.lightnet.internal.job.Run;
import io.lightnet.internal.output.NameType;
import io.lightnet.internal.output.NamedPart;
import io.lightnet.internal.output.OutputFormat;
import io.lightnet.internal.output.ResultDataFrames;
import io.lightnet.internal.output.ResultFolder;
import io.lightnet.internal.output.ResultShape;
import io.lightnet.internal.report.Page;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.rows.CachedRows;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * A finished run as DataFrames. It holds the graph and the result in Spark's cache until it is
 * closed.
 */
public final class SessionResult implements AutoCloseable {
  private final SparkSession session;
  private final Job job;
  private final Run<JavaRDD<ResultPart>> run;
  private final EdgeSource source;
  private final NameType nameType;
  private @Nullable List<Rows.Column> vertexColumns;
  private boolean closed;

  SessionResult(SparkSession session, Job job, Run<JavaRDD<ResultPart>> run, EdgeSource source) {
    this.session = session;
    this.job = job;
    this.run = run;
    this.source = source;
    this.nameType = source.nameType(job.loaded().names());
  }

  /** The result's edges, each once. */
  public Dataset<Row> edges() {
    return ResultDataFrames.edges(session, named(), nameType);
  }

  /** Finds the input's rows for the kept edges, which outlive this result. */
  public CachedRows rows() {
    return source.rows(session, job.loaded(), parts()).orElseGet(() -> CachedRows.of(edges()));
  }

  /** The columns of the vertex rows; none if the construction labels no vertex. */
  public List<Rows.Column> vertexColumns() {
    JavaRDD<ResultPart> parts = parts();
    if (vertexColumns == null) {
      vertexColumns = ResultShape.of(parts).columns();
    }
    return vertexColumns;
  }

  /** The rows that label vertices, where the construction has any. */
  public Optional<Dataset<Row>> vertices() {
    List<Rows.Column> columns = vertexColumns();
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.of(ResultDataFrames.vertices(session, named(), columns, nameType));
  }

  /** The run's figures. */
  public RunReport report() {
    return run.report();
  }

  /** Writes a result folder, and returns the report as it was written. */
  public RunReport write(ResultFolder folder, OutputFormat format) throws IOException {
    return job.write(
        run,
        folder,
        format,
        source instanceof PathSource files ? files.fileRows() : null,
        Page.INLINE);
  }

  /** What {@code report.html} would hold. */
  public String page() throws IOException {
    return job.page(run.report(), parts());
  }

  @Override
  public void close() {
    closed = true;
    run.result().unpersist(false);
    job.close();
    source.close();
  }

  private JavaRDD<NamedPart> named() {
    return NamedPart.of(parts(), job.loaded().names());
  }

  private JavaRDD<ResultPart> parts() {
    if (closed) {
      throw new IllegalStateException("the result is closed");
    }
    return run.result();
  }
}
