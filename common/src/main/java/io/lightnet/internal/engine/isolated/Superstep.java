package io.lightnet.internal.engine.isolated;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.congest.Local;
import io.lightnet.congest.State.Flag;
import io.lightnet.internal.engine.Engine.Traffic;
import io.lightnet.internal.graph.IdRanges;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over the vertices: steps that change each of them, and then a {@link Tally}. */
public final class Superstep implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<Step> steps;
  private final boolean delivers;
  private final @Nullable Aggregate aggregate;

  /** A sum and a maximum over the members of a flag. */
  record Aggregate(
      @Nullable Flag among, Local.LongValue summand, Local.DoubleValue rival, long salt)
      implements Serializable {
    Tally at(VertexState vertex) {
      try {
        VertexCall turn = new VertexCall(vertex, null, salt, 0);
        return new Tally(Traffic.QUIET, summand.at(turn), rival.at(turn), null);
      } catch (RuntimeException failure) {
        return Tally.failed(failure);
      }
    }
  }

  /**
   * What some vertices have to say after a superstep.
   *
   * @param failure what the code of one of them threw
   */
  @DefaultSerializer(JavaSerializer.class)
  public record Tally(Traffic traffic, long sum, double max, @Nullable RuntimeException failure)
      implements Serializable {
    /** The tally of no vertex. */
    public static final Tally NONE = new Tally(Traffic.QUIET, 0, Double.NEGATIVE_INFINITY, null);

    static Tally failed(RuntimeException failure) {
      return new Tally(Traffic.QUIET, 0, Double.NEGATIVE_INFINITY, failure);
    }

    /** Adds the tally of other vertices. */
    public Tally plus(Tally other) {
      return new Tally(
          traffic.plus(other.traffic),
          sum + other.sum,
          Math.max(max, other.max),
          failure != null ? failure : other.failure);
    }
  }

  Superstep(List<Step> steps, boolean delivers, @Nullable Aggregate aggregate) {
    this.steps = List.copyOf(steps);
    this.delivers = delivers;
    this.aggregate = aggregate;
  }

  /** Whether the outboxes' messages must cross their edges first. */
  public boolean delivers() {
    return delivers;
  }

  /** Whether any vertex can change. */
  public boolean changes() {
    return !steps.isEmpty();
  }

  /** A vertex's next state. A failure becomes part of it, so that Spark does not try again. */
  public VertexState at(VertexState vertex, long[] inbox) {
    try {
      VertexState next = vertex;
      for (int i = 0; i < steps.size(); i++) {
        next = steps.get(i).at(next, inbox);
      }
      return next;
    } catch (RuntimeException failure) {
      return vertex.failed(failure);
    }
  }

  /** Adds up vertices to which {@link #at} was applied, and which are partitioned by ranges. */
  public Tally tally(Iterator<VertexState> vertices, IdRanges ranges) {
    Tally total = Tally.NONE;
    while (vertices.hasNext()) {
      VertexState vertex = vertices.next();
      if (vertex.failure() != null) {
        return Tally.failed(vertex.failure());
      } else if (aggregate != null) {
        total = vertex.isAmong(aggregate.among()) ? total.plus(aggregate.at(vertex)) : total;
      } else if (vertex.sends() || vertex.nextAlarm() != Traffic.NO_ALARM) {
        total = total.plus(trafficOf(vertex, ranges));
      }
    }
    return total;
  }

  private static Tally trafficOf(VertexState vertex, IdRanges ranges) {
    int[] neighbours = vertex.ports().neighbours();
    int own = ranges.partOf(vertex.ports().id());
    long sent = 0;
    long crossing = 0;
    long words = 0;
    int maxWords = 0;
    for (int port = 0; vertex.sends() && port < neighbours.length; port++) {
      int length = Outbox.lengthOn(vertex.outbox(), port);
      if (length >= 0) {
        sent++;
        words += length;
        crossing += ranges.partOf(neighbours[port]) == own ? 0 : 1;
        maxWords = Math.max(maxWords, length);
      }
    }
    Traffic traffic = new Traffic(sent, crossing, words, maxWords, vertex.nextAlarm());
    return new Tally(traffic, 0, Double.NEGATIVE_INFINITY, null);
  }
}
