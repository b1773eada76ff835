package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.output.ParquetStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/** Tables as Parquet, by Parquet's own writer: Spark SQL would take seconds to start. */
final class Parquet {
  private Parquet() {}

  static byte[] print(Table table) throws IOException {
    MessageType schema =
        new MessageType("results", table.columns().stream().map(Parquet::field).toList());
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(new ParquetStream(file))
            .withConf(new Configuration(false))
            .withType(schema)
            .build()) {
      for (ObjectNode row : table.rows()) {
        Group record = new SimpleGroup(schema);
        for (Table.Column column : table.columns()) {
          if (row.hasNonNull(column.name())) {
            add(record, column, row.path(column.name()));
          }
        }
        writer.write(record);
      }
    }
    return file.toByteArray();
  }

  private static Type field(Table.Column column) {
    var builder =
        switch (column.type()) {
          case TEXT ->
              Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
          case WHOLE -> Types.optional(PrimitiveTypeName.INT64);
          case REAL -> Types.optional(PrimitiveTypeName.DOUBLE);
          case FLAG -> Types.optional(PrimitiveTypeName.BOOLEAN);
        };
    return builder.named(column.name());
  }

  private static void add(Group record, Table.Column column, JsonNode cell) {
    switch (column.type()) {
      case TEXT -> record.add(column.name(), Table.text(cell));
      case WHOLE -> record.add(column.name(), cell.asLong());
      case REAL -> record.add(column.name(), cell.asDouble());
      case FLAG -> record.add(column.name(), cell.asBoolean());
    }
  }
}
