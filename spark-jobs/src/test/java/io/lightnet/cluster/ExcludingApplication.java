package io.lightnet.cluster;

import io.lightnet.internal.cli.Cli;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;

/** An application in which Spark has excluded one of two executors before lightnet runs. */
public final class ExcludingApplication {
  private ExcludingApplication() {}

  /** Takes the arguments of the command line. */
  public static void main(String[] args) throws Exception {
    try (JavaSparkContext spark = new JavaSparkContext()) {
      Child.await("two executors", () -> spark.sc().getExecutorIds().size() == 2);
      String victim = spark.sc().getExecutorIds().head();
      spark
          .parallelize(List.of(1, 2), 2)
          .foreach(
              task ->
                  Expect.that(
                      !SparkEnv.get().executorId().equals(victim), "this executor is unfit"));
      Child.await(
          "the exclusion", () -> spark.sc().statusStore().executorSummary(victim).isExcluded());
      PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
      Expect.that(Cli.run(args, out, out, spark) == 0, "the command failed");
    }
  }
}
