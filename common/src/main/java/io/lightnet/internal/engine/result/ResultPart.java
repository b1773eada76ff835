package io.lightnet.internal.engine.result;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.DirectedGraphs;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;

/** A result's edges and vertex rows, for the same ids as one part of the input. */
@DefaultSerializer(JavaSerializer.class)
public record ResultPart(GraphPart subgraph, Rows rows) implements Serializable {
  /** Reads an outcome off the vertices with the {@code size} ids from {@code first} on. */
  public static ResultPart read(
      Outcome outcome, int vertexCount, int first, int size, IntFunction<Vertex> vertexWithId) {
    PortSet edges = outcome.edges();
    int[] offsets = new int[size + 1];
    IntArrayList neighbours = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    RowWriter rows = new RowWriter(outcome.columns());
    for (int i = 0; i < size; i++) {
      Vertex vertex = vertexWithId.apply(first + i);
      if (edges != null) {
        for (int port = vertex.first(edges); port != Vertex.NONE; port = vertex.next(edges, port)) {
          neighbours.add(vertex.neighbour(port));
          weights.add(vertex.weight(port));
        }
      }
      offsets[i + 1] = neighbours.size();
      outcome.labeller().label(vertex, rows);
    }
    return new ResultPart(
        new GraphPart(
            vertexCount, first, offsets, neighbours.toIntArray(), weights.toDoubleArray()),
        rows.rows());
  }

  /**
   * This result on the {@linkplain DirectedGraphs#twoWay two-way} edges of an input, with that
   * input's other arcs.
   */
  public ResultPart completedIn(GraphPart input) {
    return input.directions() == null
        ? this
        : new ResultPart(DirectedGraphs.thinnedTo(input, subgraph), rows);
  }

  /** Joins consecutive parts, given in order. */
  public static ResultPart join(List<ResultPart> parts) {
    return new ResultPart(
        GraphPart.join(parts.stream().map(ResultPart::subgraph).toList()),
        Rows.join(parts.stream().map(ResultPart::rows).toList()));
  }
}
