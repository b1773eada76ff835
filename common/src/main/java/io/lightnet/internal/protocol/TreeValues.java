package io.lightnet.internal.protocol;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.Vertex;
import java.io.Serializable;

/** Convergecasts and broadcasts of one number. */
public final class TreeValues {
  private static final MessageType WHOLE = new MessageType(0);
  private static final LongField WHOLE_VALUE = WHOLE.longField();
  private static final MessageType REAL = new MessageType(0);
  private static final DoubleField REAL_VALUE = REAL.doubleField();

  private TreeValues() {}

  /** Replaces each vertex's value by the sum over its subtree. */
  public static void sumUp(Network network, Forest forest, LongVar value) {
    foldUp(network, forest, value, Long::sum);
  }

  /** Replaces each vertex's value by the fold over its subtree. */
  public static void foldUp(Network network, Forest forest, LongVar value, LongFold fold) {
    forest.convergecast(
        network,
        (vertex, port) -> vertex.send(port, WHOLE).set(WHOLE_VALUE, vertex.get(value)),
        (vertex, child) -> vertex.set(value, fold.of(vertex.get(value), child.get(WHOLE_VALUE))));
  }

  /** Replaces each vertex's value by the fold over its subtree, in an order that the tree fixes. */
  public static void foldUp(Network network, Forest forest, DoubleVar value, Fold fold) {
    forest.convergecast(
        network,
        (vertex, port) -> vertex.send(port, REAL).set(REAL_VALUE, vertex.get(value)),
        (vertex, child) -> vertex.set(value, fold.of(vertex.get(value), child.get(REAL_VALUE))));
  }

  /** Gives each vertex its root's value. */
  public static void copyDown(Network network, Forest forest, LongVar value) {
    forest.broadcast(
        network,
        (vertex, port) -> vertex.send(port, WHOLE).set(WHOLE_VALUE, vertex.get(value)),
        (vertex, parent) -> vertex.set(value, parent.get(WHOLE_VALUE)));
  }

  /** Gives each vertex its root's value. */
  public static void copyDown(Network network, Forest forest, DoubleVar value) {
    forest.broadcast(
        network,
        (vertex, port) -> vertex.send(port, REAL).set(REAL_VALUE, vertex.get(value)),
        (vertex, parent) -> vertex.set(value, parent.get(REAL_VALUE)));
  }

  /** Replaces each vertex's value by the sum over its path to the root. */
  public static void sumDown(Network network, Forest forest, LongVar value) {
    forest.broadcast(
        network,
        (vertex, port) -> vertex.send(port, WHOLE).set(WHOLE_VALUE, vertex.get(value)),
        (vertex, parent) -> vertex.set(value, vertex.get(value) + parent.get(WHOLE_VALUE)));
  }

  /**
   * Numbers a flag's members in each tree, in preorder. They start from the root's value of {@code
   * taken}, which rises by their count.
   */
  public static void number(
      Network network, Forest forest, Flag members, IntVar taken, IntVar number) {
    try (Scope local = network.scope()) {
      // First the members in a vertex's subtree, and then the next number that it gives out.
      IntVar next = local.newInt(0);
      PortInts below = local.newPortInts(0);
      network.forEach(members, member -> member.set(next, 1));
      forest.convergecast(
          network,
          (vertex, port) -> vertex.send(port, WHOLE).set(WHOLE_VALUE, vertex.get(next)),
          (vertex, child) -> {
            vertex.set(below, child.port(), (int) child.get(WHOLE_VALUE));
            vertex.set(next, vertex.get(next) + (int) child.get(WHOLE_VALUE));
          });
      network.forEach(
          root -> {
            if (forest.isRoot(root)) {
              int first = root.get(taken);
              root.set(taken, first + root.get(next));
              root.set(next, takeOwn(root, first, members, number));
            }
          });
      forest.broadcast(
          network,
          (vertex, port) -> {
            vertex.send(port, WHOLE).set(WHOLE_VALUE, vertex.get(next));
            vertex.set(next, vertex.get(next) + vertex.get(below, port));
          },
          (vertex, parent) ->
              vertex.set(next, takeOwn(vertex, (int) parent.get(WHOLE_VALUE), members, number)));
    }
  }

  /** Gives a member its subtree's first number, and returns the first for the children. */
  private static int takeOwn(Vertex vertex, int first, Flag members, IntVar number) {
    if (!vertex.is(members)) {
      return first;
    }
    vertex.set(number, first);
    return first + 1;
  }

  /** Combines two numbers, such as {@code Math::max}. */
  @FunctionalInterface
  public interface Fold extends Serializable {
    /** The combination. */
    double of(double a, double b);
  }

  /** Combines two whole numbers. */
  @FunctionalInterface
  public interface LongFold extends Serializable {
    /** The combination. */
    long of(long a, long b);
  }
}
