package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * Parquet, through the library that Spark ships, and without the cost of starting Spark SQL. A
 * split is a range of row groups.
 *
 * @param columns the names of source, target and, if there is one, weight
 * @param groupBytes the size of each row group
 */
record ParquetReader(Weights weights, List<String> columns, long[] groupBytes)
    implements GraphReader {

  static ParquetReader open(Source source, @Nullable String flag) throws IOException {
    if (!source.file.isSplittable()) {
      throw Malformed.file(
          "Parquet compresses itself, and cannot be read inside gzip, bzip2 or zstd");
    }
    List<Type> fields;
    long[] sizes;
    try (ParquetFileReader file = openFile(source.file, source.hadoop)) {
      fields = file.getFileMetaData().getSchema().getFields();
      sizes = file.getRowGroups().stream().mapToLong(BlockMetaData::getTotalByteSize).toArray();
    } catch (RuntimeException e) {
      throw damaged(e);
    }
    List<String> names = fields.stream().map(Type::getName).toList();
    EdgeColumns found =
        flag != null
            ? EdgeColumns.chosen(flag, names)
            : EdgeColumns.detect(
                names, i -> ParquetColumn.isNumeric(fields.get(i)), source.weights);
    int[] read =
        IntStream.of(found.source(), found.target(), found.weight())
            .filter(column -> column != ColumnNames.NONE)
            .toArray();
    if (flag == null && read.length < names.size()) {
      source.notes.accept(found.describe(names));
    }
    List<String> columns = new ArrayList<>();
    for (int column : read) {
      if (!ParquetColumn.isReadable(fields.get(column))) {
        throw Malformed.file(
            "the column "
                + Slice.quoted(names.get(column))
                + " holds neither numbers nor text; see --columns");
      }
      columns.add(names.get(column));
    }
    return new ParquetReader(source.weights, columns, sizes);
  }

  @Override
  public List<Split> splits(InputFile file, long bytes) {
    List<Split> splits = new ArrayList<>();
    int first = 0;
    long size = 0;
    for (int group = 0; group + 1 < groupBytes.length; group++) {
      size += groupBytes[group];
      if (size >= bytes) {
        splits.add(new Split(file, this, first, group + 1));
        first = group + 1;
        size = 0;
      }
    }
    splits.add(new Split(file, this, first, groupBytes.length));
    return splits;
  }

  @Override
  public void read(Split split, Configuration hadoop, EdgeBuffer out) throws IOException {
    long row = 0;
    try (ParquetFileReader file = openFile(split.file, hadoop)) {
      MessageType all = file.getFileMetaData().getSchema();
      MessageType schema =
          new MessageType(all.getName(), columns.stream().<Type>map(all::getType).toList());
      file.setRequestedSchema(schema);
      for (int group = 0; group < split.end; group++) {
        long end = row + file.getRowGroups().get(group).getRowCount();
        if (group < split.start || end == row) {
          row = end;
          continue;
        }
        ColumnReadStore store =
            new ColumnReadStoreImpl(
                file.readRowGroup(group),
                new DummyRecordConverter(schema).getRootConverter(),
                schema,
                file.getFileMetaData().getCreatedBy());
        List<ParquetColumn> cursors =
            schema.getColumns().stream()
                .map(store::getColumnReader)
                .map(ParquetColumn::new)
                .toList();
        for (; row < end; row++) {
          out.edge(
              cursors.get(0).nextKey(out),
              cursors.get(1).nextKey(out),
              cursors.size() > 2 ? cursors.get(2).nextWeight(weights) : weights.unstated());
        }
      }
    } catch (Malformed e) {
      throw Malformed.file("row " + (row + 1) + ": " + e.reason());
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  private static ParquetFileReader openFile(InputFile file, Configuration hadoop)
      throws IOException {
    return ParquetFileReader.open(
        HadoopInputFile.fromPath(file.path(), hadoop),
        HadoopReadOptions.builder(hadoop).usePageChecksumVerification().build());
  }

  /** The library reports damage with unchecked exceptions of every kind. */
  private static Malformed damaged(RuntimeException e) {
    String detail = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    return Malformed.file("this is not Parquet, or it is damaged or cut short: " + detail);
  }
}
