package io.lightnet.internal.construction.additive.paper;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.ProximityList;
import io.lightnet.internal.protocol.ReverseReplay;
import io.lightnet.internal.protocol.SourceDetection;
import java.io.Serializable;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Step 3 of algorithm 6AP: for each source, a centre orders the shortest path from there into its
 * cluster among those that miss fewer edges than its budget.
 *
 * <p>All vertices of a component list the same sources. The members report on them in order of id,
 * one a round, so a centre hears all offers for one at once and answers in the next round.
 *
 * @param agenda the sources on a clustered vertex's list, ascending
 */
public record PathChoice(
    StarClustering clustering, Demand demand, ReverseReplay replay, Var<int[]> agenda)
    implements Protocol {
  private static final MessageType OFFER = new MessageType(0);
  private static final IntField HOPS = OFFER.intField();
  private static final IntField MISSING = OFFER.intField();
  private static final MessageType ORDER = new MessageType(1);
  private static final IntField CENTRE = ORDER.intField();

  /** Which paths the centres buy. */
  public interface Demand extends Serializable {
    /** A centre's bound on the missing edges of a path. */
    default int budget(Vertex centre) {
      return Integer.MAX_VALUE;
    }

    /** Whether a centre still needs a path from a source, given that it has so many hops. */
    default boolean needs(Vertex centre, int source, int hops) {
      return true;
    }
  }

  /**
   * Finds the lightest shortest paths from some centres, and adds those that are chosen to the
   * clustering's edges, at one end.
   *
   * @param count a bound on the sources in one component
   * @param diameter a bound on the hops of a shortest path
   */
  public static void buy(
      Network network,
      StarClustering clustering,
      Flag sources,
      int count,
      int diameter,
      Demand demand) {
    network.phase("weighted-bfs");
    PortSet spanner = clustering.edges();
    try (Scope local = network.scope()) {
      SourceDetection trees =
          SourceDetection.of(local, diameter, count, SourceDetection.missingFrom(spanner));
      trees.run(network, sources);
      network.phase("path-choice");
      ReverseReplay replay = ReverseReplay.of(local, trees);
      try (Scope choosing = network.scope()) {
        network.runExactly(
            new PathChoice(clustering, demand, replay, choosing.newVar()), count + 1L);
      }
      network.phase("path-buying");
      replay.buy(network, spanner);
    }
  }

  @Override
  public void start(Vertex vertex) {
    if (clustering.centreOf(vertex) != NONE) {
      ProximityList list = replay.detection().list(vertex);
      vertex.set(agenda, IntStream.range(0, list.size()).map(list::source).sorted().toArray());
      openNextItem(vertex);
    }
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    if (vertex.is(clustering.centres())) {
      choose(vertex, inbox, agendaOf(vertex)[(int) vertex.round() - 1]);
    } else if (inbox.next()) {
      replay.order(vertex, inbox.get(CENTRE));
    }
    openNextItem(vertex);
  }

  private void openNextItem(Vertex vertex) {
    int[] centres = agendaOf(vertex);
    if (vertex.round() >= centres.length) {
      return;
    }
    vertex.stayAwake();
    if (!vertex.is(clustering.centres())) {
      ProximityList list = replay.detection().list(vertex);
      int entry = list.find(centres[(int) vertex.round()]);
      vertex
          .send(vertex.get(clustering.centrePort()), OFFER)
          .set(HOPS, list.hops(entry))
          .set(MISSING, (int) list.weight(entry));
    }
  }

  /** Weighs the members' paths to another centre against this centre's own. */
  private void choose(Vertex centre, Inbox offers, int other) {
    ProximityList list = replay.detection().list(centre);
    int own = list.find(other);
    int missing = (int) list.weight(own);
    int budget = demand.budget(centre);
    int hops = missing < budget ? list.hops(own) : Integer.MAX_VALUE;
    int member = NONE;
    while (offers.next()) {
      boolean better =
          offers.get(HOPS) < hops || (offers.get(HOPS) == hops && offers.get(MISSING) < missing);
      if (better && offers.get(MISSING) < budget) {
        hops = offers.get(HOPS);
        missing = offers.get(MISSING);
        member = offers.port();
      }
    }
    if (hops == Integer.MAX_VALUE || missing == 0 || !demand.needs(centre, other, hops)) {
      return;
    }
    if (member == NONE) {
      replay.order(centre, other);
    } else {
      centre.send(member, ORDER).set(CENTRE, other);
    }
  }

  private int[] agendaOf(Vertex vertex) {
    return Objects.requireNonNull(vertex.get(agenda));
  }
}
