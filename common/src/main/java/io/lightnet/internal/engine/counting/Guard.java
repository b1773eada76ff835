package io.lightnet.internal.engine.counting;

import io.lightnet.BadInputException;
import io.lightnet.congest.Inbox;
import io.lightnet.congest.Local;
import io.lightnet.congest.ModelViolation;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.VertexFailure;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.sync.Aggregate;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a vertex's code, so that what it throws becomes a {@link VertexFailure}.
 *
 * @param roundsBefore the rounds of the run before that code begins
 */
record Guard(String phase, long roundsBefore) implements Serializable {
  Local.Step step(Local.Step code) {
    return vertex -> {
      try {
        code.at(vertex);
      } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError thrown) {
        throw failure(thrown, vertex, null);
      }
    };
  }

  Local.LongValue longValue(Local.LongValue code) {
    return vertex -> {
      try {
        return code.at(vertex);
      } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError thrown) {
        throw failure(thrown, vertex, null);
      }
    };
  }

  Local.DoubleValue doubleValue(Local.DoubleValue code) {
    return vertex -> {
      try {
        return code.at(vertex);
      } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError thrown) {
        throw failure(thrown, vertex, null);
      }
    };
  }

  Aggregate aggregate(Aggregate word) {
    if (word instanceof Aggregate.Sum sum) {
      return new Aggregate.Sum(sum.among(), longValue(sum.value()));
    }
    Aggregate.Max max = (Aggregate.Max) word;
    return new Aggregate.Max(max.among(), doubleValue(max.value()));
  }

  Outcome.Labeller labeller(Outcome.Labeller code) {
    return (vertex, row) -> {
      try {
        code.label(vertex, row);
      } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError thrown) {
        throw failure(thrown, vertex, null);
      }
    };
  }

  Protocol protocol(Protocol protocol) {
    return new Guarded(this, protocol);
  }

  /** A breach and a user's mistake keep their types, which callers catch. */
  private RuntimeException failure(Throwable thrown, Vertex vertex, @Nullable Protocol protocol) {
    if (thrown instanceof ModelViolation || thrown instanceof BadInputException) {
      return (RuntimeException) thrown;
    }
    String within =
        protocol == null
            ? "in a local step"
            : "round " + vertex.round() + " of protocol " + protocol.name();
    String when =
        "in phase "
            + phase
            + ", after round "
            + (roundsBefore + vertex.round())
            + " ("
            + within
            + ")";
    return new VertexFailure(when, vertex.id(), thrown);
  }

  private record Guarded(Guard guard, Protocol protocol) implements Protocol {
    @Override
    public void start(Vertex vertex) {
      try {
        protocol.start(vertex);
      } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError thrown) {
        throw guard.failure(thrown, vertex, protocol);
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      try {
        protocol.receive(vertex, inbox);
      } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError thrown) {
        throw guard.failure(thrown, vertex, protocol);
      }
    }

    @Override
    public @Nullable Flag starters() {
      return protocol.starters();
    }

    @Override
    public String name() {
      return protocol.name();
    }
  }
}
