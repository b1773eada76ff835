package io.lightnet.internal.engine;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.ModelViolation;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.Engine.Run;
import io.lightnet.internal.graph.Hashing;
import org.jspecify.annotations.Nullable;

/** The model's rules, as every engine applies them. A null run stands for a local step. */
public final class ModelRules {
  private ModelRules() {}

  /** Refuses a port that the vertex does not have. */
  public static void checkPort(@Nullable Run run, Vertex vertex, int port) {
    if (port < 0 || port >= vertex.degree()) {
      throw breach(run, vertex, "used port " + port + " of " + vertex.degree());
    }
  }

  /** Refuses a send that the model forbids. */
  public static void checkSend(@Nullable Run run, Vertex vertex, int port, MessageType type) {
    if (run == null
        || vertex.hasSent(port)
        || type.words() > MessageType.MAX_WORDS
        || (vertex.round() >= run.lastRound() && run.strict())) {
      throw breach(run, vertex, forbiddenSend(run, vertex, port, type));
    }
  }

  /** Refuses an alarm outside a protocol, or for a round that is over. */
  public static void checkAlarm(@Nullable Run run, Vertex vertex, long round) {
    if (run == null || round <= vertex.round()) {
      throw breach(run, vertex, "asked to be woken after round " + round);
    }
  }

  /** The breach of using a field that the message does not have. */
  public static ModelViolation foreignField(@Nullable Run run, Vertex vertex) {
    return breach(run, vertex, "used a field that its message does not have");
  }

  /** A vertex's random bits. */
  public static long randomBits(long salt, int id, long draw) {
    return Hashing.mix(Hashing.mix(salt, id), draw);
  }

  private static String forbiddenSend(
      @Nullable Run run, Vertex vertex, int port, MessageType type) {
    if (run == null) {
      return "sent a message outside a protocol";
    } else if (vertex.hasSent(port)) {
      return "sent twice on the edge to vertex " + vertex.neighbour(port);
    } else if (type.words() > MessageType.MAX_WORDS) {
      return "sent " + type.words() + " words; the limit is " + MessageType.MAX_WORDS;
    }
    return "sent after its schedule of " + run.lastRound() + " rounds";
  }

  private static ModelViolation breach(@Nullable Run run, Vertex vertex, String what) {
    String protocol = run == null ? "(local step)" : run.protocol().name();
    return new ModelViolation(protocol, vertex.id(), vertex.round() + 1, what);
  }
}
