package io.lightnet.internal.engine.isolated;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.Engine.Traffic;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.GraphPart;
import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that one vertex knows between two supersteps. It never changes: a turn makes a new one.
 *
 * @param ports the vertex's id and edges
 * @param values the variables that were written, by slot; an object is held as its bytes
 * @param alarms the rounds after which the vertex asked to be woken, ascending
 * @param outbox its messages for the next round, as an {@link Outbox} leaves them
 * @param failure what its code threw, which ends the run
 */
@DefaultSerializer(JavaSerializer.class)
public record VertexState(
    Ports ports,
    Int2ObjectMap<Object> values,
    long[] alarms,
    long[] outbox,
    @Nullable RuntimeException failure)
    implements Serializable {
  private static final long[] NO_ALARMS = {};

  /**
   * A vertex's id, n, the neighbour and weight at each of its ports, and in ascending order any
   * ports whose edges are required.
   */
  public record Ports(
      int id, int vertexCount, int[] neighbours, double[] weights, int @Nullable [] required)
      implements Serializable {}

  /** A vertex of a part, before any variable is written. */
  public static VertexState initial(GraphPart part, int id) {
    int from = part.firstArc(id);
    int to = part.endArc(id);
    long[] required = part.required();
    Ports ports =
        new Ports(
            id,
            part.vertexCount(),
            Arrays.copyOfRange(part.neighbours(), from, to),
            Arrays.copyOfRange(part.weights(), from, to),
            required == null
                ? null
                : IntStream.range(0, to - from)
                    .filter(port -> Bits.has(required, from + port))
                    .toArray());
    return new VertexState(ports, Int2ObjectMaps.emptyMap(), NO_ALARMS, Outbox.EMPTY, null);
  }

  /** A view for reading the result; what is written through it is lost. */
  public Vertex view() {
    return new VertexCall(this, null, 0, 0);
  }

  /** Whether the vertex has a message for the next round. */
  public boolean sends() {
    return outbox.length > 0;
  }

  /** Whether the vertex is a member of a flag; null stands for all vertices. */
  boolean isAmong(@Nullable Flag flag) {
    return flag == null || Boolean.TRUE.equals(values.get(flag.slot()));
  }

  long nextAlarm() {
    return alarms.length == 0 ? Traffic.NO_ALARM : alarms[0];
  }

  /** This state once its messages have left, and the alarms up to a round have rung. */
  VertexState after(long round) {
    if (!sends() && (alarms.length == 0 || alarms[0] > round)) {
      return this;
    }
    long[] later =
        alarms.length == 0
            ? alarms
            : Arrays.stream(alarms).filter(alarm -> alarm > round).toArray();
    return new VertexState(ports, values, later, Outbox.EMPTY, failure);
  }

  VertexState without(int slot) {
    if (!values.containsKey(slot)) {
      return this;
    }
    Int2ObjectMap<Object> fewer = new Int2ObjectArrayMap<>(values);
    fewer.remove(slot);
    return new VertexState(ports, fewer, alarms, outbox, failure);
  }

  VertexState failed(RuntimeException cause) {
    return new VertexState(ports, values, alarms, outbox, cause);
  }
}
