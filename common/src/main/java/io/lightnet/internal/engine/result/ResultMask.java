package io.lightnet.internal.engine.result;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import java.io.Serializable;

/**
 * A {@link ResultPart} in the form that is quick to move.
 *
 * @param arcs a bit for each arc of the input's part, set if the result has it
 */
@DefaultSerializer(JavaSerializer.class)
public record ResultMask(long[] arcs, Rows rows) implements Serializable {
  /** Picks the result's arcs out of the input's part. */
  public ResultPart applyTo(GraphPart input) {
    int count = 0;
    for (long word : arcs) {
      count += Long.bitCount(word);
    }
    GraphPart kept =
        new GraphPart(
            input.vertexCount(),
            input.first(),
            new int[input.size() + 1],
            new int[count],
            new double[count]);
    for (int i = 0; i < input.size(); i++) {
      copyList(input, kept, i);
    }
    return new ResultPart(kept, rows);
  }

  private void copyList(GraphPart input, GraphPart kept, int index) {
    int to = kept.offsets()[index];
    int end = input.offsets()[index + 1];
    for (int from = input.offsets()[index]; from < end; from += Long.SIZE) {
      for (long rest = Bits.word(arcs, from, end); rest != 0; rest &= rest - 1) {
        int arc = from + Long.numberOfTrailingZeros(rest);
        kept.neighbours()[to] = input.neighbours()[arc];
        kept.weights()[to++] = input.weights()[arc];
      }
    }
    kept.offsets()[index + 1] = to;
  }
}
