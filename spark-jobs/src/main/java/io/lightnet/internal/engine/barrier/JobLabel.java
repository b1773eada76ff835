package io.lightnet.internal.engine.barrier;

import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Names jobs in Spark's UI, and leaves the caller's own description and job group as they are. */
final class JobLabel {
  private static final String DESCRIPTION = "spark.job.description";

  private JobLabel() {}

  /** Submits jobs under a description. */
  static <T> T with(JavaSparkContext spark, String description, Supplier<T> submit) {
    String before = spark.getLocalProperty(DESCRIPTION);
    spark.setJobDescription(description);
    try {
      return submit.get();
    } finally {
      spark.setJobDescription(before);
    }
  }

  /** Puts a mark in the list and timeline of jobs: a job without tasks, which needs no slot. */
  static void mark(JavaSparkContext spark, String description) {
    SparkConf conf = spark.getConf();
    if (conf.getBoolean("spark.ui.enabled", true)
        || conf.getBoolean("spark.eventLog.enabled", false)) {
      with(spark, description, () -> spark.emptyRDD().count());
    }
  }
}
