package example;

import io.lightnet.Output;
import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Construction;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import java.util.HashSet;
import java.util.Set;

/**
 * A spanner of stretch 2k-1 for unweighted graphs, in k rounds, in the manner of Miller, Peng,
 * Vladu and Xu. Each vertex draws a round before k, most of them a late one, and founds a cluster
 * then unless one has reached it. It keeps its edge into its own cluster, and one into each
 * neighbouring cluster.
 */
public record ShiftedClusters(int k) implements Construction {
  private static final Option<Integer> K =
      Option.whole("k", "the k of stretch 2k-1", 1, 100).withDefault("2");

  private static final MessageType CLUSTER = new MessageType(0);
  private static final IntField CENTRE = CLUSTER.intField();

  /** Makes it {@code lightnet build shifted-clusters --k 3}. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super("shifted-clusters", "stretch 2k-1, unweighted, in k rounds", "examples/", K);
    }

    @Override
    public Construction create(Arguments arguments) {
      return new ShiftedClusters(arguments.get(K));
    }
  }

  @Override
  public Output run(Network network) {
    PortSet spanner = network.newPortSet();
    IntVar centre = network.newInt(Vertex.NONE);
    network.phase("clustering");
    network.runExactly(new Growth(k - 1, centre, spanner), k - 1);

    network.phase("linking");
    network.exchange(
        "links",
        null,
        vertex -> announce(vertex, centre),
        (vertex, inbox) -> {
          Set<Integer> reached = new HashSet<>(Set.of(vertex.get(centre)));
          while (inbox.next()) {
            if (reached.add(inbox.get(CENTRE))) {
              vertex.add(spanner, inbox.port());
            }
          }
        });
    return Output.edges(spanner).withVertex("centre", vertex -> vertex.get(centre));
  }

  @Override
  public Guarantee guarantee(int vertexCount) {
    return Guarantee.ofStretch(2.0 * k - 1);
  }

  @Override
  public RoundBound roundBound() {
    return new RoundBound("k", 0);
  }

  @Override
  public boolean needsUnitWeights() {
    return true;
  }

  private static void announce(Vertex vertex, IntVar centre) {
    for (int port = 0; port < vertex.degree(); port++) {
      vertex.send(port, CLUSTER).set(CENTRE, vertex.get(centre));
    }
  }

  private record Growth(int rounds, IntVar centre, PortSet spanner) implements Protocol {
    @Override
    public void start(Vertex vertex) {
      double earlier = StrictMath.pow(vertex.vertexCount(), -1.0 / (rounds + 1));
      int turn = rounds;
      while (turn > 0 && vertex.random(turn) < earlier) {
        turn--;
      }
      if (turn == 0) {
        join(vertex, vertex.id());
      } else {
        vertex.wakeAt(turn);
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      if (vertex.get(centre) != Vertex.NONE) {
        return;
      }
      if (inbox.next()) {
        vertex.add(spanner, inbox.port());
        join(vertex, inbox.get(CENTRE));
      } else {
        join(vertex, vertex.id());
      }
    }

    private void join(Vertex vertex, int cluster) {
      vertex.set(centre, cluster);
      if (vertex.round() < rounds) {
        announce(vertex, centre);
      }
    }
  }
}
