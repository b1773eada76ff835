package io.lightnet.internal.engine.barrier;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;

/** The most task slots that an application's settings allow. */
final class SlotLimit {
  private static final Pattern LOCAL_CLUSTER =
      Pattern.compile("local-cluster\\[\\s*(\\d+)\\s*,\\s*(\\d+).*");
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private SlotLimit() {}

  /** Returns 0 if the settings do not say. */
  static int of(SparkConf conf) {
    String master = conf.get("spark.master");
    Matcher local = LOCAL_CLUSTER.matcher(master);
    boolean standalone = local.matches() || master.startsWith("spark:");
    double cores = standalone ? conf.getDouble("spark.cores.max", NO_LIMIT) : NO_LIMIT;
    if (local.matches()) {
      cores =
          Math.min(cores, Double.parseDouble(local.group(1)) * Double.parseDouble(local.group(2)));
    }
    double executors = standalone ? NO_LIMIT : conf.getInt("spark.executor.instances", 2);
    if (conf.getBoolean("spark.dynamicAllocation.enabled", false)) {
      executors = conf.getDouble("spark.dynamicAllocation.maxExecutors", NO_LIMIT);
    }
    // Unless it is told otherwise, a standalone worker gives an executor all of its cores.
    double coresEach = conf.getDouble("spark.executor.cores", standalone ? NO_LIMIT : 1);
    // From Spark 4.3 on, a task may take a fraction of a core.
    double coresPerTask = conf.getDouble("spark.task.cpus", 1);
    double slots = Math.min(cores / coresPerTask, executors * Math.floor(coresEach / coresPerTask));
    return Double.isFinite(slots) ? (int) slots : 0;
  }
}
