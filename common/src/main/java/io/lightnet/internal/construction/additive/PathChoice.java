package io.lightnet.internal.construction.additive;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.ProximityList;
import io.lightnet.internal.protocol.ReverseReplay;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Step 3 of algorithm 6AP: for each other centre, a centre orders the shortest path from there into
 * its cluster among those that miss fewer edges than its budget.
 *
 * <p>All vertices of a component list the same centres. The members report on them in order of id,
 * one a round, so a centre hears all offers for one at once and answers in the next round.
 *
 * @param budget each centre's bound on the missing edges of a path
 * @param agenda the centres on a clustered vertex's list, ascending
 */
record PathChoice(StarClustering clustering, IntVar budget, ReverseReplay replay, Var<int[]> agenda)
    implements Protocol {
  private static final MessageType OFFER = new MessageType(0);
  private static final IntField HOPS = OFFER.intField();
  private static final IntField MISSING = OFFER.intField();
  private static final MessageType ORDER = new MessageType(1);
  private static final IntField CENTRE = ORDER.intField();

  /** Places the orders, in one round more than a component has centres. */
  static void run(Network network, StarClustering clustering, IntVar budget, ReverseReplay replay) {
    PathChoice choice = new PathChoice(clustering, budget, replay, network.newVar());
    network.runExactly(choice, replay.detection().nearest() + 1L);
    network.release(choice.agenda);
  }

  @Override
  public void start(Vertex vertex) {
    if (vertex.is(clustering.centres()) || vertex.get(clustering.centrePort()) != NONE) {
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
    int hops = missing < centre.get(budget) ? list.hops(own) : Integer.MAX_VALUE;
    int member = NONE;
    while (offers.next()) {
      boolean better =
          offers.get(HOPS) < hops || (offers.get(HOPS) == hops && offers.get(MISSING) < missing);
      if (better && offers.get(MISSING) < centre.get(budget)) {
        hops = offers.get(HOPS);
        missing = offers.get(MISSING);
        member = offers.port();
      }
    }
    if (hops == Integer.MAX_VALUE || missing == 0) {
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
