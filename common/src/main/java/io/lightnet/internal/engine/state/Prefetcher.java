package io.lightnet.internal.engine.state;

import io.lightnet.congest.State;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.internal.engine.messages.Header;
import io.lightnet.internal.engine.topology.Topology;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads, ahead of their turns, what some vertices are about to use: their lightest arcs, and the
 * variables that the running protocol has used so far. In a sparse round each of these is a cache
 * miss. Within a turn they would be met one after another; in these loops they overlap.
 */
public final class Prefetcher {
  /** Enough vertices to keep memory busy, and few enough that what is read stays in the cache. */
  public static final int BATCH = 128;

  private final Topology topology;
  private final VariableStore columns;
  private final List<State> live = new ArrayList<>();
  private final int[] arcs = new int[BATCH];
  private State[] used = {};
  private long usedSlots;

  /** Keeps the compiler from dropping the reads. */
  long checksum;

  public Prefetcher(Topology topology, VariableStore columns) {
    this.topology = topology;
    this.columns = columns;
  }

  public void allocated(State variable) {
    live.add(variable);
  }

  public void released(State variable) {
    live.remove(variable);
    usedSlots = 0;
    used = new State[0];
  }

  /** Reads for the places in a range, given a bit for each slot in use, modulo 64. */
  public void prefetch(long slots, int[] places, int from, int to) {
    if (slots != usedSlots) {
      usedSlots = slots;
      used = live.stream().filter(state -> (slots & 1L << state.slot()) != 0).toArray(State[]::new);
    }
    int lastArc = topology.routes.length - 1;
    if (lastArc < 0) {
      return;
    }
    for (int i = from; i < to; i++) {
      arcs[i - from] = Math.min(lastArc, topology.firstArc[places[i]]);
    }
    checksum += read(topology.routes, arcs, 0, to - from);
    checksum += read(topology.weights, arcs, 0, to - from);
    for (State variable : used) {
      checksum += read(variable, places, from, to);
    }
  }

  /** Reads the first word of each message in a range of headers. They lie in the senders' order. */
  public void prefetchWords(long[] headers, int from, int to, long[] log) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += log[Header.index(headers[i])];
    }
    checksum += sum;
  }

  /** Flags are small enough to stay cached, and values per port too wide to guess. */
  private long read(State variable, int[] places, int from, int to) {
    int slot = variable.slot();
    long sum = 0;
    if (variable instanceof PortSet) {
      sum = read(columns.longs[slot], arcs, 0, to - from, 6);
    } else if (variable instanceof LongVar) {
      sum = read(columns.longs[slot], places, from, to, 0);
    } else if (variable instanceof DoubleVar) {
      sum = read(columns.doubles[slot], places, from, to);
    } else if (variable instanceof IntVar) {
      sum = read(columns.ints[slot], places, from, to);
    } else if (variable instanceof Var) {
      Object[] column = columns.objects[slot];
      for (int i = from; i < to; i++) {
        sum += column[places[i]] instanceof long[] ? 1 : 0;
      }
      for (int i = from; i < to; i++) {
        if (column[places[i]] instanceof long[] words && words.length > 0) {
          sum += words[words.length / 2] + words[words.length - 1];
        }
      }
    }
    return sum;
  }

  private static long read(long[] column, int[] indices, int from, int to, int shift) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += column[indices[i] >>> shift];
    }
    return sum;
  }

  private static long read(int[] column, int[] indices, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += column[indices[i]];
    }
    return sum;
  }

  private static long read(double[] column, int[] indices, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += column[indices[i]];
    }
    return Double.doubleToRawLongBits(sum);
  }
}
