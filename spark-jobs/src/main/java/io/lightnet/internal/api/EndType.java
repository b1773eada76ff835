package io.lightnet.internal.api;

import io.lightnet.BadInputException;
import io.lightnet.internal.output.NameType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampType;

/**
 * The type in which Spark compares the ends of edges, and a name for each of its values. Two values
 * have one name if and only if {@code distinct} takes them as one; only collations are left to
 * {@link EndNames}. Where it can, a name is what a file would have.
 *
 * @param type with the fields of its structs named by position
 * @param besideText whether some ends are strings though the type is none. A string that is no
 *     value of the type is a vertex of its own
 */
record EndType(DataType type, boolean besideText) {

  private static final Set<DataType> WHOLE_NUMBERS =
      Set.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

  /** Asks Spark for the type that some others have in common. */
  static EndType common(SparkSession session, List<DataType> types) {
    Optional<DataType> common = union(session, types);
    if (common.isEmpty()) {
      throw new BadInputException(
          "Spark cannot compare ends of the type "
              + types.stream()
                  .map(DataType::sql)
                  .distinct()
                  .collect(Collectors.joining(" with those of "))
              + "; cast them to one type that distinct() takes");
    }
    return new EndType(
        common.get(),
        !(common.get() instanceof StringType)
            && types.stream().anyMatch(StringType.class::isInstance));
  }

  /** Whether all values of another type are values of this one, collations aside. */
  boolean covers(SparkSession session, DataType other) {
    return union(session, List.of(plain(), plain(other))).equals(Optional.of(plain()));
  }

  /** Whether every name is a number of 64 bits. */
  boolean isWhole() {
    return WHOLE_NUMBERS.contains(type) && !besideText;
  }

  /** Whether a value that is written out as text can be read back. */
  boolean isParsed() {
    return !(type instanceof StringType
        || type instanceof BinaryType
        || type instanceof StructType
        || type instanceof ArrayType);
  }

  /** Whether some strings in it are equal though their characters differ. */
  boolean isCollated() {
    return !plain(type).equals(type);
  }

  /** Whole numbers keep their type, and all else is text as Spark casts it. */
  NameType nameType() {
    if (isWhole()) {
      return NameType.of(type);
    }
    return type instanceof NumericType && !besideText
        ? new NameType(type, DataTypes.StringType)
        : NameType.TEXT;
  }

  /** The type without collations. */
  DataType plain() {
    return plain(type);
  }

  /** The SQL for the name of a value of the {@link #plain} type. */
  String name(String value) {
    String text = text(value, type, 0);
    if (type instanceof NumericType && !WHOLE_NUMBERS.contains(type)) {
      // A decimal's zeros at the end depend on its scale.
      return "coalesce(IF(%1$s %% 1 = 0, CAST(try_cast(%1$s AS BIGINT) AS STRING), NULL), regexp_replace(%2$s, '([.][0-9]*[1-9])0+$', '$1'))"
          .formatted(value, text);
    }
    return text;
  }

  private static String text(String value, DataType type, int depth) {
    String cast = "CAST(" + value + " AS STRING)";
    if (type instanceof StructType struct) {
      String fields =
          IntStream.range(0, struct.size())
              .mapToObj(i -> member(value + ".f" + i, struct.fields()[i].dataType(), depth))
              .collect(Collectors.joining(", "));
      return "IF(%s IS NULL, NULL, concat('{', concat_ws(', ', array(%s)), '}'))"
          .formatted(value, fields);
    } else if (type instanceof ArrayType array) {
      String element = "e" + depth;
      return "concat('[', array_join(transform(%s, %s -> %s), ', '), ']')"
          .formatted(value, element, member(element, array.elementType(), depth + 1));
    } else if (type instanceof BinaryType) {
      // Bytes that are no UTF-8 become U+FFFD.
      return "IF(instr(%1$s, char(0)) > 0 OR %1$s RLIKE '%3$c|^0x([0-9A-F]{2})*$', concat('0x', hex(%2$s)), %1$s)"
          .formatted(cast, value, 0xFFFD);
    } else if (type instanceof TimestampType) {
      // When the clock is put back, the second of two times that read alike gets its offset.
      return "IF(try_cast(%1$s AS TIMESTAMP_LTZ) <=> %2$s, %1$s, concat(%1$s, date_format(%2$s, 'XXXXX')))"
          .formatted(cast, value);
    } else if (type instanceof DoubleType || type instanceof FloatType) {
      return "IF(%s = 0, '0.0', %s)".formatted(value, cast);
    }
    return cast;
  }

  /**
   * A field or an element. One that could be taken for a null, or for more or fewer than one, is
   * quoted as in CSV.
   */
  private static String member(String value, DataType type, int depth) {
    String text = text(value, type, depth);
    if (type instanceof StringType || type instanceof BinaryType) {
      text =
          "IF(%1$s IN ('', 'null') OR translate(%1$s, ',{}[]\"', '') != %1$s, concat('\"', replace(%1$s, '\"', '\"\"'), '\"'), %1$s)"
              .formatted(text);
    }
    return "coalesce(" + text + ", 'null')";
  }

  private static Optional<DataType> union(SparkSession session, List<DataType> types) {
    if (types.stream().distinct().count() == 1
        && (WHOLE_NUMBERS.contains(types.get(0)) || types.get(0) instanceof StringType)) {
      return Optional.of(types.get(0));
    }
    try {
      return types.stream()
          .map(
              type ->
                  session.createDataFrame(
                      List.<Row>of(), new StructType().add("end", byPosition(type))))
          .reduce(Dataset::union)
          .map(ends -> ends.distinct().schema().fields()[0].dataType());
    } catch (Exception refusal) { // Scala throws checked exceptions without declaring them.
      if (refusal instanceof AnalysisException) {
        return Optional.empty();
      }
      throw refusal;
    }
  }

  private static DataType byPosition(DataType type) {
    return mapped(type, UnaryOperator.identity());
  }

  private static DataType plain(DataType type) {
    return mapped(type, leaf -> leaf instanceof StringType ? DataTypes.StringType : leaf);
  }

  /** A type with other leaves, in which fields are named by position and anything may be null. */
  private static DataType mapped(DataType type, UnaryOperator<DataType> leaves) {
    if (type instanceof StructType struct) {
      StructType fields = new StructType();
      for (StructField field : struct.fields()) {
        fields = fields.add("f" + fields.size(), mapped(field.dataType(), leaves));
      }
      return fields;
    }
    return type instanceof ArrayType array
        ? DataTypes.createArrayType(mapped(array.elementType(), leaves))
        : leaves.apply(type);
  }
}
