package io.lightnet.internal.protocol.partition;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Rooted trees that share no edge but may share vertices, which a {@code Forest} cannot hold. Their
 * waves run on a fixed schedule of {@code height} rounds.
 *
 * @param nodes each vertex's nodes
 * @param index at a vertex with several nodes, the number of each port's node
 * @param holders the vertices that take part
 * @param children the ports that lead to a child, in whichever tree
 * @param height a bound on the height of every tree
 */
public record EdgeDisjointTrees<N extends TreeNode>(
    Var<List<N>> nodes, Var<int[]> index, Flag holders, PortSet children, int height)
    implements Serializable {
  private static final MessageType SUM = new MessageType(0);
  private static final IntField COUNT = SUM.intField();

  public static <N extends TreeNode> EdgeDisjointTrees<N> empty(Network network, int height) {
    return new EdgeDisjointTrees<>(
        network.newVar(), network.newVar(), network.newFlag(), network.newPortSet(), height);
  }

  /** The same trees under another bound. */
  public EdgeDisjointTrees<N> withHeight(int bound) {
    return new EdgeDisjointTrees<>(nodes, index, holders, children, bound);
  }

  public List<N> at(Vertex vertex) {
    List<N> own = vertex.get(nodes);
    return own == null ? List.of() : own;
  }

  /** The node to which a port belongs. */
  public N at(Vertex vertex, int port) {
    return at(vertex).get(indexOf(vertex, port));
  }

  /** The position of a port's node among the vertex's nodes. */
  public int indexOf(Vertex vertex, int port) {
    int[] numbers = vertex.get(index);
    return numbers == null ? 0 : numbers[port];
  }

  public N first(Vertex vertex) {
    return at(vertex).get(0);
  }

  /** Replaces a vertex's nodes. Ports that none of them lists belong to the first. */
  public void set(Vertex vertex, List<N> own) {
    int[] numbers = null;
    if (own.size() > 1) {
      numbers = new int[vertex.degree()];
      for (int i = 1; i < own.size(); i++) {
        for (int port : own.get(i).ports) {
          numbers[port] = i;
        }
      }
    }
    vertex.set(nodes, own.isEmpty() ? null : List.copyOf(own));
    vertex.set(index, numbers);
    vertex.set(holders, !own.isEmpty());
  }

  public void forEachChild(Vertex vertex, TreeNode node, IntConsumer step) {
    for (int port : node.ports) {
      if (vertex.has(children, port)) {
        step.accept(port);
      }
    }
  }

  /** Takes a node out of its tree. Its parent and children must do the same. */
  public void detach(Vertex vertex, TreeNode node) {
    forEachChild(vertex, node, port -> vertex.remove(children, port));
    node.parent = NONE;
  }

  /** Runs a local step at each node of the vertices that take part. */
  public void forEach(Network network, Step<N> step) {
    network.forEach(holders, vertex -> forEach(vertex, step));
  }

  public void forEach(Vertex vertex, Step<N> step) {
    List<N> own = at(vertex);
    for (int i = 0; i < own.size(); i++) {
      step.at(vertex, own.get(i));
    }
  }

  /**
   * Each node absorbs its children's messages and then finishes, in which step it sends one message
   * to its parent if it has one.
   */
  void convergecast(Network network, Reader<N> absorb, Step<N> finish) {
    network.runExactly(new Convergecast<>(this, absorb, finish), height);
  }

  /** Each node reads its parent's message, and then sends one to each of its children. */
  public void broadcast(Network network, Sender<N> send, Reader<N> read) {
    if (height > 0) {
      network.runExactly(new Broadcast<>(this, send, read), height);
    }
  }

  /** Replaces each node's count by the sum over its subtree. */
  public void sumUp(Network network) {
    if (height > 0) {
      convergecast(
          network,
          (vertex, node, child) -> node.count += child.get(COUNT),
          (vertex, node) -> {
            if (!node.isRoot()) {
              vertex.send(node.parent, SUM).set(COUNT, node.count);
            }
          });
    }
  }

  /** Frees trees that others replace. */
  public void release(Network network) {
    network.release(nodes, index, holders, children);
  }

  /** A step at one node. */
  @FunctionalInterface
  public interface Step<N> extends Serializable {
    void at(Vertex vertex, N node);
  }

  /** Sends a node's message on a port. */
  @FunctionalInterface
  public interface Sender<N> extends Serializable {
    void send(Vertex vertex, N node, int port);
  }

  /** Reads the inbox's current message, which is meant for a node. */
  @FunctionalInterface
  public interface Reader<N> extends Serializable {
    void read(Vertex vertex, N node, Inbox inbox);
  }

  private record Convergecast<N extends TreeNode>(
      EdgeDisjointTrees<N> trees, Reader<N> absorb, Step<N> finish) implements Protocol {
    @Override
    public Flag starters() {
      return trees.holders;
    }

    @Override
    public void start(Vertex vertex) {
      for (N node : trees.at(vertex)) {
        trees.forEachChild(vertex, node, port -> node.waiting++);
        if (node.waiting == 0) {
          finish.at(vertex, node);
        }
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      while (inbox.next()) {
        N node = trees.at(vertex, inbox.port());
        absorb.read(vertex, node, inbox);
        if (--node.waiting == 0) {
          finish.at(vertex, node);
        }
      }
    }
  }

  private record Broadcast<N extends TreeNode>(
      EdgeDisjointTrees<N> trees, Sender<N> sender, Reader<N> reader) implements Protocol {
    @Override
    public Flag starters() {
      return trees.holders;
    }

    @Override
    public void start(Vertex vertex) {
      for (N node : trees.at(vertex)) {
        if (node.isRoot()) {
          passOn(vertex, node);
        }
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      while (inbox.next()) {
        N node = trees.at(vertex, inbox.port());
        reader.read(vertex, node, inbox);
        passOn(vertex, node);
      }
    }

    private void passOn(Vertex vertex, N node) {
      trees.forEachChild(vertex, node, port -> sender.send(vertex, node, port));
    }
  }
}
