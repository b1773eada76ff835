package io.lightnet.internal.protocol.witness.sketch;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.witness.Covers;
import io.lightnet.internal.protocol.witness.RoundCaps;
import io.lightnet.internal.protocol.witness.Wave;
import io.lightnet.internal.sync.WordsMessage;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Drops an edge whose ends share a landmark on a short path. The owner first names six likely
 * landmarks, which settles most edges with one message. The ends of the others swap their sketches.
 *
 * <p>A vertex then knows which of its open edges would witness each other. It takes them in order,
 * as the greedy spanner would, and notes a cover for each that an earlier one makes needless.
 *
 * @param open the edges that have no witness so far, at both ends
 * @param heard for each port that was open in this step, the other end's entries
 * @param hearing the vertices at which that is set
 */
public record SketchComparison(
    Sketches sketches, EdgeSet open, Var<Int2ObjectOpenHashMap<LongArrayList>> heard, Flag hearing)
    implements Serializable {
  private static final WordsMessage PROBE = WordsMessage.of(0, WordsMessage.SIZE);
  private static final WordsMessage CHUNK = WordsMessage.of(1, WordsMessage.SIZE);
  private static final MessageType WITNESSED = new MessageType(2);
  private static final MessageType MISSED = new MessageType(3);
  private static final MessageType COVERED = new MessageType(4);

  /** Makes its variables. */
  public SketchComparison(Network network, Sketches sketches) {
    this(sketches, EdgeSet.empty(network), network.newVar(), network.newFlag());
  }

  /** In two rounds, drops those of the owners' edges that the six likely landmarks settle. */
  public void probe(Network network, EdgeSet edges) {
    network.runExactly(new Probe(this, edges), 2);
  }

  /** Empties a set of the owners' edges, and leaves those without a witness {@link #open}. */
  public void compare(Network network, RoundCaps caps, EdgeSet edges) {
    int entries = sketches.format().capacity(network.vertexCount());
    int chunks = (entries + WordsMessage.SIZE - 1) / WordsMessage.SIZE;
    caps.run(network, new Swap(this, edges, chunks), 2L + chunks);
  }

  /** In one round, closes the edges that have a cover at either end, and has owners defer them. */
  public void deferCovered(Network network, Wave wave, Covers covers, EdgeSet deferred) {
    network.exchange(
        "SketchComparison.deferCovered",
        open.holders(),
        vertex -> findCovers(vertex, wave, covers, deferred),
        (vertex, inbox) -> {
          while (inbox.next()) {
            defer(vertex, inbox.port(), deferred);
          }
        });
  }

  /** What a vertex has heard on a port in this step, if anything. */
  public @Nullable LongArrayList heardOn(Vertex vertex, int port) {
    Int2ObjectOpenHashMap<LongArrayList> lists = vertex.get(heard);
    return lists == null ? null : lists.get(port);
  }

  /** For an open edge, about the radius within which this end has so many vertices, or infinity. */
  public double ownRadius(Vertex vertex, double size) {
    long[] own = sketches.at(vertex);
    return sketches.format().radiusOfBall(own, Sketch.FIRST, Sketch.end(own), size);
  }

  /** The same for the other end, exactly as that end has it. */
  public double otherRadius(Vertex vertex, int port, double size) {
    LongArrayList entries = Objects.requireNonNull(heardOn(vertex, port));
    return sketches.format().radiusOfBall(entries.elements(), 0, entries.size(), size);
  }

  /** Ends a step. */
  public void forget(Network network) {
    network.forEach(
        hearing,
        vertex -> {
          open.removeAll(vertex);
          vertex.set(heard, null);
          vertex.set(hearing, false);
        });
  }

  private void findCovers(Vertex vertex, Wave wave, Covers covers, EdgeSet deferred) {
    int count = vertex.count(open.ports());
    if (count == 1) {
      return;
    }
    int[] ports = new int[count];
    long[] keys = new long[count];
    int[] order = new int[count];
    for (int i = 0, port = open.first(vertex); i < count; i++, port = open.next(vertex, port)) {
      order[i] = i;
      ports[i] = port;
      keys[i] = wave.key(sketches.spanner(), vertex, port);
    }

    LongArrays.quickSortIndirect(order, keys);
    CoverTable table = new CoverTable();
    for (int i : order) {
      LongArrayList entries = Objects.requireNonNull(heardOn(vertex, ports[i]));
      int cover = table.coverOf(entries, sketches.spanner().limit(vertex, ports[i]));
      if (cover == NONE) {
        table.add(ports[i], sketches.spanner().length(vertex, ports[i]), entries);
      } else {
        covers.note(vertex, ports[i], cover);
        vertex.send(ports[i], COVERED);
        defer(vertex, ports[i], deferred);
      }
    }
  }

  private void defer(Vertex vertex, int port, EdgeSet deferred) {
    open.remove(vertex, port);
    if (sketches.spanner().order().owns(vertex, port)) {
      deferred.add(vertex, port);
    }
  }

  /** Names the owner itself, and its best landmarks within half of a witness's length. */
  private void sendProbes(Vertex vertex, EdgeSet edges) {
    double radius = sketches.spanner().limit(vertex, edges.first(vertex)) / 2;
    long[] likely = new long[WordsMessage.SIZE];
    int count = sketches.format().copyBest(sketches.at(vertex), radius, likely);
    likely[count++] = sketches.self(vertex);
    for (int port = edges.first(vertex); port != NONE; port = edges.next(vertex, port)) {
      PROBE.send(vertex, port, likely, 0, count);
    }
    edges.removeAll(vertex);
  }

  private boolean witnesses(Vertex vertex, Inbox inbox, WordsMessage kind) {
    long[] own = sketches.at(vertex);
    double limit = sketches.spanner().limit(vertex, inbox.port());
    long entry = kind.get(inbox, 0);
    for (int i = 1; entry != 0; entry = kind.get(inbox, i++)) {
      if (Sketch.pathThrough(own, entry) <= limit) {
        return true;
      }
    }
    return false;
  }

  private record Probe(SketchComparison comparison, EdgeSet edges) implements Protocol {
    @Override
    public Flag starters() {
      return edges.holders();
    }

    @Override
    public void start(Vertex vertex) {
      comparison.sendProbes(vertex, edges);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      while (inbox.next()) {
        if (inbox.is(MISSED)) {
          edges.add(vertex, inbox.port());
        } else if (!comparison.witnesses(vertex, inbox, PROBE)) {
          vertex.send(inbox.port(), MISSED);
        }
      }
    }
  }

  /**
   * A probe that misses is answered with the sketch, in chunks; the owner follows a round later.
   */
  private record Swap(SketchComparison comparison, EdgeSet edges, int chunks) implements Protocol {
    @Override
    public Flag starters() {
      return edges.holders();
    }

    @Override
    public void start(Vertex vertex) {
      comparison.sendProbes(vertex, edges);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      EdgeSet open = comparison.open;
      while (inbox.next()) {
        int port = inbox.port();
        if (inbox.is(PROBE.type())) {
          if (!comparison.witnesses(vertex, inbox, PROBE)) {
            open(vertex, port);
          }
        } else if (inbox.is(WITNESSED)) {
          open.remove(vertex, port);
        } else {
          readChunk(vertex, inbox, owns(vertex, port));
        }
      }
      if (vertex.is(open.holders())) {
        sendChunks(vertex);
      }
    }

    private void readChunk(Vertex vertex, Inbox inbox, boolean owner) {
      int port = inbox.port();
      boolean first = vertex.round() == 2;
      if (!first && !vertex.has(comparison.open.ports(), port)) {
        return;
      }
      if (owner && comparison.witnesses(vertex, inbox, CHUNK)) {
        comparison.open.remove(vertex, port);
        vertex.send(port, WITNESSED);
        return;
      }
      LongArrayList entries =
          first ? open(vertex, port) : Objects.requireNonNull(comparison.heardOn(vertex, port));
      long entry = CHUNK.get(inbox, 0);
      for (int i = 1; entry != 0; entry = CHUNK.get(inbox, i++)) {
        entries.add(entry);
      }
    }

    private void sendChunks(Vertex vertex) {
      EdgeSet open = comparison.open;
      long[] own = comparison.sketches.at(vertex);
      int end = Math.min(Sketch.end(own), Sketch.FIRST + chunks * WordsMessage.SIZE);
      boolean more = false;
      for (int port = open.first(vertex); port != NONE; port = open.next(vertex, port)) {
        int chunk = (int) vertex.round() - (owns(vertex, port) ? 2 : 1);
        int from = Sketch.FIRST + chunk * WordsMessage.SIZE;
        if (from < end) {
          CHUNK.send(vertex, port, own, from, end);
          more |= from + WordsMessage.SIZE < end;
        }
      }
      if (more) {
        vertex.stayAwake();
      }
    }

    private LongArrayList open(Vertex vertex, int port) {
      comparison.open.add(vertex, port);
      vertex.set(comparison.hearing, true);
      LongArrayList entries = new LongArrayList(2 * WordsMessage.SIZE);
      vertex.getOrCreate(comparison.heard, () -> new Int2ObjectOpenHashMap<>(1)).put(port, entries);
      return entries;
    }

    private boolean owns(Vertex vertex, int port) {
      return comparison.sketches.spanner().order().owns(vertex, port);
    }
  }
}
