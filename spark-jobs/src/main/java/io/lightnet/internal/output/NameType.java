package io.lightnet.internal.output;

import io.lightnet.internal.input.VertexNames;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;

/**
 * The type in which names go back to a caller.
 *
 * @param via what a name is cast to first, so that a text is spelt as Spark spells that type
 */
public record NameType(DataType via, DataType type) {

  /** Names as they are. */
  public static final NameType TEXT = of(DataTypes.StringType);

  /** Names that are all numbers. */
  public static final NameType LONG = of(DataTypes.LongType);

  /** Names that are cast straight to a type. */
  public static NameType of(DataType type) {
    return new NameType(type, type);
  }

  /** The type for the names of a graph from files. */
  public static NameType of(VertexNames names) {
    return names.onlyNumbers() ? LONG : TEXT;
  }
}
