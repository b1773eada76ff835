package io.lightnet.internal.construction.spanner.paper;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.Lengths;
import io.lightnet.internal.protocol.mst.EulerTour;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Case 2 for k = 1, in one round a class. There a cluster could have edges to nearly all others,
 * and to agree on them along the tour would take about n rounds.
 *
 * <p>An edge belongs to its end of higher degree. That vertex takes its edges by weight, and drops
 * one if an edge that it has kept, and the tour from there, are within the stretch 1 + epsilon. Two
 * kept edges then end more than epsilon times the heavier one apart on the tour. So a vertex keeps
 * a weight of O(L/epsilon), and the lightness is O(n/epsilon), as in theorem 2.
 *
 * @param kept the weights of a vertex's kept edges, by the time of their far end's first visit
 */
record SparseStars(EulerTour tour, double stretch, Var<TreeMap<Long, Double>> kept)
    implements Serializable {
  private static final MessageType PLACE = new MessageType(0);
  private static final LongField TIME = PLACE.longField();
  private static final IntField DEGREE = PLACE.intField();

  /** Adds a choice among some edges to {@code chosen}. Calls must come in order of weight. */
  void span(Network network, EdgeSet edges, EdgeSet chosen) {
    network.exchange(
        "SparseStars",
        edges.holders(),
        holder ->
            edges.forEach(
                holder,
                (v, port) ->
                    v.send(port, PLACE).set(TIME, tour.time(v, 0)).set(DEGREE, v.degree())),
        (vertex, inbox) -> {
          while (inbox.next()) {
            if (owns(vertex, inbox)
                && keeps(vertex, inbox.get(TIME), vertex.weight(inbox.port()))) {
              chosen.add(vertex, inbox.port());
            }
          }
        });
  }

  private static boolean owns(Vertex vertex, Inbox other) {
    return vertex.degree() == other.get(DEGREE)
        ? vertex.id() < vertex.neighbour(other.port())
        : vertex.degree() > other.get(DEGREE);
  }

  private boolean keeps(Vertex vertex, long time, double weight) {
    TreeMap<Long, Double> star = vertex.getOrCreate(kept, TreeMap::new);
    double limit = Lengths.limit(stretch, weight);
    if (isWithin(vertex, star.floorEntry(time), time, limit)
        || isWithin(vertex, star.ceilingEntry(time), time, limit)) {
      return false;
    }
    star.put(time, weight);
    return true;
  }

  private boolean isWithin(
      Vertex vertex, Map.@Nullable Entry<Long, Double> edge, long time, double limit) {
    if (edge == null) {
      return false;
    }
    double walk = Math.nextUp((double) Math.abs(edge.getKey() - time)) * tour.tick(vertex);
    return Lengths.plus(edge.getValue(), walk) <= limit;
  }
}
