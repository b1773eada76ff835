package io.lightnet.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The versions of what is running. */
public final class Versions {
  private Versions() {}

  /** The product's version. */
  public static String lightnet() {
    return built("version");
  }

  /**
   * The commit that was built, with {@code -dirty} after it if the source differed from it; null if
   * the source came without its history.
   */
  public static @Nullable String commit() {
    String commit = built("commit");
    return commit.matches("[0-9a-f]+")
        ? commit + (built("dirty").equals("true") ? "-dirty" : "")
        : null;
  }

  /** What the build has written into a resource. */
  private static String built(String key) {
    try (InputStream in = Versions.class.getResourceAsStream("version.properties")) {
      Properties all = new Properties();
      all.load(Objects.requireNonNull(in));
      return all.getProperty(key, "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The version of the Spark on the class path. */
  public static String spark() {
    return org.apache.spark.package$.MODULE$.SPARK_VERSION();
  }
}
