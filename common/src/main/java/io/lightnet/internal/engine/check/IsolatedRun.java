package io.lightnet.internal.engine.check;

import io.lightnet.internal.code.Serialized;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.isolated.IsolatedEngine;
import io.lightnet.internal.engine.isolated.Messages;
import io.lightnet.internal.engine.isolated.Outbox;
import io.lightnet.internal.engine.isolated.Superstep;
import io.lightnet.internal.engine.isolated.VertexState;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The GraphX engine's core in a plain loop. Every superstep runs a fresh serialized copy of its
 * protocol, objects in the vertices' state are held as bytes, and vertices take their turns in
 * descending order. Code that shares anything between vertices or rounds gives another result here
 * than in {@link InProcess}.
 */
public final class IsolatedRun {
  private final VertexState[] states;

  private IsolatedRun(GraphPart graph) {
    states = new VertexState[graph.size()];
    Arrays.setAll(states, id -> VertexState.initial(graph, id));
  }

  /** Runs an algorithm on a whole graph. */
  public static InProcess.Finished run(GraphPart graph, Algorithm algorithm, long seed) {
    IsolatedRun run = new IsolatedRun(graph);
    int n = graph.vertexCount();
    IsolatedEngine.Ended ended =
        new IsolatedEngine(run::superstep)
            .run(
                Serialized.copy(algorithm),
                n,
                new long[] {graph.arcCount()},
                seed,
                Progress.SILENT);
    Outcome outcome = Serialized.copy(ended.outcome());
    return new InProcess.Finished(
        ResultPart.read(outcome, n, 0, n, id -> run.states[id].view()), ended.summary());
  }

  private Superstep.Tally superstep(Superstep original) {
    Superstep superstep = Serialized.copy(original);
    Map<Integer, long[]> inboxes = superstep.delivers() ? deliver() : Map.of();
    for (int id = states.length - 1; id >= 0; id--) {
      states[id] = superstep.at(states[id], inboxes.getOrDefault(id, Messages.none()));
    }
    return superstep.tally(Arrays.asList(states).iterator(), new IdRanges(states.length, 1));
  }

  private Map<Integer, long[]> deliver() {
    Map<Integer, long[]> inboxes = new HashMap<>();
    for (VertexState sender : states) {
      int[] neighbours = sender.ports().neighbours();
      for (int port = 0; port < neighbours.length; port++) {
        long[] message = Outbox.on(sender.outbox(), port);
        if (message != null) {
          inboxes.merge(neighbours[port], message, Messages::merge);
        }
      }
    }
    return inboxes;
  }
}
