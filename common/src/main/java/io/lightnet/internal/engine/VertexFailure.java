package io.lightnet.internal.engine;

import io.lightnet.internal.code.JarLoader;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A vertex's code threw. The message says in which phase, after which round, and at which vertex.
 */
public final class VertexFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String when;
  private final int vertex;

  /** Takes the phase and round in words, and the vertex's id. */
  public VertexFailure(String when, int vertex, Throwable cause) {
    this(when, vertex, "the vertex with id " + vertex, portable(cause));
  }

  private VertexFailure(String when, int vertex, String who, Throwable cause) {
    super(when + ", " + who + " threw " + cause + place(cause), cause);
    this.when = when;
    this.vertex = vertex;
  }

  /** The same failure with the vertex's name in place of its id. */
  public VertexFailure named(IntFunction<String> nameOf) {
    return new VertexFailure(
        when, vertex, "vertex " + nameOf.apply(vertex), Objects.requireNonNull(getCause()));
  }

  /** The first place in the stack that is not in Java's classes or the engine's. */
  private static String place(Throwable cause) {
    return Stream.of(cause.getStackTrace())
        .filter(
            frame ->
                frame.getModuleName() == null
                    && !frame
                        .getClassName()
                        .matches("io\\.lightnet\\.internal\\.engine\\.(state|isolated)\\..*"))
        .findFirst()
        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
        .orElse("");
  }

  /**
   * Spark cannot read an exception whose class is in a user's jars, so a stand-in takes its place.
   */
  private static Throwable portable(Throwable cause) {
    for (Throwable link = cause; link != null; link = link.getCause()) {
      if (link.getClass().getClassLoader() instanceof JarLoader) {
        return new StandIn(cause);
      }
    }
    return cause;
  }

  private static final class StandIn extends RuntimeException {
    private static final long serialVersionUID = 1;

    StandIn(Throwable original) {
      super(original.toString());
      setStackTrace(original.getStackTrace());
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // It prints as the original did.
    public String toString() {
      return String.valueOf(getMessage());
    }
  }
}
