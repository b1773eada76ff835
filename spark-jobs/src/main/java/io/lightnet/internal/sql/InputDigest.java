package io.lightnet.internal.sql;

import io.lightnet.internal.input.plan.Listing;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Malformed;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.catalyst.expressions.XXH64;
import org.apache.spark.sql.types.StructType;

/** A text that changes when an input does. */
final class InputDigest {
  private InputDigest() {}

  /** The schema, and a hash of all rows that does not depend on their order. It costs one scan. */
  static String of(Dataset<Row> table) {
    StructType schema = table.schema();
    long sum =
        table
            .queryExecution()
            .toRdd()
            .toJavaRDD()
            .mapPartitions(rows -> List.of(hash(rows, schema)).iterator())
            .fold(0L, Long::sum);
    return schema.json() + sum;
  }

  /** The names, sizes and times of the files at a path. */
  static String of(String path, Configuration hadoop) {
    try {
      return Listing.of(path, hadoop, note -> {}).stream()
          .map(file -> file.getPath() + " " + file.getLen() + " " + file.getModificationTime())
          .collect(Collectors.joining("\n"));
    } catch (IOException e) {
      throw InputFile.unreadable(e).in(path, 0);
    } catch (Malformed e) {
      throw e.in(path, 0);
    }
  }

  private static long hash(Iterator<InternalRow> rows, StructType schema) {
    UnsafeProjection toBytes = UnsafeProjection.create(schema);
    long sum = 0;
    while (rows.hasNext()) {
      UnsafeRow row = toBytes.apply(rows.next());
      sum +=
          XXH64.hashUnsafeBytes(row.getBaseObject(), row.getBaseOffset(), row.getSizeInBytes(), 0);
    }
    return sum;
  }
}
