package io.lightnet.internal.code;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes in some jars of a user. A JVM has one loader for each content, so a jar that has
 * changed gets a new one, and a long-lived session never runs yesterday's classes. Spark's own
 * {@code addJar} cannot do that: it refuses a second jar of the same name.
 *
 * <p>The jars win over the class path, but for Java's classes and lightnet's.
 */
public final class JarLoader extends URLClassLoader {
  private static final Map<String, JarLoader> LOADED = new ConcurrentHashMap<>();

  static {
    registerAsParallelCapable();
  }

  private final String digest;
  private final byte[][] jars;
  private Source source;
  private @Nullable String cluster;

  /** Gives another JVM the content of the jars. */
  @FunctionalInterface
  public interface Source extends Serializable {
    /** The bytes of each jar. */
    byte[][] jars();
  }

  private JarLoader(String digest, byte[][] jars) {
    super(
        Stream.of(jars).map(JarLoader::store).toArray(URL[]::new),
        JarLoader.class.getClassLoader());
    this.digest = digest;
    this.jars = jars;
    this.source = () -> jars;
  }

  /** The loader of some jars, given the bytes of each. */
  public static JarLoader of(byte[][] jars) {
    return of(CodeDigest.of(List.of(jars)), () -> jars);
  }

  /** The loader of the jars with a digest, which are fetched if this JVM does not have them. */
  static JarLoader of(String digest, Source source) {
    return LOADED.computeIfAbsent(digest, absent -> new JarLoader(digest, source.jars()));
  }

  /** The loader that this JVM has for a digest. */
  static JarLoader loaded(String digest) throws ClassNotFoundException {
    JarLoader loader = LOADED.get(digest);
    if (loader == null) {
      throw new ClassNotFoundException("the jars " + digest + " are not loaded");
    }
    return loader;
  }

  /** Has the jars travel another way than inside each {@link Parcel}, set up once for a cluster. */
  public synchronized void shipTo(String clusterId, Function<byte[][], Source> broadcast) {
    if (!clusterId.equals(cluster)) {
      source = broadcast.apply(jars);
      cluster = clusterId;
    }
  }

  String digest() {
    return digest;
  }

  synchronized Source source() {
    return source;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      boolean shared = name.startsWith("java.") || name.startsWith("io.lightnet.");
      if (shared
          || findLoadedClass(name) != null
          || findResource(name.replace('.', '/') + ".class") == null) {
        return super.loadClass(name, resolve);
      }
      return findClass(name);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  /** A copy, as the user may overwrite the original while it is in use. */
  private static URL store(byte[] jar) {
    try {
      Path file = Files.createTempFile("lightnet-", ".jar");
      file.toFile().deleteOnExit();
      return Files.write(file, jar).toUri().toURL();
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot copy a jar to the temporary folder", failure);
    }
  }
}
