package io.lightnet.internal.graph;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;

/** A growing list of edges in any order, perhaps with loops and repeats. */
@DefaultSerializer(JavaSerializer.class)
public final class EdgeList implements GraphPart.EdgeConsumer, Serializable {
  private static final long serialVersionUID = 1;

  private final IntArrayList ends = new IntArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();

  @Override
  public void accept(int u, int v, double weight) {
    ends.add(u);
    ends.add(v);
    weights.add(weight);
  }

  /** Visits the edges in the order in which they came. */
  public void forEach(GraphPart.EdgeConsumer consumer) {
    for (int i = 0; i < weights.size(); i++) {
      consumer.accept(ends.getInt(2 * i), ends.getInt(2 * i + 1), weights.getDouble(i));
    }
  }

  /** Builds the whole simple graph on the ids below {@code vertexCount}. */
  public GraphPart toGraph(int vertexCount) {
    return GraphPartBuilder.build(new IdRanges(vertexCount, 1), 0, this::forEach);
  }
}
