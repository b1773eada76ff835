package io.lightnet.internal.sql;

import io.lightnet.BadInputException;
import io.lightnet.congest.RoundCount;
import io.lightnet.internal.api.SessionResult;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.Measured;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.rows.CachedRows;
import io.lightnet.internal.verify.Finding;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.types.StructType;

/** The tables of one run, which need neither its graph nor its input any more. */
record SqlResult(String construction, Map<Part, CachedRows> tables) {
  private static final StructType REPORT =
      StructType.fromDDL(
          "edges long, weight double, lightness double, stretch double, rounds long, messages long, json string, barriers string, notes array<string>");

  /** The values of the option {@code part}. */
  enum Part {
    ROWS,
    EDGES,
    VERTICES,
    REPORT;

    static Part named(String name) {
      return Arrays.stream(values())
          .filter(part -> part.name().equalsIgnoreCase(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      "part must be rows, edges, vertices or report, not '" + name + "'"));
    }
  }

  /** One of the tables, which leads to the others. */
  static final class Relation extends CachedRows {
    private final SqlResult result;

    private Relation(CachedRows rows, SqlResult result) {
      super(rows);
      this.result = result;
    }

    SqlResult result() {
      return result;
    }
  }

  /** Computes every table, and closes the run. */
  static SqlResult of(SessionResult run, SparkSession session) {
    try (run) {
      Map<Part, CachedRows> tables = new EnumMap<>(Part.class);
      tables.put(Part.ROWS, run.rows());
      tables.put(Part.EDGES, CachedRows.of(run.edges()));
      run.vertices().ifPresent(rows -> tables.put(Part.VERTICES, CachedRows.of(rows)));
      tables.put(
          Part.REPORT, CachedRows.of(session.createDataFrame(List.of(row(run.report())), REPORT)));
      return new SqlResult(run.report().construction(), tables);
    }
  }

  /** Whether Spark still has all its rows. */
  boolean isWhole() {
    return tables.values().stream().allMatch(CachedRows::isWhole);
  }

  BaseRelation part(Part part) {
    CachedRows rows = tables.get(part);
    if (rows == null) {
      throw new BadInputException(construction + " has no vertex rows");
    }
    return new Relation(rows, this);
  }

  private static Row row(RunReport report) {
    Measured measured = report.measured();
    RoundCount count = report.congest();
    return RowFactory.create(
        report.result().edges(),
        report.result().weight(),
        report.lightness(),
        measured == null ? null : measured.largest().get(Finding.STRETCH),
        count == null ? null : count.rounds(),
        count == null ? null : count.messages(),
        Json.print(report.toJson()),
        report.cost() == null ? null : report.cost().communication().barriers().label(),
        report.source().account().notes().toArray(String[]::new));
  }
}
