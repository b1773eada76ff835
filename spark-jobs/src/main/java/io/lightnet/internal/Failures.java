package io.lightnet.internal;

import io.lightnet.internal.engine.VertexFailure;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Finds the real cause in the exceptions that Spark wraps around a task's. */
public final class Failures {
  private Failures() {}

  /** The outermost exception of a type among a failure and its causes. */
  public static <T extends Throwable> Optional<T> find(Throwable failure, Class<T> type) {
    return ExceptionUtils.getThrowableList(failure).stream()
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }

  /** Throws what {@link #find} finds, if anything. */
  public static void rethrow(Throwable failure, Class<? extends RuntimeException> type) {
    Optional<? extends RuntimeException> cause = find(failure, type);
    if (cause.isPresent()) {
      throw cause.get();
    }
  }

  /** The first line of the innermost cause's message, or of one that says which vertex threw it. */
  public static String describe(Throwable failure) {
    Throwable root =
        find(failure, VertexFailure.class)
            .map(Throwable.class::cast)
            .orElse(ExceptionUtils.getRootCause(failure));
    String message = root.getMessage();
    return message == null || message.isBlank()
        ? root.toString()
        : message.strip().lines().findFirst().orElseThrow();
  }
}
