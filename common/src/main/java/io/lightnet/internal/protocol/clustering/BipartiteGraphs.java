package io.lightnet.internal.protocol.clustering;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.partition.EdgeDisjointTrees;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Edge-disjoint bipartite graphs, and a spanner of each, built side by side. The vertices of the
 * small side are the centres of stars, and each vertex of the other side is a leaf of one of them.
 *
 * <p>Source: Grossman and Parter, algorithm 1 and section 4.2.
 *
 * @param stars at first a cluster for each star
 */
public record BipartiteGraphs(Clustering stars, PortSet spokes) implements Protocol {
  /** The role at a port whose edge is in none of the graphs. */
  public static final int ABSENT = -1;

  /** The role at a port on the small side. */
  public static final int CENTRE = -2;

  private static final MessageType STAR = new MessageType(0);
  private static final IntField STAR_CENTRE = STAR.intField();
  private static final MessageType KEEP = new MessageType(1);

  public static BipartiteGraphs empty(Network network, PortSet spanner) {
    PortSet spokes = network.newPortSet();
    return new BipartiteGraphs(
        new Clustering(
            EdgeDisjointTrees.empty(network, 1),
            EdgeDisjointTrees.empty(network, 0),
            network.newPortSet(),
            spokes,
            spanner),
        spokes);
  }

  /**
   * Estimates the bytes of the cluster nodes, in the worst case of a leaf for every two edges. From
   * k = 4 on, cluster nodes have tallies and votes too.
   */
  public static double bytes(int vertexCount, long edgeCount, int k) {
    return k < 4 ? 160.0 * vertexCount + 56.0 * edgeCount : 280.0 * vertexCount + 84.0 * edgeCount;
  }

  /**
   * Enters a vertex in some new graphs, on the small side of one at most.
   *
   * @param role for each port {@link #ABSENT}, {@link #CENTRE}, or on the large side a number from
   *     0 up that tells the port's graph from the others
   */
  public void enrol(Vertex vertex, IntUnaryOperator role) {
    IntArrayList asCentre = new IntArrayList();
    LongArrayList asLeaf = new LongArrayList();
    for (int port = 0; port < vertex.degree(); port++) {
      int graph = role.applyAsInt(port);
      if (graph == CENTRE) {
        asCentre.add(port);
      } else if (graph != ABSENT) {
        asLeaf.add((long) graph << Integer.SIZE | port);
      }
    }
    List<ClusterNode> clusterNodes = new ArrayList<>(stars.clusters().at(vertex));
    int before = clusterNodes.size();
    if (!asCentre.isEmpty()) {
      clusterNodes.add(new ClusterNode(asCentre.toIntArray(), NONE));
    }
    addLeaves(vertex, asLeaf, clusterNodes);
    if (clusterNodes.size() > before) {
      stars.clusters().set(vertex, clusterNodes);
    }
  }

  /** Each leaf takes its lightest edge. A leaf with no other edge needs no cluster node. */
  private void addLeaves(
      Vertex vertex, LongArrayList graphsAndPorts, List<ClusterNode> clusterNodes) {
    long[] sorted = graphsAndPorts.elements();
    Arrays.sort(sorted, 0, graphsAndPorts.size());
    for (int from = 0, end = 0; from < graphsAndPorts.size(); from = end) {
      while (end < graphsAndPorts.size() && (sorted[end] ^ sorted[from]) >>> Integer.SIZE == 0) {
        end++;
      }
      int home = (int) sorted[from];
      vertex.add(stars.spanner(), home);
      if (end - from > 1) {
        int[] ports = new int[end - from];
        for (int i = 0; i < ports.length; i++) {
          ports[i] = (int) sorted[from + i];
        }
        clusterNodes.add(new ClusterNode(ports, home));
      }
    }
  }

  /** Adds a 3-spanner of each graph, whatever the weights, in two rounds. */
  public void spanWithinThree(Network network) {
    formStars(network);
    network.forEach(
        stars.clusters().holders(), vertex -> Ports.addAll(vertex, stars.live(), stars.spanner()));
  }

  /**
   * Adds a (2k-1)-spanner of each graph, for k of at least 2. From k = 4 on, all edges must weigh
   * the same.
   *
   * @param centres a bound on the small side of each graph
   */
  public void span(Network network, int k, int centres) {
    Thresholds scale = Thresholds.of(centres, k / 2);
    if (scale.k() == 1) {
      spanWithinThree(network);
    } else {
      formStars(network);
      new NaiveSpanner(scale).run(network, stars, 1);
    }
  }

  /** Leaves name their star; each centre keeps alive its lightest edge to each other star. */
  public void formStars(Network network) {
    network.runExactly(this, 2);
  }

  @Override
  public Flag starters() {
    return stars.clusters().holders();
  }

  @Override
  public void start(Vertex vertex) {
    boolean leaf = false;
    for (ClusterNode clusterNode : stars.clusters().at(vertex)) {
      if (clusterNode.isLeaf()) {
        leaf = true;
        clusterNode.enter(vertex.neighbour(clusterNode.home));
        clusterNode.parent = clusterNode.home;
        for (int port : clusterNode.ports) {
          vertex.send(port, STAR).set(STAR_CENTRE, clusterNode.name);
        }
      }
    }
    // A centre takes part only if a leaf speaks to it.
    vertex.set(stars.clusters().holders(), leaf);
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    EdgeDisjointTrees<ClusterNode> clusters = stars.clusters();
    LongOpenHashSet reached = new LongOpenHashSet();
    vertex.set(clusters.holders(), true);
    while (inbox.next()) {
      int port = inbox.port();
      if (inbox.is(KEEP)) {
        vertex.add(stars.live(), port);
        continue;
      }
      clusters.at(vertex, port).enter(vertex.id());
      int star = inbox.get(STAR_CENTRE);
      if (star == vertex.id()) {
        vertex.add(spokes, port);
        vertex.add(clusters.children(), port);
      } else if (reached.add((long) clusters.indexOf(vertex, port) << Integer.SIZE | star)) {
        vertex.add(stars.live(), port);
        vertex.send(port, KEEP);
      }
    }
  }
}
