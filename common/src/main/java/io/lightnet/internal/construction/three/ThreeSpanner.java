package io.lightnet.internal.construction.three;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.BadInputException;
import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.Spanner;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.Flooding;
import io.lightnet.internal.protocol.RulingSet;
import io.lightnet.internal.protocol.clustering.BipartiteGraphs;
import io.lightnet.internal.protocol.clustering.Thresholds;
import io.lightnet.internal.protocol.partition.BalancedPartition;
import io.lightnet.internal.protocol.partition.EdgeDisjointTrees;
import io.lightnet.internal.protocol.partition.SuperclusterNode;
import java.util.function.IntUnaryOperator;

/**
 * A 3-spanner of a weighted graph with O(n^(3/2)) edges, without random numbers. The vertices are
 * split into O(sqrt n) sets of O(sqrt n), and each set is the small side of a bipartite graph.
 *
 * <p>Source: Grossman and Parter, section 3. Cost: two rounds if the sets may be ranges of ids, and
 * O(log n) rounds if ids are only known to be distinct.
 *
 * @param idBits the bits of such an id; 0 means as many as n has
 */
public record ThreeSpanner(boolean smallIds, int idBits) implements Spanner {
  private static final Option<String> IDS =
      Option.choice(
              "ids", "whether the algorithm may rely on ids from 0 to n - 1", "small", "arbitrary")
          .withDefault("small");

  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "three-spanner",
          "stretch 3, deterministic, in 2 rounds with small ids",
          "Grossman and Parter, section 3",
          IDS,
          CommonOptions.ID_BITS);
    }

    @Override
    public ThreeSpanner create(Arguments arguments) {
      return of(arguments);
    }
  }

  /** Rulers this far apart have no neighbour in common. */
  private static final int SEPARATION = 3;

  private static final MessageType MEMBER = new MessageType(0);
  private static final IntField SET = MEMBER.intField();

  private static ThreeSpanner of(Arguments arguments) {
    boolean small = arguments.get(IDS).equals("small");
    if (small && arguments.has(CommonOptions.ID_BITS)) {
      throw new BadInputException("--id-bits needs --ids arbitrary");
    }
    return new ThreeSpanner(small, arguments.get(CommonOptions.ID_BITS, 0));
  }

  @Override
  public double stretch() {
    return 3;
  }

  /** Beside the bipartite graphs, a partition takes a branch a vertex and an int an arc. */
  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    double partition = smallIds ? 0 : 240.0 * vertexCount + 8.0 * edgeCount;
    return partition + BipartiteGraphs.bytes(vertexCount, edgeCount, 2);
  }

  @Override
  public Outcome build(Network network) {
    int size = Thresholds.of(network.vertexCount(), 2).power(1);
    PortSet spanner = network.newPortSet();
    BipartiteGraphs graphs = BipartiteGraphs.empty(network, spanner);
    if (smallIds) {
      network.forEach(
          vertex ->
              enrol(vertex, graphs, vertex.id() / size, port -> vertex.neighbour(port) / size));
    } else {
      network.phase("partition");
      RulingSet ruling = RulingSet.ofBits(network.vertexCount(), idBits, SEPARATION, Integer.SIZE);
      try (Scope local = network.scope()) {
        enrolBySets(local, graphs, partition(local, ruling, size));
      }
    }
    network.phase("bipartite");
    graphs.spanWithinThree(network);
    return Outcome.of(spanner);
  }

  @Override
  public RoundBound roundBound() {
    return new RoundBound(smallIds ? "2" : "O(log n)", 0);
  }

  /**
   * Splits the vertices of at least {@code size} neighbours, and any others near them, into sets of
   * fewer than twice that size. Each ruler leaves one small set at most, and rulers are few.
   */
  public static EdgeDisjointTrees<SuperclusterNode> partition(
      Network network, RulingSet ruling, int size) {
    try (Scope local = network.scope()) {
      Flag high = local.newFlag();
      network.forEach(vertex -> vertex.set(high, vertex.degree() >= size));
      Flag rulers = ruling.select(local, high);
      EdgeDisjointTrees<SuperclusterNode> sets =
          BalancedPartition.cells(network, rulers, (int) ruling.radius(), null);
      new BalancedPartition(sets, vertex -> 1, size).run(network);
      return sets;
    }
  }

  private static void enrolBySets(
      Network network, BipartiteGraphs graphs, EdgeDisjointTrees<SuperclusterNode> sets) {
    PortInts across = network.newPortInts(NONE);
    network.exchange(
        "ThreeSpanner.sets",
        sets.holders(),
        vertex -> {
          int set = sets.first(vertex).name;
          Flooding.toAll(vertex, null, port -> vertex.send(port, MEMBER).set(SET, set));
        },
        (vertex, inbox) -> {
          while (inbox.next()) {
            vertex.set(across, inbox.port(), inbox.get(SET));
          }
        });
    network.forEach(
        vertex -> {
          int set = vertex.is(sets.holders()) ? sets.first(vertex).name : NONE;
          enrol(vertex, graphs, set, port -> vertex.get(across, port));
        });
  }

  /**
   * An edge belongs to the graph of its end with the larger (set, id). If neither end is in a set,
   * both have a low degree and the edge is kept.
   */
  private static void enrol(
      Vertex vertex, BipartiteGraphs graphs, int set, IntUnaryOperator setAcross) {
    graphs.enrol(
        vertex,
        port -> {
          int far = setAcross.applyAsInt(port);
          if (set == NONE && far == NONE) {
            vertex.add(graphs.stars().spanner(), port);
            return BipartiteGraphs.ABSENT;
          }
          boolean larger = set == far ? vertex.id() > vertex.neighbour(port) : set > far;
          return larger ? BipartiteGraphs.CENTRE : far;
        });
  }
}
