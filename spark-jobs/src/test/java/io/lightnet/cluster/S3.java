package io.lightnet.cluster;

import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;

/** A bucket of an S3 server on loopback, which is reached through Hadoop's S3A. */
final class S3 implements Store {
  private final String classPath;
  private final Map<String, String> hadoop;
  private final FileSystem files;

  S3(TestBed bed) throws Exception {
    Path home = Files.createDirectories(bed.work.resolve("s3"));
    Path log = home.resolve("log");
    Path source = bed.root.resolve("submit/check");
    Expect.that(
        Child.succeeds(log, "python3", "-m", "venv", "venv")
            && Child.succeeds(
                log, home + "/venv/bin/pip", "install", "-r", source + "/s3-requirements.txt"),
        "cannot install the S3 server, which needs Python 3; see " + log);
    List<String> command = List.of(home + "/venv/bin/python", source + "/s3_server.py");
    String endpoint =
        new Child(Child.start(command, Map.of(), log).toHandle(), log)
            .awaitLog("listening on (\\S+)\n");
    // With a fixed region and fixed keys, the client asks no other service for them.
    hadoop =
        Map.of(
            "fs.s3a.endpoint", endpoint,
            "fs.s3a.endpoint.region", "us-east-1",
            "fs.s3a.path.style.access", "true",
            "fs.s3a.aws.credentials.provider",
                "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
            "fs.s3a.access.key", "check",
            "fs.s3a.secret.key", "check",
            "fs.s3a.buffer.dir", home.resolve("buffer").toString());
    String own = bed.packages.classPath("s3");
    // Spark's jars come first, because the AWS bundle has an old SLF4J inside, which logs nothing.
    classPath = bed.spark.classPath() + ":" + own;
    List<URL> jars = new ArrayList<>();
    for (String jar : own.split(":")) {
      jars.add(Path.of(jar).toUri().toURL());
    }
    Thread.currentThread().setContextClassLoader(new URLClassLoader(jars.toArray(URL[]::new)));
    Configuration conf = new Configuration();
    hadoop.forEach(conf::set);
    files = FileSystem.get(URI.create("s3a://graphs/"), conf);
  }

  @Override
  public FileSystem files() {
    return files;
  }

  @Override
  public Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>(access());
    settings.put("spark.driver.extraClassPath", classPath);
    settings.put("spark.executor.extraClassPath", classPath);
    return settings;
  }

  /** The settings without the jars. */
  Map<String, String> access() {
    return hadoop.entrySet().stream()
        .collect(Collectors.toMap(entry -> "spark.hadoop." + entry.getKey(), Map.Entry::getValue));
  }
}
