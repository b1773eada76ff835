package io.lightnet.internal.engine.resume;

import io.lightnet.internal.code.Serialized;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.PartResult;
import io.lightnet.internal.engine.transport.MemoryExchange;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs an algorithm with checkpoints that stay in memory, where a test can take some away. */
public final class MemoryCheckpoints {
  /** An interval that no test outlasts. */
  public static final Duration NEVER = Duration.ofDays(1);

  private final List<Store> stores;
  private final AtomicLong reports = new AtomicLong();
  private volatile long resumedAt;

  public MemoryCheckpoints(int partitions) {
    stores = Stream.generate(Store::new).limit(partitions).toList();
  }

  /** Runs or resumes, with a thread for each partition. */
  public InProcess.Finished run(
      GraphPart graph, Algorithm algorithm, long seed, Duration interval) {
    IdRanges ranges = new IdRanges(graph.vertexCount(), stores.size());
    MemoryExchange exchange = new MemoryExchange(stores.size());
    reports.set(0);
    Progress counted = status -> reports.incrementAndGet();
    List<CompletableFuture<PartResult>> running =
        IntStream.range(0, stores.size())
            .mapToObj(
                p ->
                    CompletableFuture.supplyAsync(
                        () ->
                            ResumableRun.runPart(
                                graph.slice(ranges, p),
                                exchange.member(p),
                                algorithm,
                                seed,
                                p == 0 ? counted : Progress.SILENT,
                                stores.get(p),
                                interval),
                        work -> new Thread(work).start()))
            .toList();
    try {
      return InProcess.join(graph, running.stream().map(CompletableFuture::join).toList());
    } catch (CompletionException failed) {
      exchange.abort();
      throw (RuntimeException) failed.getCause();
    }
  }

  public long newest() {
    return stores.get(0).newestUpTo(Long.MAX_VALUE);
  }

  public long resumedAt() {
    return resumedAt;
  }

  long reportsHeard() {
    return reports.get();
  }

  public void forgetAfter(long position) {
    stores.forEach(store -> store.shares.tailMap(position, false).clear());
  }

  void lose(int partition, long position) {
    stores.get(partition).shares.remove(position);
  }

  private final class Store implements CheckpointStore {
    private final TreeMap<Long, byte[]> shares = new TreeMap<>();

    @Override
    public long newestUpTo(long limit) {
      return Objects.requireNonNullElse(shares.floorKey(limit), START);
    }

    @Override
    public void read(long position, Reader reader) {
      try {
        reader.readFrom(Serialized.reader(new ByteArrayInputStream(shares.get(position))));
      } catch (IOException | ClassNotFoundException failure) {
        throw new IllegalStateException(failure);
      }
    }

    @Override
    public boolean write(long position, Writer writer) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        writer.writeTo(out);
      } catch (IOException failure) {
        throw new IllegalStateException(failure);
      }
      shares.put(position, bytes.toByteArray());
      return true;
    }

    @Override
    public void established(long position, long rounds, boolean resumed) {
      if (resumed) {
        resumedAt = position;
      }
    }
  }
}
