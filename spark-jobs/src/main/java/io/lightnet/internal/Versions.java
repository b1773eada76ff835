package io.lightnet.internal;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The versions of what is running. */
public final class Versions {
  private static final Properties BUILT = built();

  private Versions() {}

  /** The product's version. */
  public static String lightnet() {
    return BUILT.getProperty("version", "");
  }

  /**
   * The commit that was built, with {@code -dirty} after it if the source differed from it; null if
   * the source came without its history.
   */
  public static @Nullable String commit() {
    String commit = BUILT.getProperty("commit", "");
    return commit.matches("[0-9a-f]+")
        ? commit + (BUILT.getProperty("dirty", "").equals("true") ? "-dirty" : "")
        : null;
  }

  /** What the build has written into a resource. */
  private static Properties built() {
    try {
      Properties all = new Properties();
      all.load(new StringReader(Resources.text(Versions.class, "version.properties")));
      return all;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The version of the Spark on the class path. */
  public static String spark() {
    return org.apache.spark.package$.MODULE$.SPARK_VERSION();
  }
}
