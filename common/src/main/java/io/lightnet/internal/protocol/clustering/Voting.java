package io.lightnet.internal.protocol.clustering;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.partition.SelectionCounts;
import java.io.Serializable;
import java.util.function.IntConsumer;

/**
 * The stars' side of a {@link Selection}. An unmarked star votes for the neighbouring group with
 * the largest (announced degree, name), and is marked when that group is successful.
 *
 * @param offers the last degree announced on each link; on a spoke, the leaf's best
 */
record Voting(Links links, SelectionSchedule cycle, PortInts offers) implements Serializable {
  private static final MessageType BEST = new MessageType(SelectionMessages.FREE_TAG);
  private static final IntField BEST_DEGREE = BEST.intField();
  private static final IntField BEST_GROUP = BEST.intField();
  private static final MessageType VOTE = new MessageType(SelectionMessages.FREE_TAG + 1);
  private static final IntField CHOICE = VOTE.intField();
  private static final MessageType FOLLOW_CENTRE = new MessageType(SelectionMessages.FREE_TAG + 2);
  private static final MessageType LEAD_STAR = new MessageType(SelectionMessages.FREE_TAG + 3);

  /** Reads an offer that came over a link, or a message from within the star. */
  void read(Vertex vertex, ClusterNode clusterNode, Inbox inbox) {
    if (inbox.is(SelectionMessages.LINK.news)) {
      note(vertex, clusterNode, inbox.port(), inbox.get(SelectionMessages.LINK.degree));
    } else if (inbox.is(BEST)) {
      vertex.set(links.across(), inbox.port(), inbox.get(BEST_GROUP));
      note(vertex, clusterNode, inbox.port(), inbox.get(BEST_DEGREE));
    } else if (inbox.is(VOTE)) {
      cast(vertex, clusterNode, inbox.get(CHOICE));
    } else {
      mark(
          vertex,
          clusterNode,
          inbox.is(LEAD_STAR) ? bestPort(vertex, clusterNode) : clusterNode.home);
    }
  }

  /** Acts on new offers, once all of this cycle's are in. */
  void settle(Vertex vertex, ClusterNode clusterNode) {
    Vote vote = clusterNode.vote;
    if (vote != null
        && vote.unsettled
        && cycle.reached(vertex, clusterNode.isLeaf() ? cycle.newsAtStars() : cycle.choice())) {
      vote.unsettled = false;
      if (clusterNode.isLeaf()) {
        report(vertex, clusterNode, vote);
      } else {
        choose(vertex, clusterNode, vote);
      }
    }
  }

  private void note(Vertex vertex, ClusterNode clusterNode, int port, int degree) {
    vertex.set(offers, port, degree);
    clusterNode.vote().unsettled = true;
  }

  private void report(Vertex vertex, ClusterNode leaf, Vote vote) {
    int best = bestPort(vertex, leaf);
    if (rank(vertex, best) != vote.reported) {
      vote.reported = rank(vertex, best);
      vertex
          .send(leaf.home, BEST)
          .set(BEST_DEGREE, degree(vertex, best))
          .set(BEST_GROUP, group(vertex, best));
    }
  }

  private void choose(Vertex vertex, ClusterNode centre, Vote vote) {
    int best = bestPort(vertex, centre);
    int choice = group(vertex, best);
    if (degree(vertex, best) == SelectionCounts.SUCCESS) {
      forEachSpoke(
          vertex, centre, port -> vertex.send(port, port == best ? LEAD_STAR : FOLLOW_CENTRE));
      mark(vertex, centre, best);
    } else if (choice != vote.choice) {
      forEachSpoke(vertex, centre, port -> vertex.send(port, VOTE).set(CHOICE, choice));
      cast(vertex, centre, choice);
    }
  }

  private void cast(Vertex vertex, ClusterNode clusterNode, int choice) {
    Vote vote = clusterNode.vote();
    for (int port : clusterNode.ports) {
      if (isOpen(vertex, port)) {
        int group = group(vertex, port);
        if (group == choice || group == vote.choice) {
          SelectionMessages.LINK.sendChange(vertex, port, 0, group == choice ? 1 : -1);
        }
      }
    }
    vote.choice = choice;
  }

  /** The star's vote stays with the successful group, so the others lose a link and no vote. */
  private void mark(Vertex vertex, ClusterNode clusterNode, int way) {
    clusterNode.way = way;
    for (int port : clusterNode.ports) {
      if (isOpen(vertex, port)) {
        SelectionMessages.LINK.sendChange(vertex, port, 1, 0);
      }
    }
  }

  /** Whether a port is a link to a group that is still in the running. */
  private boolean isOpen(Vertex vertex, int port) {
    int degree = degree(vertex, port);
    return degree != SelectionCounts.LOW
        && degree != SelectionCounts.SUCCESS
        && vertex.has(links.outgoing(), port);
  }

  private int bestPort(Vertex vertex, ClusterNode clusterNode) {
    int best = NONE;
    long bestRank = 0;
    for (int port : clusterNode.ports) {
      long rank = rank(vertex, port);
      if (rank > bestRank) {
        best = port;
        bestRank = rank;
      }
    }
    return best;
  }

  private long rank(Vertex vertex, int port) {
    int degree = degree(vertex, port);
    return degree == SelectionCounts.LOW ? 0 : (long) degree << Integer.SIZE | group(vertex, port);
  }

  private int degree(Vertex vertex, int port) {
    return port == NONE ? SelectionCounts.LOW : vertex.get(offers, port);
  }

  private int group(Vertex vertex, int port) {
    return port == NONE ? NONE : vertex.get(links.across(), port);
  }

  private void forEachSpoke(Vertex vertex, ClusterNode centre, IntConsumer step) {
    PortSet spokes = links.clustering().spokes();
    if (spokes != null) {
      for (int port : centre.ports) {
        if (vertex.has(spokes, port)) {
          step.accept(port);
        }
      }
    }
  }
}
