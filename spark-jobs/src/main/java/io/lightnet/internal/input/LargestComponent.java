package io.lightnet.internal.input;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.barrier.InStep;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdSet;
import io.lightnet.internal.verify.parts.Boruvka;
import io.lightnet.internal.verify.parts.Homes;
import io.lightnet.internal.verify.parts.SpanningForest;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds the component with the most vertices; of equal ones, that with the first name. */
final class LargestComponent {
  private LargestComponent() {}

  /** The driver gets a bit for each vertex. */
  static IdSet of(DistributedGraph graph, InStep steps) {
    List<BitSet> members =
        steps.collect(
            "loading: the largest component",
            graph,
            graph.parts(),
            BitSet.class,
            (part, exchange, heapBytes, shareDone) ->
                membersIn(part, new Homes(exchange, part.vertexCount())));
    long[] words = Bits.none(graph.ranges().vertexCount());
    for (int part = 0; part < members.size(); part++) {
      int first = graph.ranges().first(part);
      members.get(part).stream().forEach(index -> Bits.set(words, first + index));
    }
    return new IdSet(words);
  }

  /** A bit for each index of a part. */
  private static BitSet membersIn(GraphPart part, Homes homes) {
    Boruvka trees = SpanningForest.of(part, homes).trees();
    int[] sizes = trees.sizes();
    double largest = homes.max(Arrays.stream(sizes).max().orElse(0));
    BitSet members = new BitSet();
    homes.lookUp(
        part.size(),
        index -> trees.of(part.first() + index),
        index -> sizes[index],
        (index, size) -> members.set(index, size == largest));
    int own = members.isEmpty() ? NONE : trees.of(part.first() + members.nextSetBit(0));
    long chosen =
        Arrays.stream(homes.peers().share(own))
            .filter(tree -> tree != NONE)
            .findFirst()
            .orElse(NONE);
    for (int index = 0; index < part.size(); index++) {
      members.set(index, trees.of(part.first() + index) == chosen);
    }
    return members;
  }
}
