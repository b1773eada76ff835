package io.lightnet.internal.engine.isolated;

import io.lightnet.congest.Local;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.State;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.code.Serialized;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.Engine;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.counting.CountingNetwork;
import io.lightnet.internal.engine.isolated.Superstep.Aggregate;
import io.lightnet.internal.engine.isolated.Superstep.Tally;
import io.lightnet.internal.engine.result.Execution;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.engine.result.RunSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns an algorithm into {@link Superstep}s over vertices that somebody else holds. Local steps
 * wait for the next superstep that needs an answer, so they cost no pass of their own.
 */
public final class IsolatedEngine implements Engine {
  private static final MessageType CHOSEN = new MessageType(0);

  private final Function<Superstep, Tally> vertices;
  private final List<Step> waiting = new ArrayList<>();
  private boolean messagesUnderWay;

  /** Where the result stands in the vertices' last states, and what the run cost. */
  public record Ended(Outcome outcome, RunSummary summary, Execution execution) {}

  /** Takes a function that runs a superstep at every vertex and adds up the tallies. */
  public IsolatedEngine(Function<Superstep, Tally> vertices) {
    this.vertices = vertices;
  }

  /** Runs an algorithm to its end, with no step left waiting, given each partition's arcs. */
  public Ended run(
      Algorithm algorithm, int vertexCount, long[] arcs, long seed, Progress progress) {
    CountingNetwork network = new CountingNetwork(this, vertexCount, seed, progress);
    Outcome outcome = network.run(algorithm);
    PortSet edges = outcome.edges();
    if (edges != null) {
      // This is output, and no part of the algorithm, so it has a count of its own.
      markBothEnds(new CountingNetwork(this, vertexCount, seed, Progress.SILENT), edges);
    }
    if (!waiting.isEmpty()) {
      pass(false, null);
    }
    return new Ended(outcome, network.summary(outcome), network.execution(arcs));
  }

  private static void markBothEnds(Network network, PortSet edges) {
    network.exchange(
        "output",
        null,
        vertex -> {
          for (int p = vertex.first(edges); p != Vertex.NONE; p = vertex.next(edges, p)) {
            vertex.send(p, CHOSEN);
          }
        },
        (vertex, inbox) -> {
          while (inbox.next()) {
            vertex.add(edges, inbox.port());
          }
        });
  }

  @Override
  public void allocate(State variable) {
    // A variable that was never written reads as its initial value.
  }

  @Override
  public void release(State variable) {
    waiting.add(new Step.Release(variable.slot()));
  }

  @Override
  public void forEach(@Nullable Flag among, Local.Step step, long salt) {
    // The step runs later, but on what it had captured by now.
    waiting.add(new Step.Change(among, Serialized.copy(step), salt));
  }

  @Override
  public long sum(@Nullable Flag among, Local.LongValue value, long salt) {
    return pass(false, new Aggregate(among, value, vertex -> 0, salt)).sum();
  }

  @Override
  public double max(@Nullable Flag among, Local.DoubleValue value, long salt) {
    return pass(false, new Aggregate(among, vertex -> 0, value, salt)).max();
  }

  @Override
  public Traffic start(Run run) {
    return protocolPass(new Step.Start(run), false);
  }

  @Override
  public Traffic step(Run run, long round) {
    return protocolPass(new Step.Receive(run, round), messagesUnderWay);
  }

  private Traffic protocolPass(Step step, boolean delivers) {
    waiting.add(step);
    Traffic traffic = pass(delivers, null).traffic();
    messagesUnderWay = traffic.messages() > 0;
    return traffic;
  }

  private Tally pass(boolean delivers, @Nullable Aggregate aggregate) {
    Tally tally = vertices.apply(new Superstep(waiting, delivers, aggregate));
    waiting.clear();
    if (tally.failure() != null) {
      throw tally.failure();
    }
    return tally;
  }
}
