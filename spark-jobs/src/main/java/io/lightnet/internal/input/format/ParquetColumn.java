package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HexFormat;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;

/** A cursor over one flat Parquet column, which gives its values as names or as weights. */
final class ParquetColumn {
  private final ColumnReader values;
  private final PrimitiveType type;
  private final PrimitiveTypeName stored;
  private final int defined;
  private final boolean plain;
  private final Slice text = new Slice();

  ParquetColumn(ColumnReader values) {
    this.values = values;
    this.type = values.getDescriptor().getPrimitiveType();
    this.stored = type.getPrimitiveTypeName();
    this.defined = values.getDescriptor().getMaxDefinitionLevel();
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    this.plain =
        !(meaning instanceof DecimalLogicalTypeAnnotation)
            && !(meaning instanceof IntLogicalTypeAnnotation integer && !integer.isSigned());
  }

  static boolean isReadable(Type type) {
    return type.isPrimitive()
        && !type.isRepetition(Type.Repetition.REPEATED)
        && stored(type) != PrimitiveTypeName.BOOLEAN
        && stored(type) != PrimitiveTypeName.INT96;
  }

  static boolean isNumeric(Type type) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    return isReadable(type)
        && (meaning instanceof DecimalLogicalTypeAnnotation
            || meaning instanceof IntLogicalTypeAnnotation
            || (meaning == null
                && stored(type) != PrimitiveTypeName.BINARY
                && stored(type) != PrimitiveTypeName.FIXED_LEN_BYTE_ARRAY));
  }

  /** Takes the next value as a vertex. */
  int nextKey(EdgeBuffer out) {
    requireVertex();
    int key =
        !plain
            ? out.key(decimal().toPlainString())
            : switch (stored) {
              case INT32 -> out.key(values.getInteger());
              case INT64 -> out.key(values.getLong());
              case FLOAT -> key(values.getFloat(), out);
              case DOUBLE -> key(values.getDouble(), out);
              case BINARY -> out.key(bytes());
              default -> out.key(HexFormat.of().formatHex(values.getBinary().getBytes()));
            };
    values.consume();
    return key;
  }

  /** Takes the next value as a point's name. */
  String nextName() {
    EdgeBuffer names = new EdgeBuffer(false, share -> {});
    int key = nextKey(names);
    return names.finish().name(key);
  }

  /** Takes the next value as a weight. */
  double nextWeight(Weights weights) {
    double weight =
        isNull()
            ? weights.missing()
            : isText() ? weights.parse(bytes().trim()) : weights.check(number());
    values.consume();
    return weight;
  }

  /** Takes the next value as a number, which is NaN if it is none. */
  double nextNumber() {
    double number = isNull() ? Double.NaN : isText() ? bytes().trim().number() : number();
    values.consume();
    return number;
  }

  private void requireVertex() {
    if (isNull()) {
      throw new Malformed("the vertex in the column " + Slice.quoted(type.getName()) + " is null");
    }
  }

  private boolean isNull() {
    return values.getCurrentDefinitionLevel() < defined;
  }

  private boolean isText() {
    return plain
        && (stored == PrimitiveTypeName.BINARY || stored == PrimitiveTypeName.FIXED_LEN_BYTE_ARRAY);
  }

  private double number() {
    return !plain
        ? decimal().doubleValue()
        : switch (stored) {
          case INT32 -> values.getInteger();
          case INT64 -> (double) values.getLong();
          case FLOAT -> values.getFloat();
          default -> values.getDouble();
        };
  }

  /** pandas turns a column of whole numbers into doubles at the least excuse. */
  private static int key(double name, EdgeBuffer out) {
    if (Double.isNaN(name)) {
      throw new Malformed("a vertex is NaN");
    }
    boolean whole = name == Math.rint(name) && Math.abs(name) < 0x1p63;
    return whole ? out.key((long) name) : out.key(Double.toString(name));
  }

  private Slice bytes() {
    byte[] bytes = values.getBinary().getBytesUnsafe();
    return text.set(bytes, 0, bytes.length);
  }

  /** A decimal, or an unsigned whole number. */
  private BigDecimal decimal() {
    if (type.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation decimal) {
      return switch (stored) {
        case INT32 -> BigDecimal.valueOf(values.getInteger(), decimal.getScale());
        case INT64 -> BigDecimal.valueOf(values.getLong(), decimal.getScale());
        default ->
            new BigDecimal(new BigInteger(values.getBinary().getBytes()), decimal.getScale());
      };
    }
    return new BigDecimal(
        stored == PrimitiveTypeName.INT32
            ? Integer.toUnsignedString(values.getInteger())
            : Long.toUnsignedString(values.getLong()));
  }

  private static PrimitiveTypeName stored(Type type) {
    return type.asPrimitiveType().getPrimitiveTypeName();
  }
}
