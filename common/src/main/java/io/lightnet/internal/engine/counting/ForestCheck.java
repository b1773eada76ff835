package io.lightnet.internal.engine.counting;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Local;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.ModelViolation;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.Engine;

/**
 * Checks that depths are those of a spanning forest, on which every later charge rests. It is no
 * part of the algorithm, so its rounds are not counted.
 *
 * <p>Each root floods its id, and a vertex of depth d takes one in round d or never. It tells all
 * its neighbours, so two trees in one component meet at an edge.
 *
 * @param root the id that a vertex has taken
 * @param bordering the vertices that have heard another id after taking theirs
 */
record ForestCheck(IntVar depth, IntVar root, Flag bordering) implements Protocol {
  private static final MessageType TREE = new MessageType(0);
  private static final IntField ROOT = TREE.intField();

  /** Throws unless the depths are a forest's. */
  static void require(Engine engine, Network network, IntVar depth) {
    try (Scope local = network.scope()) {
      ForestCheck check = new ForestCheck(depth, local.newInt(NONE), local.newFlag());
      Engine.Run run = new Engine.Run(check, 0, Long.MAX_VALUE, false);
      Engine.Traffic traffic = engine.start(run);
      for (long round = 1; traffic.messages() > 0; round++) {
        traffic = engine.step(run, round);
      }
      refuse(
          engine,
          v -> v.get(check.root) == NONE,
          "has no path to a root on which the depth falls by one with each edge");
      refuse(
          engine,
          v -> v.is(check.bordering),
          "is next to a second tree; a component may have only one root");
    }
  }

  private static void refuse(Engine engine, Local.Test wrong, String why) {
    double negated = engine.max(null, v -> wrong.at(v) ? -v.id() : Double.NEGATIVE_INFINITY, 0);
    if (Double.isFinite(negated)) {
      throw new ModelViolation(
          "synchronizeOver needs the depths of a spanning forest, but vertex "
              + (int) -negated
              + " "
              + why);
    }
  }

  @Override
  public void start(Vertex vertex) {
    if (vertex.get(depth) == 0) {
      join(vertex, vertex.id());
    }
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    while (inbox.next()) {
      if (vertex.get(root) == NONE && vertex.get(depth) == vertex.round()) {
        join(vertex, inbox.get(ROOT));
      }
      if (vertex.get(root) != NONE && inbox.get(ROOT) != vertex.get(root)) {
        vertex.set(bordering, true);
      }
    }
  }

  private void join(Vertex vertex, int id) {
    vertex.set(root, id);
    for (int port = 0; port < vertex.degree(); port++) {
      vertex.send(port, TREE).set(ROOT, id);
    }
  }
}
