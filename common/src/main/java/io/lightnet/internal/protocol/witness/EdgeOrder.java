package io.lightnet.internal.protocol.witness;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.protocol.Ports;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The order in which the filter imitates the greedy spanner: by weight, and equal weights by
 * falling degree. Both ends of an edge know its place, and one of them <i>owns</i> it.
 *
 * @param rank the logarithm of a vertex's degree, plus a little exponential noise, in fixed point.
 *     On a regular graph the noise's long tail makes the waves grow geometrically
 * @param neighbourRank the ranks at the other ends, of which the higher owns an edge. Null in a
 *     graph without hubs and with few ties, where they are not worth a message on each edge
 * @param tiedHubs the number of hubs at which most weights are ties. The spanner keeps such hubs
 * @param averageDegree that of the graph
 */
public record EdgeOrder(
    IntVar rank, @Nullable PortInts neighbourRank, long tiedHubs, double averageDegree)
    implements Serializable {
  /** The rank that a factor of e in the degree adds. */
  private static final double RANK_UNIT = 1 << 20;

  private static final int CORE_RANK = (int) (Tuning.CORE_BONUS * RANK_UNIT);

  // From the top, a key holds the weight's leading bits, the owner's inverted rank, and a hash.
  private static final int HASH_BITS = 16;
  private static final int RANK_BITS = 12;
  private static final int RANK_SHIFT = 13;
  private static final long TIE_MASK = (1L << (HASH_BITS + RANK_BITS)) - 1;

  private static final MessageType NEAR_HUB = new MessageType(0);

  /** Draws the ranks, in at most two rounds and two aggregates. */
  public static EdgeOrder of(Network network, double stretch, double averageDegree) {
    IntVar rank = network.newInt(0);
    double largest = network.max(Vertex::degree);
    double hubDegree = Tuning.HUB_DEGREE * averageDegree;
    boolean hubs = largest > hubDegree;
    if (hubs && stretch >= Tuning.CORE_STRETCH) {
      raiseCore(network, rank, largest);
    }
    network.forEach(
        vertex -> {
          double mean = Tuning.RANK_NOISE + 0.5 / (vertex.degree() + 1);
          double size =
              StrictMath.log1p(vertex.degree()) - mean * StrictMath.log1p(-vertex.random(0));
          vertex.set(rank, vertex.get(rank) + (int) (RANK_UNIT * size));
        });
    boolean ranked = hubs || network.sum(EdgeOrder::ties) > Tuning.FEW_TIES * network.vertexCount();
    long tiedHubs =
        hubs ? network.sum(v -> v.degree() > hubDegree && 2 * ties(v) > v.degree() ? 1 : 0) : 0;
    return new EdgeOrder(
        rank,
        ranked ? Ports.ofNeighbours(network, v -> v.get(rank)) : null,
        tiedHubs,
        averageDegree);
  }

  /** Whether this end owns a port's edge. */
  public boolean owns(Vertex vertex, int port) {
    int lead = neighbourRank == null ? 0 : vertex.get(rank) - vertex.get(neighbourRank, port);
    int id = vertex.id();
    int other = vertex.neighbour(port);
    // By parity, so that no range of ids owns more than its share.
    return lead != 0 ? lead > 0 : (id < other) == ((id ^ other) % 2 == 0);
  }

  /**
   * The port of the first edge of a vertex that has any. These edges together are part of a minimum
   * spanning forest.
   */
  public int firstPort(Vertex vertex) {
    int best = 0;
    for (int port = 1; port < vertex.degree() && vertex.weight(port) == vertex.weight(0); port++) {
      best = rankAt(vertex, port) > rankAt(vertex, best) ? port : best;
    }
    return best;
  }

  /** An edge's place, lowest first. A shuffled edge comes before all others, by its hash. */
  long key(Vertex vertex, int port, boolean shuffled) {
    long hash = hash(vertex, port);
    if (shuffled) {
      return hash | Long.MIN_VALUE;
    }
    long owner = neighbourRank == null ? 0 : Math.max(vertex.get(rank), rankAt(vertex, port));
    long tie = (~(owner >> RANK_SHIFT) << HASH_BITS | hash >>> (Long.SIZE - HASH_BITS)) & TIE_MASK;
    return (Double.doubleToRawLongBits(vertex.weight(port)) & ~TIE_MASK) | tie;
  }

  /** Pseudo-random bits that both ends of an edge share. */
  public static long hash(Vertex vertex, int port) {
    return Hashing.mix(0, name(vertex, port));
  }

  /** Names an edge in 63 bits, of which the last is 0. */
  public static long name(Vertex vertex, int port) {
    long low = Math.min(vertex.id(), vertex.neighbour(port));
    long high = Math.max(vertex.id(), vertex.neighbour(port));
    return low << Integer.SIZE | high << 1;
  }

  private int rankAt(Vertex vertex, int port) {
    return neighbourRank == null ? 0 : vertex.get(neighbourRank, port);
  }

  private static long ties(Vertex vertex) {
    long ties = 0;
    for (int port = 1; port < vertex.degree(); port++) {
      ties += vertex.weight(port) == vertex.weight(port - 1) ? 1 : 0;
    }
    return ties;
  }

  private static void raiseCore(Network network, IntVar rank, double largestDegree) {
    network.exchange(
        "EdgeOrder.core",
        null,
        vertex -> {
          for (int port = 0; vertex.degree() == largestDegree && port < largestDegree; port++) {
            vertex.set(rank, CORE_RANK);
            vertex.send(port, NEAR_HUB);
          }
        },
        (vertex, inbox) -> vertex.set(rank, CORE_RANK));
  }
}
