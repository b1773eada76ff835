package io.lightnet.internal.engine;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.protocol.BfsTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A senseless algorithm that uses every kind of variable, alarm, schedule and aggregate, and folds
 * all that a vertex sees into a digest. An engine that gets anything wrong gives another result.
 *
 * @param laps how often the phases repeat
 * @param rounds about the length of one protocol
 */
public record Churn(int laps, int rounds) implements Algorithm {
  private static final MessageType BARE = new MessageType(15);
  private static final MessageType FULL = new MessageType(3);
  private static final MessageType.IntField SMALL = FULL.intField();
  private static final MessageType.LongField LARGE = FULL.longField();
  private static final MessageType.DoubleField REAL = FULL.doubleField();

  /** A random graph with repeated weights, and perhaps several components. */
  public static GraphPart graph(int vertices, int edges, long seed) {
    Random random = new Random(seed);
    EdgeList list = new EdgeList();
    for (int i = 0; i < edges; i++) {
      list.accept(random.nextInt(vertices), random.nextInt(vertices), random.nextInt(4));
    }
    return list.toGraph(vertices);
  }

  @Override
  public Outcome build(Network network) {
    State.LongVar digest = network.newLong(7);
    State.PortSet chosen = network.newPortSet();
    BfsTree.grow(network);
    long steering = 0;
    for (int lap = 0; lap < laps; lap++) {
      network.phase(lap % 2 == 0 ? "even" : "odd");
      Gossip gossip =
          new Gossip(
              network.newFlag(),
              digest,
              network.newDouble(0.5),
              network.newVar(),
              chosen,
              network.newPortInts(-1),
              network.newPortLongs(steering),
              rounds);
      network.forEach(vertex -> vertex.set(gossip.starters(), vertex.random(0) < 0.6));
      switch (lap % 3) {
        case 0 -> network.runUntilQuiet(gossip);
        case 1 -> steering += network.runAtMost(gossip, rounds / 2) ? 1 : 2;
        default -> network.runExactly(gossip, rounds + 9);
      }
      network.forEach(gossip.starters(), vertex -> gossip.fold(vertex, vertex.randomBits(1)));
      steering += network.sum(vertex -> vertex.get(digest));
      steering += (long) network.max(gossip.starters(), vertex -> vertex.get(gossip.mass));
      network.release(gossip.starters, gossip.mass, gossip.diary, gossip.ints, gossip.longs);
    }
    return Outcome.of(chosen)
        .withFact("steering", steering)
        .withRows(
            List.of(
                new Rows.Column("vertex", Rows.Kind.VERTEX),
                new Rows.Column("digest", Rows.Kind.INTEGER)),
            (vertex, row) -> row.vertex(vertex.id()).integer(vertex.get(digest)));
  }

  private record Gossip(
      State.Flag starters,
      State.LongVar digest,
      State.DoubleVar mass,
      State.Var<ArrayList<Integer>> diary,
      State.PortSet chosen,
      State.PortInts ints,
      State.PortLongs longs,
      int rounds)
      implements Protocol {
    @Override
    public void start(Vertex vertex) {
      talk(vertex);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      List<Integer> heard = vertex.getOrCreate(diary, ArrayList::new);
      while (inbox.next()) {
        int port = inbox.port();
        fold(vertex, vertex.neighbour(port) + vertex.get(ints, port) + vertex.get(longs, port));
        if (inbox.is(FULL)) {
          vertex.set(ints, port, inbox.get(SMALL));
          vertex.set(longs, port, inbox.get(LARGE));
          vertex.set(mass, vertex.get(mass) / 2 + inbox.get(REAL));
          vertex.add(chosen, port);
        } else {
          vertex.remove(chosen, port);
        }
      }
      heard.add(vertex.count(chosen));
      heard.subList(0, Math.max(0, heard.size() - 3)).clear();
      fold(vertex, heard.hashCode() + vertex.round());
      talk(vertex);
    }

    private void talk(Vertex vertex) {
      if (vertex.round() >= rounds) {
        return;
      }
      long dice = vertex.get(digest);
      for (int port = 0; port < vertex.degree(); port++) {
        double roll = vertex.random(dice + port) * vertex.degree();
        if (roll < 0.4) {
          vertex.send(port, BARE);
        } else if (roll < 0.8) {
          vertex.send(port, FULL).set(SMALL, -port).set(LARGE, dice).set(REAL, vertex.weight(port));
        }
      }
      if (vertex.random(~dice) < 0.4) {
        vertex.wakeAt(vertex.round() + 1 + (dice & 7));
      }
    }

    void fold(Vertex vertex, long seen) {
      vertex.set(digest, Hashing.mix(vertex.get(digest), seen));
    }
  }
}
