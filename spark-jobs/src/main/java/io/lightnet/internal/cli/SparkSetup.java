package io.lightnet.internal.cli;

import io.lightnet.BadInputException;
import io.lightnet.internal.Failures;
import java.io.File;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.jspecify.annotations.Nullable;

/**
 * Starts Spark. Under {@code spark-submit} only its serializer is changed. Embedded, it gets
 * defaults for one machine, which {@code -Dspark...} properties override.
 */
final class SparkSetup {
  private static final String MASTER = "spark.master";
  private static final String LOOPBACK = "127.0.0.1";

  private static final Map<String, String> ONE_MACHINE =
      Map.of(
          "spark.driver.host", LOOPBACK,
          "spark.driver.bindAddress", LOOPBACK,
          "spark.executorEnv.SPARK_LOCAL_IP", LOOPBACK,
          "spark.driver.maxResultSize", "0",
          "spark.shuffle.compress", "false",
          "spark.shuffle.spill.compress", "false",
          "spark.shuffle.checksum.enabled", "false",
          "spark.shuffle.file.buffer", "256k",
          "spark.broadcast.compress", "false");

  private SparkSetup() {}

  /** Silences Spark unless asked, or unless the driver's log is all that a user will see. */
  static void configureLogging(boolean verbose) {
    if (Deployment.CURRENT == Deployment.EMBEDDED) {
      String level = verbose ? "info" : "off";
      System.getProperties().putIfAbsent("lightnet.log.level", level);
      System.getProperties()
          .putIfAbsent("log4j2.configurationFile", "io/lightnet/internal/cli/log4j2.properties");
    } else if (!verbose && Deployment.CURRENT == Deployment.CLIENT) {
      // Spark sets its logging up on first use, which would undo the level.
      SparkHadoopUtil.get().log();
      Configurator.setAllLevels("", Level.OFF);
    }
  }

  /** Sees to the Spark home that the launcher makes for executor processes. */
  static void deleteScratchAtExit() {
    String scratch = System.getProperty("lightnet.scratch");
    if (scratch != null) {
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(new File(scratch))));
    }
  }

  static Configuration hadoop() {
    return SparkHadoopUtil.get().newConfiguration(new SparkConf());
  }

  static JavaSparkContext start(String name, @Nullable String master, String fallbackMaster) {
    SparkConf conf = new SparkConf();
    conf.set(MASTER, master != null ? master : conf.get(MASTER, fallbackMaster));
    if (conf.get("spark.app.name", "io.lightnet.Main").equals("io.lightnet.Main")) {
      conf.setAppName(name);
    }
    // The application is lightnet's alone, so a cluster's Kryo and its registrations can go.
    conf.set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
    if (Deployment.CURRENT == Deployment.EMBEDDED) {
      embed(conf);
    }
    try {
      return new JavaSparkContext(conf);
    } catch (Exception failure) {
      if (Failures.describe(failure).contains("Could not parse Master URL")) {
        throw new BadInputException(
            "--master must be like local[4] or spark://HOST:PORT, not '%s'; other clusters need spark-submit"
                .formatted(conf.get(MASTER)),
            failure);
      }
      throw failure;
    }
  }

  private static void embed(SparkConf conf) {
    String master = conf.get(MASTER);
    conf.setIfMissing("spark.ui.enabled", "false");
    if (master.startsWith("local")) {
      ONE_MACHINE.forEach(conf::setIfMissing);
    }
    if (master.matches("local(\\[.*])?")) {
      // Else a task that runs out of memory ends this JVM, before it can say why.
      conf.setIfMissing("spark.executor.killOnFatalError.depth", "0");
    } else if (master.startsWith("local-cluster[")) {
      // Executors take all the memory that the master's last number gives each worker.
      String megabytes = master.replaceAll(".*,\\s*(\\d+)\\s*]", "$1");
      if (!megabytes.equals(master)) {
        conf.setIfMissing("spark.executor.memory", megabytes + "m");
      }
      conf.setIfMissing("spark.executor.extraClassPath", System.getProperty("java.class.path"));

    } else if (!master.startsWith("local") && !conf.contains("spark.jars")) {
      SparkContext.jarOfClass(SparkSetup.class).foreach(jar -> conf.set("spark.jars", jar));
    }
  }
}
