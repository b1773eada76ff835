package io.lightnet.internal.protocol;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import java.io.Serializable;
import java.util.Objects;

/**
 * Lets the winner of an {@link Election} notice that it has won. A vertex that joins a claim's wave
 * tells its parent, knows its own children two rounds later, and echoes once they all have. A wave
 * that meets a better one loses the vertex where they meet, so only the winner's comes back.
 *
 * @param height at a leader whose wave has come back, the height of its tree
 */
record Echo(Forest forest, IntVar leader, Var<Wave> waves, IntVar height) implements Serializable {
  private static final MessageType CHILD = new MessageType(1);
  private static final IntField CHILD_OF = CHILD.intField();
  private static final MessageType ECHO = new MessageType(2);
  private static final IntField ECHO_OF = ECHO.intField();
  private static final IntField HEIGHT = ECHO.intField();

  /** What a vertex knows of the wave that it is in. */
  static final class Wave implements Serializable {
    private static final long serialVersionUID = 1;
    private long childrenKnownAt;
    private int echoes;
    private int height;
    private boolean echoed;
  }

  /** Enters the wave of a new leader, having passed its claim on to some neighbours or none. */
  void join(Vertex vertex, boolean passedOn) {
    Wave wave = new Wave();
    vertex.set(waves, wave);
    vertex.clear(forest.children());
    if (!passedOn) {
      echo(vertex, wave);
      return;
    }
    wave.childrenKnownAt = vertex.round() + 2;
    vertex.wakeAt(wave.childrenKnownAt);
    if (!forest.isRoot(vertex)) {
      vertex.send(vertex.get(forest.parent()), CHILD).set(CHILD_OF, vertex.get(leader));
    }
  }

  /** Takes a turn in which the leader stays the same. */
  void hear(Vertex vertex, Inbox inbox) {
    Wave wave = Objects.requireNonNull(vertex.get(waves));
    while (inbox.next()) {
      if (inbox.is(CHILD) && inbox.get(CHILD_OF) == vertex.get(leader)) {
        vertex.add(forest.children(), inbox.port());
      } else if (inbox.is(ECHO) && inbox.get(ECHO_OF) == vertex.get(leader)) {
        vertex.add(forest.children(), inbox.port());
        wave.echoes++;
        wave.height = Math.max(wave.height, inbox.get(HEIGHT) + 1);
      }
    }
    if (!wave.echoed
        && vertex.round() >= wave.childrenKnownAt
        && wave.echoes == vertex.count(forest.children())) {
      echo(vertex, wave);
    }
  }

  private void echo(Vertex vertex, Wave wave) {
    wave.echoed = true;
    if (forest.isRoot(vertex)) {
      vertex.set(height, wave.height);
    } else {
      int parent = vertex.get(forest.parent());
      vertex.send(parent, ECHO).set(ECHO_OF, vertex.get(leader)).set(HEIGHT, wave.height);
    }
  }
}
