package io.lightnet.algorithm;

import io.lightnet.BfsTree;
import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Forest;
import io.lightnet.internal.protocol.PipelineItem;
import io.lightnet.internal.protocol.TreeValues;
import io.lightnet.internal.protocol.Upcast;
import java.io.Serializable;
import java.util.List;

/**
 * Rooted trees within the graph, and the ways to move values up and down them. All trees work side
 * by side. Unless they are a {@link BfsTree}'s, the vertices do not know their height, and each
 * method is also charged for noticing its end.
 */
public final class RootedForest implements Serializable {
  private static final long serialVersionUID = 1;

  private static final MessageType ITEM = new MessageType(0);
  private static final LongField KEY = ITEM.longField();
  private static final DoubleField VALUE = ITEM.doubleField();
  private static final LongField DATA = ITEM.longField();

  private final Forest forest;

  private RootedForest(Forest forest) {
    this.forest = forest;
  }

  /** Combines two whole numbers, such as {@code Long::sum}. */
  @FunctionalInterface
  public interface LongFold extends Serializable {
    /** The combination. */
    long of(long a, long b);
  }

  /** Combines two real numbers, such as {@code Math::max}. */
  @FunctionalInterface
  public interface DoubleFold extends Serializable {
    /** The combination. */
    double of(double a, double b);
  }

  /**
   * What an upcast carries. Of the items of one key only the least goes on: that of the least
   * value, and of those the one with the least data.
   */
  public record Item(long key, double value, long data) implements Serializable {}

  /** Gives a vertex's own items. */
  @FunctionalInterface
  public interface Items extends Serializable {
    /** Runs at one vertex. */
    List<Item> at(Vertex vertex);
  }

  /** A root's local computation. */
  @FunctionalInterface
  public interface Decision extends Serializable {
    /** Takes the least item of each key, in order of key, and answers each key at most once. */
    List<Item> at(Vertex root, List<Item> items);
  }

  /** Takes an answer. */
  @FunctionalInterface
  public interface Answer extends Serializable {
    /** Runs at a vertex that sent an item with the answer's key. */
    void at(Vertex vertex, Item answer);
  }

  /** The breadth-first trees. */
  public static RootedForest of(BfsTree tree) {
    return new RootedForest(new Forest(tree.parent(), tree.children(), tree.height()));
  }

  /**
   * The trees given by each vertex's port to its parent, which is -1 at a root. It takes one round.
   */
  public static RootedForest of(Network network, IntVar parent) {
    Forest forest = new Forest(parent, network.newPortSet());
    forest.learnChildren(network);
    return new RootedForest(forest);
  }

  /** Replaces each vertex's value by the fold over its subtree, in as many rounds as the height. */
  public void convergecast(Network network, LongVar value, LongFold fold) {
    TreeValues.foldUp(network, forest, value, fold::of);
  }

  /** Replaces each vertex's value by the fold over its subtree, in as many rounds as the height. */
  public void convergecast(Network network, DoubleVar value, DoubleFold fold) {
    TreeValues.foldUp(network, forest, value, fold::of);
  }

  /** Gives each vertex its root's value, in as many rounds as the height. */
  public void broadcast(Network network, LongVar value) {
    TreeValues.copyDown(network, forest, value);
  }

  /** Gives each vertex its root's value, in as many rounds as the height. */
  public void broadcast(Network network, DoubleVar value) {
    TreeValues.copyDown(network, forest, value);
  }

  /**
   * Takes items to the roots in a pipeline, and each root's answers back to the vertices that sent
   * their keys. Either way takes about as many rounds as a tree has keys, plus its height.
   */
  public void upcast(Network network, Items items, Decision decision, Answer answer) {
    try (Scope local = network.scope()) {
      Upcast.<Carried>run(
              local,
              Upcast.Route.up(forest),
              forest.height(),
              Integer.MAX_VALUE,
              null,
              (vertex, out) -> items.at(vertex).forEach(item -> out.accept(new Carried(item))),
              Carried::read,
              Carried::beats)
          .answer(
              network,
              (root, least) ->
                  decision.at(root, least.stream().map(Carried::item).toList()).stream()
                      .map(Carried::new)
                      .toList(),
              Carried::read,
              (vertex, carried) -> answer.at(vertex, carried.item));
    }
  }

  private record Carried(Item item) implements PipelineItem {
    static Carried read(Inbox in) {
      return new Carried(new Item(in.get(KEY), in.get(VALUE), in.get(DATA)));
    }

    boolean beats(Carried other) {
      int byValue = Double.compare(item.value, other.item.value);
      return byValue != 0 ? byValue < 0 : item.data < other.item.data;
    }

    @Override
    public long key() {
      return item.key;
    }

    @Override
    public void send(Vertex vertex, int port) {
      vertex.send(port, ITEM).set(KEY, item.key).set(VALUE, item.value).set(DATA, item.data);
    }
  }
}
