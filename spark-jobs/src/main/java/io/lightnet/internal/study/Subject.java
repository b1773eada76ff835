package io.lightnet.internal.study;

import io.lightnet.algorithm.Guarantee;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.job.Request;
import org.jspecify.annotations.Nullable;

/** Where the result of a study's run comes from. */
sealed interface Subject {
  /** What the column {@code construction} says. */
  String name();

  /** What the result promises for all pairs of vertices, or null if it is no spanner. */
  @Nullable Guarantee spannerGuarantee();

  /** Whether it has rounds to count. */
  boolean hasRounds();

  /** What is proved about those, if anything. */
  @Nullable RoundBound roundBound();

  /** A construction. */
  record Made(Request request) implements Subject {
    /** None of our stretches depends on n. For a user's that does, this n stands for all. */
    private static final int TYPICAL_VERTICES = 1000;

    @Override
    public String name() {
      return request.name();
    }

    @Override
    public @Nullable Guarantee spannerGuarantee() {
      Buildable construction = request.construction();
      return construction.coversAllPairs() ? construction.guarantee(TYPICAL_VERTICES) : null;
    }

    @Override
    public boolean hasRounds() {
      return request.construction().hasRounds();
    }

    @Override
    public @Nullable RoundBound roundBound() {
      return request.construction().roundBound();
    }
  }

  /** A subgraph that another program wrote, and the promise that it is held to. */
  record Given(
      String name, InputOptions file, Guarantee spannerGuarantee, @Nullable Integer pairSources)
      implements Subject {
    @Override
    public boolean hasRounds() {
      return false;
    }

    @Override
    public @Nullable RoundBound roundBound() {
      return null;
    }
  }
}
