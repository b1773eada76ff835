package io.lightnet.internal.engine.isolated;

import io.lightnet.congest.Local;
import io.lightnet.congest.State.Flag;
import io.lightnet.internal.engine.Engine.Run;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** One thing that happens at every vertex. A vertex that it does not touch is not copied. */
sealed interface Step extends Serializable {
  /** The vertex's next state, given the {@link Messages} that reached it. */
  VertexState at(VertexState vertex, long[] inbox);

  /** A variable is freed. */
  record Release(int slot) implements Step {
    @Override
    public VertexState at(VertexState vertex, long[] inbox) {
      return vertex.without(slot);
    }
  }

  /** A local step runs. */
  record Change(@Nullable Flag among, Local.Step step, long salt) implements Step {
    @Override
    public VertexState at(VertexState vertex, long[] inbox) {
      if (!vertex.isAmong(among)) {
        return vertex;
      }
      VertexCall turn = new VertexCall(vertex, null, salt, 0);
      step.at(turn);
      return turn.end();
    }
  }

  /** A protocol starts, and what the last one left undone is forgotten. */
  record Start(Run run) implements Step {
    @Override
    public VertexState at(VertexState vertex, long[] inbox) {
      VertexState fresh = vertex.after(Long.MAX_VALUE);
      if (!fresh.isAmong(run.protocol().starters())) {
        return fresh;
      }
      VertexCall turn = new VertexCall(fresh, run, run.salt(), 0);
      run.protocol().start(turn);
      return turn.end();
    }
  }

  /** A round ends. */
  record Receive(Run run, long round) implements Step {
    @Override
    public VertexState at(VertexState vertex, long[] inbox) {
      if (Messages.end(inbox) == Messages.FIRST && vertex.nextAlarm() != round) {
        return vertex.after(round);
      }
      VertexCall turn = new VertexCall(vertex.after(round), run, run.salt(), round);
      run.protocol().receive(turn, new PortInbox(turn, inbox));
      return turn.end();
    }
  }
}
