package io.lightnet.internal.study;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.BadInputException;
import io.lightnet.internal.Failures;
import io.lightnet.internal.report.RunReport;
import java.io.IOException;
import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param error the cause, unless all went well
 */
@DefaultSerializer(JavaSerializer.class)
public record RunOutcome(Status status, @Nullable String error) implements Serializable {
  static final RunOutcome OK = new RunOutcome(Status.OK, null);

  /** The values of the {@code status} column. */
  public enum Status {
    OK,
    FAILED,
    VIOLATION,
    TIMEOUT;

    /** The word in the table. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Writes a result, unless verification found fault with it. */
  static RunOutcome afterWriting(RunReport report, Writing writing) throws IOException {
    if (report.violation() != null) {
      return new RunOutcome(Status.VIOLATION, report.violation());
    }
    writing.write();
    return OK;
  }

  static RunOutcome of(Throwable failure) {
    Optional<Deadline.Exceeded> late = Failures.find(failure, Deadline.Exceeded.class);
    if (late.isPresent()) {
      return new RunOutcome(Status.TIMEOUT, late.get().getMessage());
    }
    String cause =
        Failures.find(failure, BadInputException.class)
            .map(mistake -> String.valueOf(mistake.getMessage()).replace('\n', ' '))
            .or(() -> Failures.find(failure, OutOfMemoryError.class).map(e -> "out of memory"))
            .orElseGet(() -> Failures.describe(failure));
    return new RunOutcome(Status.FAILED, cause);
  }

  @FunctionalInterface
  interface Writing {
    void write() throws IOException;
  }
}
