package io.lightnet.internal.rows;

import static org.apache.spark.sql.functions.regexp_replace;

import io.lightnet.internal.input.format.ParquetReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.output.ParquetStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;

/** Chosen rows of a Parquet file. */
final class ParquetRows {
  /** Hadoop writes a path without a host with one slash or with three. */
  private static final String SLASHES = ":/+";

  private ParquetRows() {}

  /**
   * Copies the rows with the file's own schema and metadata. Spark SQL is not asked, as it changes
   * or refuses some types, such as pandas' times in nanoseconds.
   */
  static void copy(ChosenRows rows, Configuration hadoop, OutputStream out) throws IOException {
    long[] wanted = numbers(rows, hadoop);
    try (ParquetFileReader file = ParquetReader.openFile(rows.split().file, hadoop)) {
      FileMetaData about = file.getFileMetaData();
      MessageType schema = about.getSchema();
      Map<String, String> metadata = new HashMap<>(about.getKeyValueMetaData());
      metadata.remove(ParquetWriter.OBJECT_MODEL_NAME_PROP);
      try (ParquetWriter<Group> writer =
          ExampleParquetWriter.builder(new ParquetStream(out))
              .withConf(new Configuration(false))
              .withType(schema)
              .withExtraMetaData(metadata)
              .withCompressionCodec(CompressionCodecName.SNAPPY)
              .build()) {
        long first = 0;
        for (int group = 0, next = 0; next < wanted.length; group++) {
          long end = first + file.getRowGroups().get(group).getRowCount();
          if (wanted[next] < end) {
            RecordReader<Group> records =
                new ColumnIOFactory(about.getCreatedBy())
                    .getColumnIO(schema)
                    .getRecordReader(file.readRowGroup(group), new GroupRecordConverter(schema));
            for (long row = first; row < end && next < wanted.length; row++) {
              Group record = records.read();
              if (row == wanted[next]) {
                writer.write(record);
                next++;
              }
            }
          }
          first = end;
        }
      }
    }
  }

  /** The rows as Spark SQL reads them. */
  static Dataset<Row> frame(
      SparkSession session,
      List<Split> splits,
      JavaRDD<ChosenRows> selections,
      SerializableConfiguration hadoop) {
    JavaRDD<Row> places =
        selections.flatMap(
            rows -> {
              String file = rows.split().file.path().toUri().toString().replaceFirst(SLASHES, ":");
              return Arrays.stream(numbers(rows, hadoop.value()))
                  .mapToObj(row -> RowFactory.create(file, row))
                  .iterator();
            });
    Dataset<Row> wanted =
        session.createDataFrame(places, StructType.fromDDL("file string, row long"));
    String[] paths =
        splits.stream()
            .map(split -> split.file.path().toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0"))
            .distinct()
            .toArray(String[]::new);
    Dataset<Row> all = session.read().option("mergeSchema", true).parquet(paths);
    Column about = all.metadataColumn("_metadata");
    Column file = regexp_replace(about.getField("file_path"), "^([^:]+)" + SLASHES, "$1:");
    // Spark 4.0 fails on a join whose condition names the metadata itself.
    int width = all.columns().length;
    Column same =
        KeptEdges.at(width)
            .equalTo(wanted.col("file"))
            .and(KeptEdges.at(width + 1).equalTo(wanted.col("row")));
    return KeptEdges.byPosition(all.select(all.col("*"), file, about.getField("row_index")))
        .join(wanted, same, "left_semi")
        .drop(KeptEdges.at(width), KeptEdges.at(width + 1))
        .toDF(all.columns());
  }

  private static long[] numbers(ChosenRows rows, Configuration hadoop) throws IOException {
    return ((ParquetReader) rows.split().reader).rowsOf(rows.split(), hadoop, rows.edges());
  }
}
