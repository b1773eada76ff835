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
 */
public record EdgeOrder(IntVar rank, @Nullable PortInts neighbourRank) implements Serializable {
  /** The rank that a factor of e in the degree adds. */
  private static final double RANK_UNIT = 1 << 20;

  private static final int CORE_RANK = (int) (Tuning.CORE_BONUS * RANK_UNIT);

  /** A rank is below 2 to this power: a logarithm of up to 22, the core's bonus, and the noise. */
  private static final int RANK_BITS = 25;

  // Below the weight's leading bits, a key has those of both ends' inverted ranks, and a hash.
  private static final int OWNER_BITS = 22;
  private static final int FAR_END_BITS = 8;
  private static final int HASH_BITS = 8;

  /** The bits of a key that break ties. */
  public static final int TIE_BITS = OWNER_BITS + FAR_END_BITS + HASH_BITS;

  private static final MessageType NEAR_HUB = new MessageType(0);

  /** Draws the ranks, in at most two rounds. */
  public static EdgeOrder of(Network network, GraphProfile graph, double stretch) {
    IntVar rank = network.newInt(0);
    if (graph.hasHubs() && stretch >= Tuning.CORE_STRETCH) {
      raiseCore(network, rank, graph.largestDegree());
    }
    network.forEach(
        vertex -> {
          double mean = Tuning.RANK_NOISE / (vertex.degree() + 1);
          double size =
              StrictMath.log1p(vertex.degree()) - mean * StrictMath.log1p(-vertex.random(0));
          vertex.set(rank, vertex.get(rank) + (int) (RANK_UNIT * size));
        });
    boolean ranked = graph.hasHubs() || graph.ties() > Tuning.FEW_TIES * graph.vertexCount();
    return new EdgeOrder(rank, ranked ? Ports.ofNeighbours(network, v -> v.get(rank)) : null);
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
    if (shuffled) {
      return hash(vertex, port) | Long.MIN_VALUE;
    }
    long weight = Double.doubleToRawLongBits(vertex.weight(port)) >>> TIE_BITS;
    return weight << TIE_BITS | tie(vertex, port);
  }

  /** An edge's place among those of its weight, in {@link #TIE_BITS} bits. */
  public long tie(Vertex vertex, int port) {
    long hash = hash(vertex, port);
    if (neighbourRank == null) {
      return hash >>> (Long.SIZE - TIE_BITS);
    }
    int own = vertex.get(rank);
    int other = vertex.get(neighbourRank, port);
    long ranks =
        inverted(Math.max(own, other), OWNER_BITS) << FAR_END_BITS
            | inverted(Math.min(own, other), FAR_END_BITS);
    return ranks << HASH_BITS | hash >>> (Long.SIZE - HASH_BITS);
  }

  private static long inverted(int rank, int bits) {
    return ~(rank >> (RANK_BITS - bits)) & ((1 << bits) - 1);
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
