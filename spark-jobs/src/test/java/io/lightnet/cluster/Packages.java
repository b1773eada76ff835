package io.lightnet.cluster;

import java.nio.file.Files;
import java.nio.file.Path;

/** The jars of the profiles in submit/check/pom.xml, in the versions of the running Spark. */
record Packages(Path root, Path work) {
  static final String SPARK = org.apache.spark.package$.MODULE$.SPARK_VERSION();
  static final String SCALA =
      scala.util.Properties.versionNumberString().replaceAll("\\.\\d+$", "");

  /** Takes profiles separated by commas. */
  String classPath(String profiles) throws InterruptedException {
    Path file = work.resolve(profiles + ".classpath");
    Path log = work.resolve("maven.log");
    boolean there =
        Files.exists(file)
            || Child.succeeds(
                log,
                "mvn",
                "-B",
                "-q",
                "-f",
                root.resolve("submit/check/pom.xml").toString(),
                "-P" + profiles,
                "-Dspark.version=" + SPARK,
                "-Dscala.binary.version=" + SCALA,
                "-Dhadoop.version=" + org.apache.hadoop.util.VersionInfo.getVersion(),
                "dependency:build-classpath",
                "-Dmdep.outputFile=" + file);
    Expect.that(there, "Maven cannot fetch " + profiles + "; see " + log);
    return Child.read(file).strip();
  }

  /** A Spark that has a further module. */
  SparkHome sparkWith(String profile) throws Exception {
    Path home = work.resolve("spark-" + profile);
    if (!Files.exists(home)) {
      Path jars = Files.createDirectories(home.resolve("jars"));
      Files.createFile(home.resolve("RELEASE"));
      for (String jar : classPath("spark," + profile).split(":")) {
        Path link = jars.resolve(Path.of(jar).getFileName());
        Files.deleteIfExists(link);
        Files.createSymbolicLink(link, Path.of(jar));
      }
    }
    return new SparkHome(home);
  }
}
