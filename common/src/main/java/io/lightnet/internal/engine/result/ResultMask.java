package io.lightnet.internal.engine.result;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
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
    return new ResultPart(input.withArcs(arcs), rows);
  }
}
