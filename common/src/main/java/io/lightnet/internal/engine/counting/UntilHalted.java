package io.lightnet.internal.engine.counting;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.Engine;
import org.jspecify.annotations.Nullable;

/** A protocol in which a vertex that has halted gets no turn. */
record UntilHalted(Protocol protocol, Flag halted) implements Protocol {
  @Override
  public void start(Vertex vertex) {
    if (!vertex.is(halted)) {
      protocol.start(vertex);
    }
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    if (!vertex.is(halted)) {
      protocol.receive(vertex, inbox);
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

  /** The smallest id of a vertex that has not halted, or {@link Vertex#NONE}. */
  int firstRunning(Engine engine) {
    double negated = engine.max(null, v -> v.is(halted) ? Double.NEGATIVE_INFINITY : -v.id(), 0);
    return Double.isFinite(negated) ? (int) -negated : NONE;
  }
}
