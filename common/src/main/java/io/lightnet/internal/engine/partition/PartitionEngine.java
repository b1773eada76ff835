package io.lightnet.internal.engine.partition;

import io.lightnet.congest.Local;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.engine.Engine;
import io.lightnet.internal.engine.counting.CountingNetwork;
import io.lightnet.internal.engine.messages.InboxCursor;
import io.lightnet.internal.engine.messages.Inboxes;
import io.lightnet.internal.engine.messages.MessageStore;
import io.lightnet.internal.engine.placement.Placement;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.engine.result.PartResult;
import io.lightnet.internal.engine.state.Prefetcher;
import io.lightnet.internal.engine.state.VariableStore;
import io.lightnet.internal.engine.state.VertexCursor;
import io.lightnet.internal.engine.topology.Residents;
import io.lightnet.internal.engine.topology.Topology;
import io.lightnet.internal.engine.topology.TopologyBuilder;
import io.lightnet.internal.engine.transport.Exchange;
import io.lightnet.internal.engine.transport.Peers;
import io.lightnet.internal.graph.Bits;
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
  private final long[] arcsByPartition;
  private final Residents residents;
  private final Topology topology;
  private final VariableStore columns;
  private final VertexCursor vertex;
  private final InboxCursor inbox;
  private final Inboxes inboxes;
  private final Prefetcher prefetcher;
  private final int[] places;

  /**
   * Takes the part of {@code IdRanges} that has the exchange's number. The partitions then share
   * the vertices out anew, by the graph's structure.
   */
  public PartitionEngine(GraphPart part, Exchange exchange) {
    peers = new Peers(exchange);
    residents = new Residents(part, Placement.of(part, peers), peers);
    arcsByPartition = peers.share(residents.firstArc[residents.size()]);
    topology = TopologyBuilder.build(residents, peers, Arrays.stream(arcsByPartition).sum());
    columns = new VariableStore(topology.places, topology.routes.length);
    vertex =
        new VertexCursor(part.vertexCount(), topology, residents.fetchRequired(), columns, peers);
    inbox = new InboxCursor(vertex::foreignField);
    inboxes = new Inboxes(topology.places, Prefetcher.BATCH);
    prefetcher = new Prefetcher(topology, columns);
    places = new int[topology.places];
  }

  /** Ends a run, together with the peers, and returns the result for this partition's ids. */
  public PartResult finish(CountingNetwork network, Outcome outcome) {
    PortSet edges = outcome.edges();
    long[] chosen = edges == null ? Bits.none(topology.routes.length) : columns.longs[edges.slot()];
    return new PartResult(
        new ResultCollector(residents, topology, vertex, peers).collect(chosen, outcome),
        network.summary(outcome),
        network.execution(arcsByPartition));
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
    return peers.sum(sum);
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
    for (int from = 0; from < count; from += Prefetcher.BATCH) {
      start(protocol, from, Math.min(count, from + Prefetcher.BATCH));
    }
    return vertex.router.dispatch(0);
  }

  @Override
  public Traffic step(Run run, long round) {
    Protocol protocol = run.protocol();
    MessageStore store = vertex.router.deliver(round);
    vertex.begin(run, run.salt(), round);
    for (int block = 0; block < store.blocks(); ) {
      block = inboxes.take(store, block);
      inbox.use(inboxes.headers.array, store.log.array);
      for (int from = 0; from < inboxes.size; from += Prefetcher.BATCH) {
        receive(protocol, store.log.array, from, Math.min(inboxes.size, from + Prefetcher.BATCH));
      }
    }
    return vertex.router.dispatch(round);
  }

  public Peers peers() {
    return peers;
  }

  /** Writes all that changes during a run. Between two supersteps no batch is under way. */
  public void save(ObjectOutputStream out) throws IOException {
    columns.save(out);
    vertex.router.save(out);
    vertex.sendCounts.save(out);
  }

  /** Reads into a new engine what {@link #save} wrote for the same part. */
  public void restore(ObjectInputStream in) throws IOException, ClassNotFoundException {
    columns.restore(in);
    vertex.router.restore(in);
    vertex.sendCounts.restore(in);
  }

  private void start(Protocol protocol, int from, int to) {
    prefetcher.prefetch(vertex.usedSlots, places, from, to);
    for (int i = from; i < to; i++) {
      protocol.start(vertex.at(places[i]));
    }
  }

  private void receive(Protocol protocol, long[] log, int from, int to) {
    int[] due = inboxes.places;
    int[] firstHeader = inboxes.firstHeader;
    prefetcher.prefetch(vertex.usedSlots, due, from, to);
    prefetcher.prefetchWords(inboxes.headers.array, firstHeader[from], firstHeader[to], log);
    for (int i = from; i < to; i++) {
      protocol.receive(vertex.at(due[i]), inbox.at(firstHeader[i], firstHeader[i + 1]));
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
