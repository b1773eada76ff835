package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.Source;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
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
public record ParquetReader(Weights weights, List<String> columns, long[] groupBytes)
    implements GraphReader {

  public static ParquetReader open(Source source, @Nullable String flag) throws IOException {
    ParquetMetadata footer = footer(source);
    List<Type> fields = footer.getFileMetaData().getSchema().getFields();
    List<BlockMetaData> groups = footer.getBlocks();
    long[] sizes = groups.stream().mapToLong(BlockMetaData::getTotalByteSize).toArray();
    List<String> names = fields.stream().map(Type::getName).toList();
    EdgeColumns found =
        flag != null ? EdgeColumns.chosen(flag, names) : detect(names, fields, source.weights);
    if (found.weight() != ColumnNames.NONE
        && groups.stream().anyMatch(group -> group.getRowCount() > 0)) {
      String weight = names.get(found.weight());
      // One part of many may have only the rows that lack a weight.
      boolean empty = !source.isPart && groups.stream().allMatch(group -> isAllNull(group, weight));
      source.weightsAreEmpty(empty, Slice.quoted(weight));
      found = empty ? found.withWeight(ColumnNames.NONE) : found;
    }
    source.describe(found.addTo(Description.of("parquet"), names));
    int[] read =
        IntStream.of(found.source(), found.target(), found.weight())
            .filter(column -> column != ColumnNames.NONE)
            .toArray();
    if (flag == null
        && (read.length < names.size()
            || (read.length > 2 && !ColumnNames.isWeight(names.get(read[2]))))) {
      source.notes.accept(found.describe(names));
    }
    List<String> columns = Arrays.stream(read).mapToObj(names::get).toList();
    requireReadable(fields, columns);
    return new ParquetReader(source.weights, columns, sizes);
  }

  /** A file's columns. */
  static List<Type> fields(Source source) throws IOException {
    return footer(source).getFileMetaData().getSchema().getFields();
  }

  private static ParquetMetadata footer(Source source) throws IOException {
    if (!source.file.isSplittable()) {
      throw Malformed.file(
          "Parquet compresses itself, and cannot be read inside an archive or another compression; unpack it first");
    }
    try (ParquetFileReader file = openFile(source.file, source.hadoop)) {
      return file.getFooter();
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  static void requireReadable(List<Type> fields, List<String> columns) {
    for (String column : columns) {
      if (fields.stream()
          .noneMatch(field -> field.getName().equals(column) && ParquetColumn.isReadable(field))) {
        throw Malformed.file(
            "the column "
                + Slice.quoted(column)
                + " holds neither numbers nor text; see --columns");
      }
    }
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
    forEachRow(
        split.file,
        hadoop,
        columns,
        split.start,
        split.end,
        cursors ->
            out.edge(
                cursors.get(0).nextKey(out),
                cursors.get(1).nextKey(out),
                cursors.size() > 2 ? cursors.get(2).nextWeight(weights) : weights.unstated()));
  }

  /** Has a visitor take each row of a range of row groups from the cursors of some columns. */
  static void forEachRow(
      InputFile input,
      Configuration hadoop,
      List<String> columns,
      long firstGroup,
      long endGroup,
      Consumer<List<ParquetColumn>> visitor)
      throws IOException {
    long row = 0;
    try (ParquetFileReader file = openFile(input, hadoop)) {
      MessageType all = file.getFileMetaData().getSchema();
      MessageType schema =
          new MessageType(all.getName(), columns.stream().<Type>map(all::getType).toList());
      file.setRequestedSchema(schema);
      for (int group = 0; group < Math.min(endGroup, file.getRowGroups().size()); group++) {
        long end = row + file.getRowGroups().get(group).getRowCount();
        if (group < firstGroup || end == row) {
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
          visitor.accept(cursors);
        }
      }
    } catch (Malformed e) {
      throw Malformed.file("row " + (row + 1) + ": " + e.reason());
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  /** The columns that the names and types suggest. */
  private static EdgeColumns detect(List<String> names, List<Type> fields, Weights weights) {
    List<String> own = names.stream().filter(name -> !ColumnNames.isIndex(name)).toList();
    boolean few =
        own.size() >= 2
            && own.size() <= 3
            && own.stream()
                .limit(2)
                .noneMatch(name -> ColumnNames.isWeight(name) || ColumnNames.isRowLabel(name))
            && !ColumnNames.mayBeTime(own.get(0));
    EdgeColumns ends =
        EdgeColumns.namedEnds(names)
            .or(
                () ->
                    few && ColumnNames.coordinates(names).isEmpty()
                        ? Optional.of(
                            new EdgeColumns(
                                names.indexOf(own.get(0)),
                                names.indexOf(own.get(1)),
                                ColumnNames.NONE))
                        : Optional.empty())
            .orElseThrow(() -> Malformed.file(EdgeColumns.unknownEnds(names, "")));
    List<String> rest =
        IntStream.range(0, names.size())
            .filter(i -> i != ends.source() && i != ends.target() && !weights.ignored())
            .mapToObj(names::get)
            .toList();
    List<String> best = ColumnNames.weights(rest);
    if (best.isEmpty()) {
      best =
          rest.stream()
              .filter(
                  name ->
                      ParquetColumn.isNumeric(fields.get(names.indexOf(name)))
                          && !ColumnNames.isLabel(name))
              .toList();
    }
    if (best.size() > 1
        || best.stream().anyMatch(name -> ColumnNames.mayBeCode(name, DoubleStream.empty()))) {
      throw EdgeColumns.openWeight(best, name -> ends.withWeight(names.indexOf(name)).flag(names));
    }
    return best.isEmpty() ? ends : ends.withWeight(names.indexOf(best.get(0)));
  }

  private static boolean isAllNull(BlockMetaData group, String column) {
    return group.getColumns().stream()
        .filter(chunk -> chunk.getPath().toDotString().equals(column))
        .anyMatch(
            chunk ->
                chunk.getStatistics() != null
                    && chunk.getStatistics().getNumNulls() == group.getRowCount());
  }

  /** Opens a file with Parquet's library. */
  public static ParquetFileReader openFile(InputFile file, Configuration hadoop)
      throws IOException {
    return ParquetFileReader.open(
        new ParquetFile(file, hadoop),
        HadoopReadOptions.builder(hadoop).usePageChecksumVerification().build());
  }

  /** The library reports damage with unchecked exceptions of every kind. */
  private static Malformed damaged(RuntimeException e) {
    String detail = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    return Malformed.file("this is not Parquet, or it is damaged or cut short: " + detail);
  }
}
