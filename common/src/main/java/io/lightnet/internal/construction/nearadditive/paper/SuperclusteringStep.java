package io.lightnet.internal.construction.nearadditive.paper;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.RulerForest;
import io.lightnet.internal.protocol.RulingSet;
import java.io.Serializable;

/**
 * The superclustering step, section 2.2 of Elkin and Matar. A cluster whose centre the forest
 * covers joins the supercluster of that centre's ruler.
 *
 * @param popular the popular centres, all of which are covered
 * @param rulers a ruling set of them, so far apart that no centre is close to two
 * @param forest the breadth-first forest round the rulers
 */
record SuperclusteringStep(Flag popular, Flag rulers, RulerForest forest) implements Serializable {
  private static final MessageType CLIMB = new MessageType(0);

  /** Picks the rulers, and adds each covered centre's path to its ruler to the spanner. */
  static SuperclusteringStep grow(
      Network network, Phase phase, Flag centres, Flag popular, PortSet spanner) {
    if (!phase.merges()) {
      return new SuperclusteringStep(popular, network.newFlag(), RulerForest.empty(network));
    }
    int n = network.vertexCount();
    phase.enter(network, "ruling-set");
    RulingSet plan = RulingSet.of(n, Math.min(2L * phase.reach() + 1, n), phase.levels());
    Flag rulers = plan.select(network, popular);

    phase.enter(network, "superclustering");
    long depth = Math.min(plan.radius(), n - 1);
    RulerForest forest = RulerForest.grow(network, rulers, depth, null);
    try (Scope local = network.scope()) {
      network.runExactly(new Climb(centres, forest.parent(), local.newFlag(), spanner), depth);
    }
    return new SuperclusteringStep(popular, rulers, forest);
  }

  /** Walks from each centre towards its ruler, until the walk meets an earlier one. */
  private record Climb(Flag starters, IntVar parent, Flag climbed, PortSet spanner)
      implements Protocol {
    @Override
    public void start(Vertex vertex) {
      int port = vertex.get(parent);
      if (port != NONE && !vertex.is(climbed)) {
        vertex.set(climbed, true);
        vertex.add(spanner, port);
        vertex.send(port, CLIMB);
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      start(vertex);
    }
  }
}
