package io.lightnet.internal.engine.simulate;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Local;
import io.lightnet.congest.Network;
import io.lightnet.congest.Outgoing;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.Engine;
import io.lightnet.internal.engine.Engine.Run;
import io.lightnet.internal.sync.Aggregate;
import io.lightnet.internal.sync.SyncTree;
import io.lightnet.internal.sync.WordsMessage;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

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

  /** The length of the messages by which an end is noticed. */
  public static int pulseWords() {
    return EndDetection.PULSE.words();
  }

  /** Aggregates up to a message's words, in 2h rounds. Each takes the next of some salts. */
  public long[] aggregate(List<Aggregate> words, LongSupplier salts) {
    try (Scope local = network.scope()) {
      List<Partial> partials = new ArrayList<>();
      for (Aggregate word : words) {
        partials.add(evaluate(local, word, salts.getAsLong()));
      }
      runner.accept(new Run(new Ascent(tree, partials, local.newInt(0)), 0, tree.height(), true));
      long[] totals = partials.stream().mapToLong(this::total).toArray();
      tell(totals);
      return totals;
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

  /** Takes up to a message's words from the roots to every vertex, in h rounds. */
  public void tell(long... words) {
    runner.accept(
        new Run(new Descent(tree, Arrays.stream(words).boxed().toList()), 0, tree.height(), true));
  }

  private Partial evaluate(Network local, Aggregate word, long salt) {
    if (word instanceof Aggregate.Sum sum) {
      LongVar own = local.newLong(0);
      Local.LongValue value = sum.value();
      engine.forEach(sum.among(), vertex -> vertex.set(own, value.at(vertex)), salt);
      return new Partial(own, false);
    }
    Aggregate.Max max = (Aggregate.Max) word;
    LongVar own = local.newLong(Double.doubleToLongBits(Double.NEGATIVE_INFINITY));
    Local.DoubleValue value = max.value();
    engine.forEach(max.among(), v -> v.set(own, Double.doubleToLongBits(value.at(v))), salt);
    return new Partial(own, true);
  }

  private long total(Partial partial) {
    LongVar word = partial.word;
    if (!partial.max) {
      return atRoots(root -> root.get(word));
    }
    SyncTree roots = tree;
    return Double.doubleToLongBits(
        engine.max(
            null,
            v -> roots.isRoot(v) ? Double.longBitsToDouble(v.get(word)) : Double.NEGATIVE_INFINITY,
            0));
  }

  private long atRoots(Local.LongValue value) {
    SyncTree roots = tree;
    return engine.sum(null, vertex -> roots.isRoot(vertex) ? value.at(vertex) : 0, 0);
  }

  /** A vertex's sum so far, or the bits of its maximum so far. */
  private record Partial(LongVar word, boolean max) implements Serializable {
    void add(Vertex vertex, long heard) {
      long own = vertex.get(word);
      vertex.set(
          word,
          max
              ? Double.doubleToLongBits(
                  Math.max(Double.longBitsToDouble(own), Double.longBitsToDouble(heard)))
              : own + heard);
    }
  }

  /** A convergecast. */
  private record Ascent(SyncTree tree, List<Partial> partials, IntVar heard) implements Protocol {
    @Override
    public void start(Vertex vertex) {
      if (vertex.get(heard) == vertex.count(tree.children()) && !tree.isRoot(vertex)) {
        WordsMessage up = WordsMessage.ofSize(partials.size());
        Outgoing message = vertex.send(vertex.get(tree.parent()), up.type());
        for (int i = 0; i < partials.size(); i++) {
          message.set(up.words().get(i), vertex.get(partials.get(i).word));
        }
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      WordsMessage up = WordsMessage.ofSize(partials.size());
      while (inbox.next()) {
        for (int i = 0; i < partials.size(); i++) {
          partials.get(i).add(vertex, up.get(inbox, i));
        }
        vertex.set(heard, vertex.get(heard) + 1);
      }
      start(vertex);
    }
  }

  /** A broadcast. */
  private record Descent(SyncTree tree, List<Long> words) implements Protocol {
    @Override
    public void start(Vertex vertex) {
      if (tree.isRoot(vertex)) {
        passOn(vertex, words::get);
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      inbox.next();
      passOn(vertex, i -> WordsMessage.ofSize(words.size()).get(inbox, i));
    }

    private void passOn(Vertex vertex, IntToLongFunction word) {
      long[] heard = IntStream.range(0, words.size()).mapToLong(word).toArray();
      PortSet children = tree.children();
      for (int port = vertex.first(children); port != NONE; port = vertex.next(children, port)) {
        WordsMessage.ofSize(heard.length).send(vertex, port, heard, 0, heard.length);
      }
    }
  }
}
