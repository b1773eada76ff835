package io.lightnet;

import io.lightnet.internal.engine.ResultPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.job.Job;
import io.lightnet.internal.job.Run;
import io.lightnet.internal.output.NamedPart;
import io.lightnet.internal.output.ResultDataFrames;
import io.lightnet.internal.output.ResultShape;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;

/**
 * A finished run. It holds the graph and the result in Spark's cache, so close it once its
 * DataFrames have been written or collected. Vertex names keep their type if that is a whole
 * number, and are strings otherwise.
 */
public final class Result implements AutoCloseable {
  private final SparkSession session;
  private final Job job;
  private final Run<JavaRDD<ResultPart>> run;
  private final DataType nameType;
  private boolean closed;

  Result(SparkSession session, Job job, Run<JavaRDD<ResultPart>> run, DataType nameType) {
    this.session = session;
    this.job = job;
    this.run = run;
    this.nameType = nameType;
  }

  /** The result's edges, each once, as {@code src}, {@code dst} and {@code weight}. */
  public Dataset<Row> edges() {
    return ResultDataFrames.edges(session, NamedPart.of(parts(), job.loaded().names()), nameType);
  }

  /** The rows that label vertices, where the construction has any. */
  public Optional<Dataset<Row>> vertices() {
    List<Rows.Column> columns = ResultShape.of(parts()).columns();
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    JavaRDD<NamedPart> named = NamedPart.of(parts(), job.loaded().names());
    return Optional.of(ResultDataFrames.vertices(session, named, columns, nameType));
  }

  /** The run's figures, which stay valid after {@link #close}. */
  public Report report() {
    return new Report(run.report());
  }

  /** Frees the cached graph and result. */
  @Override
  public void close() {
    closed = true;
    run.result().unpersist(false);
    job.close();
  }

  private JavaRDD<ResultPart> parts() {
    if (closed) {
      throw new IllegalStateException("the result is closed");
    }
    return run.result();
  }
}
