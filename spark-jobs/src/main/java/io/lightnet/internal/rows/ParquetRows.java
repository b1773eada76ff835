package io.lightnet.internal.rows;

import static org.apache.spark.sql.functions.regexp_replace;

import io.lightnet.internal.input.format.ParquetReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.output.ParquetStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.filter.UnboundRecordFilter;
import org.apache.parquet.filter2.compat.FilterCompat;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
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
        int first = 0;
        for (int group = (int) rows.split().start; group < rows.split().end; group++) {
          int end = Math.toIntExact(first + file.getRowGroups().get(group).getRowCount());
          BitSet wanted = rows.numbers().get(first, end);
          if (!wanted.isEmpty()) {
            RecordReader<Group> records =
                new ColumnIOFactory(about.getCreatedBy())
                    .getColumnIO(schema)
                    .getRecordReader(
                        file.readRowGroup(group), new GroupRecordConverter(schema), only(wanted));
            for (int left = wanted.cardinality(); left > 0; left--) {
              writer.write(records.read());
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
        ByPosition.at(width)
            .equalTo(wanted.col("file"))
            .and(ByPosition.at(width + 1).equalTo(wanted.col("row")));
    return ByPosition.of(all.select(all.col("*"), file, about.getField("row_index")))
        .join(wanted, same, "left_semi")
        .drop(ByPosition.at(width), ByPosition.at(width + 1))
        .toDF(all.columns());
  }

  /** Lets a reader skip the other records of a row group, without making objects of them. */
  private static FilterCompat.Filter only(BitSet wanted) {
    int[] row = {0};
    UnboundRecordFilter filter = columns -> () -> wanted.get(row[0]++);
    return FilterCompat.get(filter);
  }

  /** The chosen rows' numbers within their file. */
  private static long[] numbers(ChosenRows rows, Configuration hadoop) throws IOException {
    try (ParquetFileReader file = ParquetReader.openFile(rows.split().file, hadoop)) {
      long before =
          file.getRowGroups().stream()
              .limit(rows.split().start)
              .mapToLong(BlockMetaData::getRowCount)
              .sum();
      return rows.numbers().stream().mapToLong(number -> before + number).toArray();
    }
  }
}
