package io.lightnet.internal.protocol.witness.sketch;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.internal.protocol.Lengths;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** The landmarks that a vertex would reach if some of its open edges joined the spanner. */
final class CoverTable {
  /** For each landmark, its index in the two lists below. */
  private final Long2IntOpenHashMap indexOf = new Long2IntOpenHashMap();

  private final DoubleArrayList distances = new DoubleArrayList();
  private final IntArrayList ports = new IntArrayList();

  CoverTable() {
    indexOf.defaultReturnValue(NONE);
  }

  /** Adds an edge, given the entries of its other end. */
  void add(int port, double weight, LongArrayList entries) {
    for (int i = 0; i < entries.size(); i++) {
      double distance = Lengths.plus(weight, Sketch.distance(entries.getLong(i)));
      int index = indexOf.putIfAbsent(Sketch.landmark(entries.getLong(i)), ports.size());
      if (index == NONE) {
        distances.add(distance);
        ports.add(port);
      } else if (distance < distances.getDouble(index)) {
        distances.set(index, distance);
        ports.set(index, port);
      }
    }
  }

  /** An added port that begins a path within a limit to the holder of some entries, or none. */
  int coverOf(LongArrayList entries, double limit) {
    for (int i = 0; i < entries.size(); i++) {
      long entry = entries.getLong(i);
      int index = indexOf.get(Sketch.landmark(entry));
      if (index != NONE
          && Lengths.plus(distances.getDouble(index), Sketch.distance(entry)) <= limit) {
        return ports.getInt(index);
      }
    }
    return NONE;
  }
}
