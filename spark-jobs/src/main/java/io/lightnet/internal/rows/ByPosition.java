package io.lightnet.internal.rows;

import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/** Finds a DataFrame's columns by position, since their names may repeat or need quotes. */
public final class ByPosition {

  private ByPosition() {}

  /** A DataFrame with columns that {@link #at} finds, whatever they were called. */
  public static Dataset<Row> of(Dataset<Row> frame) {
    return frame.toDF(
        IntStream.range(0, frame.columns().length)
            .mapToObj(ByPosition::name)
            .toArray(String[]::new));
  }

  /** A column of such a DataFrame. */
  public static Column at(int position) {
    return functions.col(name(position));
  }

  /** Its name. */
  public static String name(int position) {
    return "c" + position;
  }
}
