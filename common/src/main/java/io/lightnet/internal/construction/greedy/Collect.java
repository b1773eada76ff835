package io.lightnet.internal.construction.greedy;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.Spanner;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Forest;
import io.lightnet.internal.protocol.Ports;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The greedy spanner as a CONGEST protocol: each component's vertex of the largest degree collects
 * its edges, runs {@link Greedy} and sends the answer back. Any problem can be solved in that way,
 * so its rounds are what a distributed construction has to beat.
 *
 * <p>Source: folklore. Cost: the election, and at most m/3 + m/384 + O(D) more rounds. The
 * collecting vertex's task holds its whole component.
 */
public record Collect(Greedy greedy) implements Spanner {
  /** An edge is two words in a queue, in an array and in a list, and up to three in a hash set. */
  private static final double BYTES_PER_EDGE = 3 * 16 + 24;

  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "collect",
          "the greedy spanner, by collecting the graph at one vertex: a baseline for rounds",
          "folklore",
          Greedy.OPTIONS.toArray(Option<?>[]::new));
    }

    @Override
    public Collect create(Arguments arguments) {
      return new Collect(Greedy.of(arguments));
    }
  }

  @Override
  public double stretch() {
    return greedy.stretch();
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    return 300.0 * vertexCount
        + BYTES_PER_EDGE * edgeCount
        + greedy.bytesFor(vertexCount, edgeCount);
  }

  @Override
  public Outcome build(Network network) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network);
    PortSet spanner = network.newPortSet();
    try (Scope local = network.scope()) {
      network.phase("hub-tree");
      // Moving the root takes about 5h rounds, and n/3 is what a tree's edges take through one
      // edge.
      Forest tree =
          5 * bfs.height() < network.vertexCount() / 3 ? treeAtHub(local, bfs) : bfs.forest();
      network.phase("collect");
      Flag answered = local.newFlag();
      network.runUntilHalted(
          new Gathering(greedy, tree, local.newVar(), answered, spanner), answered);
    }
    return Outcome.of(spanner);
  }

  @Override
  public RoundBound roundBound() {
    return new RoundBound("O(m + D), which is O(n) on sparse graphs", 1);
  }

  /**
   * A BFS tree whose root has the most edges to receive on. A hash picks each vertex's parent from
   * among its neighbours that are nearer to the root, so that those edges get about equal loads.
   */
  private static Forest treeAtHub(Network network, BfsTree bfs) {
    IntVar hops = bfs.searchFromLargest(network, Vertex::degree).hops();
    Forest tree = Forest.ofSingletons(network);
    try (Scope local = network.scope()) {
      PortInts theirs = Ports.ofNeighbours(local, vertex -> vertex.get(hops));
      network.forEach(
          vertex ->
              vertex.set(
                  tree.parent(),
                  IntStream.range(0, vertex.degree())
                      .filter(port -> vertex.get(theirs, port) < vertex.get(hops))
                      .boxed()
                      .min(
                          Comparator.comparingLong(
                              port -> Hashing.mix(Hashing.mix(0, vertex.id()), port)))
                      .orElse(Vertex.NONE)));
    }
    tree.learnChildren(network);
    return tree;
  }
}
