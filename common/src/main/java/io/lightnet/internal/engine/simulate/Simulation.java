package io.lightnet.internal.engine.simulate;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Local;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.Engine;
import io.lightnet.internal.engine.Engine.Run;
import io.lightnet.internal.sync.SyncTree;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries out aggregates and the detection of ends by messages over a tree. The only thing that is
 * read off the engine is what the roots know, since the model has them act as one vertex.
 *
 * @param network makes the variables
 * @param runner runs and counts the supersteps
 */
public record Simulation(Engine engine, Network network, SyncTree tree, Consumer<Run> runner) {
  /** What the roots learned of a protocol: a sum over its last state, and if it was cut off. */
  public record End(long sum, boolean cutOff) {}

  /** Aggregates a sum, in 2h rounds. */
  public long sum(@Nullable Flag among, Local.LongValue value, long salt) {
    try (Scope local = network.scope()) {
      LongVar partial = local.newLong(0);
      engine.forEach(among, vertex -> vertex.set(partial, value.at(vertex)), salt);
      gather(partial, false);
      long sum = atRoots(vertex -> vertex.get(partial));
      tell(sum);
      return sum;
    }
  }

  /** Aggregates a maximum, in 2h rounds. */
  public double max(@Nullable Flag among, Local.DoubleValue value, long salt) {
    try (Scope local = network.scope()) {
      LongVar partial = local.newLong(Double.doubleToLongBits(Double.NEGATIVE_INFINITY));
      engine.forEach(among, v -> v.set(partial, Double.doubleToLongBits(value.at(v))), salt);
      gather(partial, true);
      SyncTree roots = tree;
      double max =
          engine.max(
              null,
              v ->
                  roots.isRoot(v)
                      ? Double.longBitsToDouble(v.get(partial))
                      : Double.NEGATIVE_INFINITY,
              0);
      tell(Double.doubleToLongBits(max));
      return max;
    }
  }

  /** Runs a protocol until the roots have noticed its end and told everyone. */
  public End watch(Run run, Local.LongValue value) {
    try (Scope local = network.scope()) {
      Var<EndDetection.Watch> watches = local.newVar();
      Protocol detection = new EndDetection(run.protocol(), run.lastRound(), value, tree, watches);
      runner.accept(new Run(detection, run.salt(), Engine.Traffic.NO_ALARM - 1, false));
      End end =
          new End(
              atRoots(root -> Objects.requireNonNull(root.get(watches)).unsentSum),
              atRoots(root -> Objects.requireNonNull(root.get(watches)).unsentCutOffs) > 0);
      tell(end.sum);
      return end;
    }
  }

  /** Takes a word from the roots to every vertex, in h rounds. */
  public void tell(long word) {
    runner.accept(new Run(new Descent(tree, word), 0, tree.height(), true));
  }

  private void gather(LongVar partial, boolean max) {
    try (Scope local = network.scope()) {
      IntVar heard = local.newInt(0);
      runner.accept(new Run(new Ascent(tree, partial, max, heard), 0, tree.height(), true));
    }
  }

  private long atRoots(Local.LongValue value) {
    SyncTree roots = tree;
    return engine.sum(null, vertex -> roots.isRoot(vertex) ? value.at(vertex) : 0, 0);
  }

  /** A convergecast of a sum, or of a maximum of doubles by their bits. */
  private record Ascent(SyncTree tree, LongVar partial, boolean max, IntVar heard)
      implements Protocol {
    private static final MessageType UP = new MessageType(0);
    private static final LongField PARTIAL = UP.longField();

    @Override
    public void start(Vertex vertex) {
      if (vertex.get(heard) == vertex.count(tree.children()) && !tree.isRoot(vertex)) {
        vertex.send(vertex.get(tree.parent()), UP).set(PARTIAL, vertex.get(partial));
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      while (inbox.next()) {
        vertex.set(partial, combine(vertex.get(partial), inbox.get(PARTIAL)));
        vertex.set(heard, vertex.get(heard) + 1);
      }
      start(vertex);
    }

    private long combine(long a, long b) {
      return max
          ? Double.doubleToLongBits(
              Math.max(Double.longBitsToDouble(a), Double.longBitsToDouble(b)))
          : a + b;
    }
  }

  private record Descent(SyncTree tree, long word) implements Protocol {
    private static final MessageType DOWN = new MessageType(0);
    private static final LongField WORD = DOWN.longField();

    @Override
    public void start(Vertex vertex) {
      if (tree.isRoot(vertex)) {
        passOn(vertex, word);
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      inbox.next();
      passOn(vertex, inbox.get(WORD));
    }

    private void passOn(Vertex vertex, long heard) {
      PortSet children = tree.children();
      for (int port = vertex.first(children); port != NONE; port = vertex.next(children, port)) {
        vertex.send(port, DOWN).set(WORD, heard);
      }
    }
  }
}
