package io.lightnet.internal.engine;

import io.lightnet.congest.Local;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State;
import io.lightnet.congest.State.Flag;
import io.lightnet.internal.graph.GraphPart;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The engine of one partition that stays in memory for a whole run. Every partition runs the
 * algorithm in step, and they swap one batch per peer and superstep. A superstep costs time for its
 * messages and active vertices, and a glance at each block of 4,096 vertices.
 */
public final class PartitionEngine implements Engine {
  private final Peers peers;
  private final Topology topology;
  private final VariableStore columns;
  private final VertexCursor vertex;
  private final InboxCursor inbox;
  private final Prefetcher prefetcher;
  private final int[] places;
  private final int[] firstMessages;

  /** Takes the part of {@code IdRanges} that has the exchange's number, and meets the peers. */
  public PartitionEngine(GraphPart part, Exchange exchange) {
    peers = new Peers(exchange);
    topology = new Topology(part, peers);
    columns = new VariableStore(part.size(), part.arcCount());
    vertex = new VertexCursor(topology, columns, peers);
    inbox = new InboxCursor(vertex, topology.maxDegree);
    prefetcher = new Prefetcher(topology, columns);
    places = new int[part.size()];
    firstMessages = new int[Math.min(part.size(), Prefetcher.BATCH + MessageStore.BLOCK_SIZE)];
  }

  /**
   * Estimates the bytes that the engine needs over all partitions, without the algorithm's state.
   * An arc takes 12 bytes in the input and 20 in the layout; a vertex takes 28. The stores add 32
   * bytes an arc, which is a round in which every port sends two words, and room to grow.
   */
  public static long bytesFor(long vertexCount, long edgeCount) {
    return 28 * vertexCount + 2 * (12 + 20 + 32) * edgeCount;
  }

  /** Reads this partition's result, after {@link CountingNetwork#finish}. */
  public ResultPart collect(Outcome outcome) {
    GraphPart part = topology.part;
    vertex.begin(null, 0, 0);
    return ResultPart.read(
        outcome,
        part.vertexCount(),
        part.first(),
        part.size(),
        id -> vertex.at(topology.placeOf[id - part.first()]));
  }

  @Override
  public void allocate(State variable) {
    columns.allocate(variable);
    prefetcher.allocated(variable);
  }

  @Override
  public void release(State variable) {
    columns.release(variable);
    prefetcher.released(variable);
  }

  @Override
  public void forEach(@Nullable Flag among, Local.Step step, long salt) {
    vertex.begin(null, salt, 0);
    int count = select(among);
    for (int i = 0; i < count; i++) {
      step.at(vertex.at(places[i]));
    }
  }

  @Override
  public long sum(@Nullable Flag among, Local.LongValue value, long salt) {
    vertex.begin(null, salt, 0);
    int count = select(among);
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += value.at(vertex.at(places[i]));
    }
    return Arrays.stream(peers.share(sum)).sum();
  }

  @Override
  public double max(@Nullable Flag among, Local.DoubleValue value, long salt) {
    vertex.begin(null, salt, 0);
    int count = select(among);
    double max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      max = Math.max(max, value.at(vertex.at(places[i])));
    }
    for (long bits : peers.share(Double.doubleToRawLongBits(max))) {
      max = Math.max(max, Double.longBitsToDouble(bits));
    }
    return max;
  }

  @Override
  public Traffic start(Run run) {
    Protocol protocol = run.protocol();
    vertex.router.discard();
    vertex.usedSlots = 0;
    vertex.begin(run, run.salt(), 0);
    int count = select(protocol.starters());
    for (int i = 0; i < count; i++) {
      prefetchAt(i, count);
      protocol.start(vertex.at(places[i]));
    }
    return vertex.router.dispatch(0);
  }

  @Override
  public Traffic step(Run run, long round) {
    Protocol protocol = run.protocol();
    MessageStore store = vertex.router.deliver(round);
    vertex.begin(run, run.salt(), round);
    for (int block = 0; block < store.blocks(); ) {
      int count = 0;
      while (count < Prefetcher.BATCH && block < store.blocks()) {
        count = store.open(block++, places, firstMessages, count);
      }
      for (int i = 0; i < count; i++) {
        prefetchAt(i, count);
        inbox.open(store.streamTo(places[i]).array, firstMessages[i]);
        protocol.receive(vertex.at(places[i]), inbox);
      }
    }
    return vertex.router.dispatch(round);
  }

  Peers peers() {
    return peers;
  }

  /** Writes all that changes during a run. Between two supersteps no batch is under way. */
  void save(ObjectOutputStream out) throws IOException {
    columns.save(out);
    vertex.router.save(out);
  }

  /** Reads into a new engine what {@link #save} wrote for the same part. */
  void restore(ObjectInputStream in) throws IOException, ClassNotFoundException {
    columns.restore(in);
    vertex.router.restore(in);
  }

  private void prefetchAt(int index, int count) {
    if (index % Prefetcher.BATCH == 0) {
      prefetcher.prefetch(
          vertex.usedSlots, places, index, Math.min(count, index + Prefetcher.BATCH));
    }
  }

  /** Lists a flag's members in {@link #places}, and returns their number. */
  private int select(@Nullable Flag among) {
    if (among == null) {
      Arrays.setAll(places, place -> place);
      return places.length;
    }
    long[] bits = columns.longs[among.slot()];
    int count = 0;
    for (int word = 0; word < bits.length; word++) {
      for (long members = bits[word]; members != 0; members &= members - 1) {
        places[count++] = word << 6 | Long.numberOfTrailingZeros(members);
      }
    }
    return count;
  }
}
