package io.lightnet.internal.engine.partition;

import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.engine.result.ResultMask;
import io.lightnet.internal.engine.result.RowWriter;
import io.lightnet.internal.engine.state.VertexCursor;
import io.lightnet.internal.engine.topology.Address;
import io.lightnet.internal.engine.topology.Residents;
import io.lightnet.internal.engine.topology.Topology;
import io.lightnet.internal.engine.transport.Peers;
import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Takes a finished algorithm's result from the vertices' places to their homes. */
record ResultCollector(Residents residents, Topology topology, VertexCursor vertex, Peers peers) {
  /** Returns the result for this partition's range of ids, given a bit for each chosen arc here. */
  ResultMask collect(long[] chosen, Outcome outcome) {
    peers.stream(
        topology.places,
        place -> markOtherEnds(chosen, place),
        (sender, ends, count) -> {
          for (int i = 0; i < count; i++) {
            mark(chosen, ends[i]);
          }
        });
    vertex.begin(null, 0, 0);
    RowWriter rows = new RowWriter(outcome.columns());
    for (int home = 0; home < peers.count(); home++) {
      for (int rank = residents.firstRank[home]; rank < residents.firstRank[home + 1]; rank++) {
        write(residents.placeOfRank[rank], chosen, outcome, rows, peers.to(home));
      }
    }
    WordBuffer[] batches = peers.swap();
    int[] read = new int[batches.length];
    long[] arcs = Bits.none(residents.home.arcCount());
    LongArrayList cells = new LongArrayList();
    for (int i = 0; i < residents.hosts.length; i++) {
      int host = residents.hosts[i];
      read[host] = readArcs(i, batches[host].array, read[host], arcs);
      if (!outcome.columns().isEmpty()) {
        int count = (int) batches[host].array[read[host]];
        cells.addElements(cells.size(), batches[host].array, read[host] + 1, count);
        read[host] += 1 + count;
      }
    }
    return new ResultMask(arcs, new Rows(outcome.columns(), cells.toLongArray()));
  }

  private int markOtherEnds(long[] chosen, int place) {
    int words = 0;
    int end = topology.firstArc[place + 1];
    int arc = Bits.next(chosen, topology.firstArc[place], end);
    for (; arc < end; arc = Bits.next(chosen, arc + 1, end)) {
      long address = topology.address(arc);
      if (Address.partition(address) == peers.self()) {
        mark(chosen, address);
      } else {
        peers.to(Address.partition(address)).add(address);
        words++;
      }
    }
    return words;
  }

  private void mark(long[] chosen, long address) {
    Bits.set(chosen, topology.firstArc[Address.place(address)] + Address.port(address));
  }

  /** Writes a bit for each of a place's ports, and then its cells after their number. */
  private void write(int place, long[] chosen, Outcome outcome, RowWriter rows, WordBuffer batch) {
    int end = topology.firstArc[place + 1];
    for (int arc = topology.firstArc[place]; arc < end; arc += Long.SIZE) {
      batch.add(Bits.word(chosen, arc, end));
    }
    if (!outcome.columns().isEmpty()) {
      outcome.labeller().label(vertex.at(place), rows);
      rows.moveTo(batch);
    }
  }

  private int readArcs(int index, long[] words, int from, long[] arcs) {
    GraphPart home = residents.home;
    int at = from;
    for (int arc = home.offsets()[index]; arc < home.offsets()[index + 1]; arc += Long.SIZE) {
      Bits.setWord(arcs, arc, words[at++]);
    }
    return at;
  }
}
