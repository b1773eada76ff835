package io.lightnet.cluster;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes a folder with Maven's jars of Spark into an installation. */
final class SparkHome {
  private static final String LOGGING =
      """
      rootLogger.level = warn
      rootLogger.appenderRef.console.ref = console
      appender.console.type = Console
      appender.console.name = console
      appender.console.target = SYSTEM_ERR
      appender.console.layout.type = PatternLayout
      appender.console.layout.pattern = %d{HH:mm:ss.SSS} %pid %p %c{1}: %m%n%ex
      logger.lightnet.name = io.lightnet
      logger.lightnet.level = info
      logger.deploy.name = org.apache.spark.deploy
      logger.deploy.level = info
      logger.executor.name = org.apache.spark.executor.CoarseGrainedExecutorBackend
      logger.executor.level = info
      """;

  /** Maven's jars come without scripts, so this one asks Spark's launcher, as Spark's own does. */
  private static final String SUBMIT =
      """
      #!/usr/bin/env bash
      command=()
      while IFS= read -r -d '' word; do command+=("$word"); done < <(
        "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -cp "$SPARK_HOME/jars/*" \\
          org.apache.spark.launcher.Main org.apache.spark.deploy.SparkSubmit "$@")
      # An empty word and a line break mark where the command begins.
      exec "${command[1]#?}" "${command[@]:2}"
      """;

  private final Path home;

  SparkHome(Path home) throws IOException {
    this.home = home;
    Files.createDirectories(home.resolve("tmp"));
    // With a folder of settings on its class path, a JVM could share no archive of classes.
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(jars().resolve("logging.jar")))) {
      jar.putNextEntry(new ZipEntry("log4j2.properties"));
      jar.write(LOGGING.getBytes(StandardCharsets.UTF_8));
    }
    Path script = Files.createDirectories(home.resolve("bin")).resolve("spark-submit");
    Files.writeString(script, SUBMIT);
    Expect.that(script.toFile().setExecutable(true), "cannot make " + script + " executable");
  }

  Path jars() {
    return home.resolve("jars");
  }

  String classPath() {
    return jars() + "/*";
  }

  Map<String, String> environment(Host host) {
    return Map.of(
        "JAVA_HOME", System.getProperty("java.home"),
        "SPARK_HOME", home.toString(),
        "SPARK_SCALA_VERSION", Packages.SCALA,
        "SPARK_SUBMIT_OPTS", "-XX:TieredStopAtLevel=1",
        "SPARK_LOCAL_IP", host.address(),
        "SPARK_LOCAL_HOSTNAME", host.address(),
        "SPARK_LOCAL_DIRS", home.resolve("tmp").toString());
  }
}
