package io.lightnet.internal.api;

import io.lightnet.internal.input.EdgeReader;
import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.util.function.IntPredicate;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows of two names and a weight as Spark holds them, with no object for a number. Each is of
 * the type that a flag says, and else a string.
 */
record FrameReader(boolean longSource, boolean longTarget, boolean doubleWeight, Weights weights)
    implements EdgeReader<InternalRow> {

  private static final int WEIGHT = 2;

  /** The reader of a DataFrame with those three columns. */
  static FrameReader of(StructType schema, Weights weights) {
    IntPredicate isNumber = column -> schema.fields()[column].dataType() instanceof NumericType;
    return new FrameReader(isNumber.test(0), isNumber.test(1), isNumber.test(WEIGHT), weights);
  }

  @Override
  public @Nullable String name(InternalRow edge, int end) {
    if (edge.isNullAt(end)) {
      return null;
    }
    return isLong(end) ? Long.toString(edge.getLong(end)) : edge.getString(end);
  }

  @Override
  public int key(InternalRow edge, int end, EdgeBuffer out) {
    if (isLong(end) && !edge.isNullAt(end)) {
      return out.key(edge.getLong(end));
    }
    String name = name(edge, end);
    // Java reads all bytes that are no UTF-8 as this character, which would make them one name.
    if (name != null
        && name.indexOf(0xFFFD) >= 0
        && !UTF8String.fromString(name).equals(edge.getUTF8String(end))) {
      throw new Malformed("a vertex name is not valid UTF-8; cast the ends to binary");
    }
    return EdgeReader.key(name, out);
  }

  @Override
  public double weight(InternalRow edge) {
    Slice text =
        doubleWeight || edge.isNullAt(WEIGHT) ? null : Slice.of(edge.getString(WEIGHT)).trim();
    if (text != null && !Weights.isBlank(text)) {
      return weights.parse(text);
    } else if (text == null && !edge.isNullAt(WEIGHT) && !Double.isNaN(edge.getDouble(WEIGHT))) {
      return edge.getDouble(WEIGHT);
    } else if (weights.fallback() == null) {
      throw EdgeReader.noWeight(name(edge, 0), name(edge, 1));
    }
    return weights.fallback();
  }

  private boolean isLong(int end) {
    return end == 0 ? longSource : longTarget;
  }
}
