package io.lightnet.internal.input;

import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.Gather;
import io.lightnet.internal.graph.DisjointSets;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Iterator;
import java.util.List;

/** Finds the component with the most vertices; of equal ones, that with the first name. */
final class LargestComponent {
  private LargestComponent() {}

  /** Each part contributes a spanning forest of its edges, and one task joins the forests. */
  static IdSet of(DistributedGraph graph) {
    int vertices = graph.ranges().vertexCount();
    return Gather.inOneTask(graph.parts().map(LargestComponent::forest))
        .mapPartitions(forests -> List.of(largest(vertices, forests)).iterator())
        .collect()
        .get(0);
  }

  private static int[] forest(GraphPart part) {
    DisjointSets trees = new DisjointSets(part.vertexCount());
    IntArrayList ends = new IntArrayList();
    part.forEachEdge(
        (u, v, weight) -> {
          if (trees.union(u, v)) {
            ends.add(u);
            ends.add(v);
          }
        });
    return ends.toIntArray();
  }

  private static IdSet largest(int vertices, Iterator<int[]> forests) {
    DisjointSets trees = new DisjointSets(vertices);
    forests.forEachRemaining(
        ends -> {
          for (int i = 0; i < ends.length; i += 2) {
            trees.union(ends[i], ends[i + 1]);
          }
        });
    int[] sizes = new int[vertices];
    for (int id = 0; id < vertices; id++) {
      sizes[trees.find(id)]++;
    }
    int best = 0;
    for (int id = 1; id < vertices; id++) {
      if (sizes[trees.find(id)] > sizes[trees.find(best)]) {
        best = id;
      }
    }
    long[] words = new long[vertices / Long.SIZE + 1];
    for (int id = 0; id < vertices; id++) {
      if (trees.find(id) == trees.find(best)) {
        words[id / Long.SIZE] |= 1L << id;
      }
    }
    return new IdSet(words);
  }
}
