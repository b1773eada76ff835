package io.lightnet.internal.construction.slt.tuned;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.slt.paper.RootPaths;

/**
 * Adds root paths hop by hop, which is far cheaper than by fragments unless the forest is deep.
 *
 * @param climbed the vertices whose path is there already
 */
record Climbing(RootPaths paths, Flag climbed) {
  private static final MessageType CLIMB = new MessageType(0);

  Climbing(RootPaths paths) {
    this(paths, paths.network().newFlag());
  }

  /** Adds the paths from some vertices. After sqrt n log n rounds it turns to the fragments. */
  void add(Flag chosen) {
    double n = paths.network().vertexCount();
    long rounds = 1 + (long) (Math.sqrt(n) * StrictMath.log1p(n));
    Climb climb = new Climb(chosen, paths.parent(), climbed, paths.subgraph());
    if (paths.hasFragments() || !paths.network().runAtMost(climb, rounds)) {
      paths.addByFragments(chosen);
    }
  }

  private record Climb(Flag starters, IntVar parent, Flag climbed, PortSet subgraph)
      implements Protocol {
    @Override
    public void start(Vertex vertex) {
      if (!vertex.is(climbed) && vertex.get(parent) != NONE) {
        vertex.set(climbed, true);
        vertex.add(subgraph, vertex.get(parent));
        vertex.send(vertex.get(parent), CLIMB);
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      while (inbox.next()) {
        vertex.add(subgraph, inbox.port());
      }
      start(vertex);
    }
  }
}
