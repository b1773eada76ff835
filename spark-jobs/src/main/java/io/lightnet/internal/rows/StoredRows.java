package io.lightnet.internal.rows;

import io.lightnet.BadInputException;
import io.lightnet.internal.graph.Hashing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.catalyst.expressions.XXH64;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.unsafe.Platform;

/**
 * A caller's DataFrame, evaluated once and kept on the executors' disks. A row's partition and its
 * number there are then its identity, whatever the query would return a second time.
 */
public final class StoredRows implements AutoCloseable {

  /**
   * Large enough that Spark's cost for each block does not show, and no humongous object for the
   * garbage collector.
   */
  private static final int BLOCK_BYTES = 128 << 10;

  private final SparkSession session;
  private final StructType schema;
  private final JavaRDD<byte[]> blocks;

  /** For each partition a hash of its rows in their order, and one in any order. */
  private final List<long[]> hashes;

  /** Evaluates a DataFrame. */
  public StoredRows(Dataset<Row> frame) {
    session = frame.sparkSession();
    // The lambda is serialized, so it must capture this copy and not this object.
    StructType types = ByPosition.of(frame).schema();
    schema = types;
    blocks =
        frame
            .queryExecution()
            .toRdd()
            .toJavaRDD()
            .mapPartitions(rows -> pack(rows, types))
            .setName("lightnet input")
            .persist(StorageLevel.DISK_ONLY());
    try {
      hashes = rows().mapPartitions(rows -> List.of(hash(rows)).iterator()).collect();
    } catch (Exception failure) { // Scala throws checked exceptions without declaring them.
      close();
      throw failure;
    }
  }

  /** The rows, with columns that {@link ByPosition#at} finds. */
  public Dataset<Row> frame() {
    return new RowRelation(session, schema, rows()).frame();
  }

  /** A hash of the rows that does not depend on their order. */
  public long digest() {
    return hashes.stream().mapToLong(hash -> hash[1]).sum();
  }

  /**
   * Some of the rows, which outlive this object.
   *
   * @param chosen for each partition, the numbers of its rows
   * @param columns the first columns, under the names that they are to have
   */
  public CachedRows pick(JavaRDD<BitSet> chosen, StructType columns) {
    List<long[]> first = new ArrayList<>(hashes);

    JavaRDD<InternalRow> picked =
        rows()
            .zipPartitions(
                chosen,
                (rows, numbers) ->
                    pick(rows, numbers.next(), first.get(TaskContext.getPartitionId())[0]));
    Column[] wanted =
        IntStream.range(0, columns.size()).mapToObj(ByPosition::at).toArray(Column[]::new);
    return new CachedRows(
        session,
        columns,
        new RowRelation(session, schema, picked)
            .frame()
            .select(wanted)
            .queryExecution()
            .toRdd()
            .toJavaRDD());
  }

  @Override
  public void close() {
    blocks.unpersist(false);
  }

  private JavaRDD<InternalRow> rows() {
    int width = schema.size();
    return blocks.flatMap(block -> unpack(block, width));
  }

  /** A block has for each row its size in a word, and then its bytes. */
  private static Iterator<byte[]> pack(Iterator<InternalRow> rows, StructType schema) {
    UnsafeProjection toBytes = UnsafeProjection.create(schema);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return rows.hasNext();
      }

      @Override
      public byte[] next() {
        byte[] block = new byte[0];
        int end = 0;
        do {
          UnsafeRow row = toBytes.apply(rows.next());
          int at = end;
          end += Long.BYTES + row.getSizeInBytes();
          if (end > block.length) {
            block = Arrays.copyOf(block, Math.max(end, 2 * block.length));
          }
          Platform.putInt(block, Platform.BYTE_ARRAY_OFFSET + at, row.getSizeInBytes());
          row.writeToMemory(block, Platform.BYTE_ARRAY_OFFSET + at + Long.BYTES);
        } while (end < BLOCK_BYTES && rows.hasNext());
        return Arrays.copyOf(block, end);
      }
    };
  }

  /** Gives all rows of a block in one object. */
  private static Iterator<InternalRow> unpack(byte[] block, int width) {
    return new Iterator<>() {
      private final UnsafeRow row = new UnsafeRow(width);
      private int at;

      @Override
      public boolean hasNext() {
        return at < block.length;
      }

      @Override
      public InternalRow next() {
        int size = Platform.getInt(block, Platform.BYTE_ARRAY_OFFSET + at);
        row.pointTo(block, Platform.BYTE_ARRAY_OFFSET + at + Long.BYTES, size);
        at += Long.BYTES + size;
        return row;
      }
    };
  }

  private static long[] hash(Iterator<InternalRow> rows) {
    long[] hashes = new long[2];
    rows.forEachRemaining(
        row -> {
          long own = hash(row);
          hashes[0] = Hashing.mix(hashes[0], own);
          hashes[1] += own;
        });
    return hashes;
  }

  private static long hash(InternalRow stored) {
    UnsafeRow row = (UnsafeRow) stored;
    return XXH64.hashUnsafeBytes(row.getBaseObject(), row.getBaseOffset(), row.getSizeInBytes(), 0);
  }

  /** Spark evaluates a partition again if its executor was lost, and may then get other rows. */
  private static Iterator<InternalRow> pick(
      Iterator<InternalRow> rows, BitSet numbers, long expected) {
    List<InternalRow> picked = new ArrayList<>();
    long hash = 0;
    for (int number = 0; rows.hasNext(); number++) {
      InternalRow row = rows.next();
      hash = Hashing.mix(hash, hash(row));
      if (numbers.get(number)) {
        picked.add(row.copy());
      }
    }
    if (hash != expected) {
      throw new BadInputException(
          "Spark has lost the stored input, and its query now gives other rows or another order; write it to a table first");
    }
    return picked.iterator();
  }
}
