package io.lightnet.internal.input;

import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.input.block.EdgeChunk;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.apache.spark.api.java.JavaRDD;

/** Estimates how many of the parsed edges differ, from a sample by their ends, in little memory. */
final class DistinctEdges {
  /** Without repeats, the estimate's standard error is a quarter of a percent. */
  private static final double SAMPLE_SIZE = 160_000;

  private DistinctEdges() {}

  static long estimate(JavaRDD<VertexNames.Resolved> splits, long entries) {
    double fraction = Math.min(1, SAMPLE_SIZE / entries);
    LongOpenHashSet distinct = new LongOpenHashSet();
    for (long[] sample : splits.map(split -> sample(split, fraction)).collect()) {
      for (long ends : sample) {
        distinct.add(ends);
      }
    }
    return Math.min(entries, Math.round(distinct.size() / fraction));
  }

  private static long[] sample(VertexNames.Resolved split, double fraction) {
    LongOpenHashSet sample = new LongOpenHashSet();
    for (EdgeChunk chunk : split.split().chunks()) {
      for (int i = 0; i < chunk.ends().length; i += 2) {
        int u = split.idOfKey().applyAsInt(chunk.ends()[i]);
        int v = split.idOfKey().applyAsInt(chunk.ends()[i + 1]);
        long ends = (long) Math.min(u, v) << Integer.SIZE | Math.max(u, v);
        if (Hashing.unit(Hashing.mix(0, ends)) < fraction) {
          sample.add(ends);
        }
      }
    }
    return sample.toLongArray();
  }
}
