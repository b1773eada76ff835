package io.lightnet.internal.construction.additive.tuned;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.additive.paper.StarClustering;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Flooding;
import io.lightnet.internal.protocol.TreeValues;

/**
 * Picks centres as the greedy dominating set does, many at once. A vertex that no centre is next to
 * weighs its degree less one, which is about what it would add to the spanner. It votes for the
 * vertex next to the most such weight, and a candidate with enough votes becomes a centre. The
 * threshold falls geometrically, so there are O(log n) iterations of O(D) rounds.
 *
 * @param clustering the centres, and each member's port to its own; as yet without edges
 * @param number each centre's number: how many were picked before it in its component
 * @param count the most centres in one component
 */
record DominatingCentres(StarClustering clustering, IntVar number, int count) {

  /** Below this, a centre's paths cost as many edges as its cluster saves. */
  private static final double LEAST_VOTES = 4;

  private static final double FALL = Math.sqrt(2);

  private static final MessageType AMOUNT = new MessageType(0);
  private static final LongField WEIGHT = AMOUNT.longField();

  /** Picks centres among some vertices, which are whole components, until one has so many. */
  static DominatingCentres pick(Network network, BfsTree bfs, Flag among, int most) {
    StarClustering clustering = StarClustering.empty(network);
    IntVar number = network.newInt(NONE);
    try (Scope local = network.scope()) {
      Ballot ballot = new Ballot(clustering, among, local.newLong(0), local.newLong(0));
      Flag elected = local.newFlag();
      IntVar picked = local.newInt(0);
      network.runExactly(ballot, Ballot.ROUNDS);
      double needed = network.max(vertex -> vertex.get(ballot.votes));
      int count = 0;
      for (; needed >= LEAST_VOTES && count < most; needed /= FALL) {
        double threshold = needed;
        network.forEach(among, v -> v.set(elected, v.get(ballot.votes) >= threshold));
        TreeValues.number(network, bfs.forest(), elected, picked, number);
        network.forEach(elected, candidate -> candidate.set(elected, candidate.get(number) < most));
        count = (int) Math.min(most, network.max(vertex -> vertex.get(picked)));
        clustering.invite(network, elected);
        network.runExactly(ballot, Ballot.ROUNDS);
      }
      return new DominatingCentres(clustering, number, count);
    }
  }

  /**
   * Three rounds: the weights, the gains and the votes.
   *
   * @param gain the weight at and next to a vertex
   */
  private record Ballot(StarClustering clustering, Flag starters, LongVar gain, LongVar votes)
      implements Protocol {
    static final int ROUNDS = 3;

    @Override
    public void start(Vertex vertex) {
      long own = weight(vertex);
      vertex.set(gain, own);
      vertex.set(votes, 0);
      if (own > 0) {
        Flooding.toAll(vertex, null, port -> vertex.send(port, AMOUNT).set(WEIGHT, own));
        vertex.wakeAt(2);
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      if (vertex.round() == 2) {
        vote(vertex, inbox);
        return;
      }
      LongVar total = vertex.round() == 1 ? gain : votes;
      while (inbox.next()) {
        vertex.set(total, vertex.get(total) + inbox.get(WEIGHT));
      }
      for (inbox.rewind(); vertex.round() == 1 && inbox.next(); ) {
        vertex.send(inbox.port(), AMOUNT).set(WEIGHT, vertex.get(gain));
      }
    }

    private void vote(Vertex vertex, Inbox gains) {
      int choice = NONE;
      int candidate = vertex.id();
      long largest = vertex.get(gain);
      while (gains.next()) {
        int other = vertex.neighbour(gains.port());
        if (gains.get(WEIGHT) > largest || (gains.get(WEIGHT) == largest && other > candidate)) {
          choice = gains.port();
          candidate = other;
          largest = gains.get(WEIGHT);
        }
      }
      if (choice == NONE) {
        vertex.set(votes, weight(vertex));
      } else {
        vertex.send(choice, AMOUNT).set(WEIGHT, weight(vertex));
      }
    }

    private long weight(Vertex vertex) {
      return clustering.centreOf(vertex) == NONE ? vertex.degree() - 1 : 0;
    }
  }
}
