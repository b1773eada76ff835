package io.lightnet.internal.engine.trace;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.Outgoing;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.Engine;
import io.lightnet.internal.engine.ForwardingVertex;
import io.lightnet.internal.engine.RoundRanges;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Which messages are recorded, and where they go.
 *
 * @param rounds the rounds of the run in which they travel
 * @param vertices the ids, ascending, of which either end must have one; null means any
 */
public record Trace(RoundRanges rounds, int @Nullable [] vertices, Sink sink)
    implements Serializable {
  /** Takes the messages of one turn of a vertex. A turn that is repeated comes again. */
  @FunctionalInterface
  public interface Sink extends Serializable {
    /** Takes them. */
    void accept(List<TracedMessage> messages);
  }

  /** The same run, with its messages recorded, given the rounds before it. */
  public Engine.Run of(Engine.Run run, String phase, long roundsBefore) {
    return run.with(new Traced(this, run.protocol(), phase, roundsBefore, run.lastRound()));
  }

  private boolean follows(int id) {
    return vertices == null || Arrays.binarySearch(vertices, id) >= 0;
  }

  private record Traced(
      Trace trace, Protocol protocol, String phase, long roundsBefore, long lastRound)
      implements Protocol {
    @Override
    public void start(Vertex vertex) {
      turn(vertex, protocol::start);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      turn(vertex, watched -> protocol.receive(watched, inbox));
    }

    @Override
    public @Nullable Flag starters() {
      return protocol.starters();
    }

    @Override
    public String name() {
      return protocol.name();
    }

    private void turn(Vertex vertex, Consumer<Vertex> code) {
      long round = roundsBefore + vertex.round() + 1;
      // What is sent after a protocol's last round never travels.
      if (vertex.round() >= lastRound || !trace.rounds.contains(round)) {
        code.accept(vertex);
        return;
      }
      List<TracedMessage> sent = new ArrayList<>();
      code.accept(
          new ForwardingVertex(vertex) {
            @Override
            public Outgoing send(int port, MessageType type) {
              Outgoing message = super.send(port, type);
              if (!trace.follows(id()) && !trace.follows(neighbour(port))) {
                return message;
              }
              TracedMessage traced =
                  TracedMessage.blank(round, phase, name(), id(), neighbour(port), type);
              sent.add(traced);
              return traced.recording(message);
            }
          });
      if (!sent.isEmpty()) {
        trace.sink.accept(sent);
      }
    }
  }
}
