package io.lightnet.cluster;

import io.lightnet.Lightnet;
import io.lightnet.internal.output.TextSink;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * An application of a user's, which calls the Java API and writes what a result folder would hold.
 */
public final class SessionApplication {
  private SessionApplication() {}

  /** Takes an edge list and the folder. */
  public static void main(String[] args) throws Exception {
    SparkSession session = SparkSession.builder().getOrCreate();
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    Dataset<Row> edges =
        session
            .read()
            .schema("src long, dst long, weight double")
            .option("sep", "\t")
            .option("comment", "#")
            .csv(args[0]);
    Lightnet spanner = Lightnet.construction("baswana-sen").option("partitions", 2);

    List<String> kept;
    String report;
    try (var result = spanner.run(edges)) {
      kept = lines(result.edges());
      report = result.report().json();
      Expect.that(result.rows().count() == kept.size(), "the rows are not one for each kept edge");
    }
    // Only executors of their own make greedy broadcast.
    try (var greedy =
        Lightnet.construction("greedy").option("stretch", 3).option("partitions", 2).run(edges)) {
      Expect.that(
          greedy.report().verifiedExactly() && greedy.edges().count() < kept.size(),
          "greedy kept too much");
    }
    // Another job of the session takes one of the two slots, and never gives it back.
    spark.parallelize(List.of(1), 1).foreachAsync(one -> Thread.sleep(Long.MAX_VALUE));
    try (var crowded = spanner.run(edges)) {
      Expect.that(lines(crowded.edges()).equals(kept), "one slot gave other edges than two");
    }

    Path folder = new Path(args[1]);
    FileSystem files = folder.getFileSystem(spark.hadoopConfiguration());
    for (var file :
        Map.of("edges/part-0", String.join("\n", kept), "report.json", report, "_SUCCESS", "")
            .entrySet()) {
      try (OutputStream out = files.create(new Path(folder, file.getKey()))) {
        out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    session.stop();
  }

  private static List<String> lines(Dataset<Row> edges) {
    return edges.collectAsList().stream()
        .map(
            row ->
                TextSink.appendReal(
                        new StringBuilder(row.get(0) + "\t" + row.get(1) + "\t"), row.getDouble(2))
                    .toString())
        .sorted()
        .toList();
  }
}
