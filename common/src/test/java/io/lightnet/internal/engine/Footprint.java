package io.lightnet.internal.engine;

import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;

/**
 * Counts what a construction sends between partitions. Arguments: a family of graphs, the number of
 * vertices, the partitions, and the construction with its options. The counts are exact.
 */
public final class Footprint {
  private Footprint() {}

  /** Prints one line. */
  public static void main(String[] args) {
    Family family = Family.named(args[0]);
    GraphPart graph = family.graph(Integer.parseInt(args[1]), family.defaultDegree(), 1);
    IdRanges ranges = new IdRanges(graph.vertexCount(), Integer.parseInt(args[2]));
    Algorithm algorithm =
        Harness.row(String.join(" ", List.of(args).subList(3, args.length))).create(graph);
    MemoryExchange exchange = new MemoryExchange(ranges.parts());
    Counts counts = new Counts(new LongAdder(), new LongAdder(), new LongAdder());
    List<CompletableFuture<RunSummary>> running =
        IntStream.range(0, ranges.parts())
            .mapToObj(
                p ->
                    CompletableFuture.supplyAsync(
                        () ->
                            InProcess.runPart(
                                    graph.slice(ranges, p),
                                    new Counted(exchange.member(p), counts),
                                    algorithm,
                                    1,
                                    Progress.SILENT)
                                .summary(),
                        work -> new Thread(work).start()))
            .toList();
    var count = running.stream().map(CompletableFuture::join).toList().get(0).count();
    System.out.printf(
        Locale.ROOT,
        "%,d edges, %,d active rounds, %,d swaps, %,d messages, of which %,d cross in %,d bytes%n",
        graph.arcCount() / 2,
        count.activeRounds(),
        counts.swaps.sum() / ranges.parts(),
        count.messages(),
        counts.messages.sum(),
        counts.words.sum() * Long.BYTES);
  }

  private record Counts(LongAdder swaps, LongAdder messages, LongAdder words) {}

  /** Counts the messages in every batch but the first, which lays out the graph. */
  private static final class Counted implements Exchange {
    private final Exchange line;
    private final Counts counts;
    private boolean laidOut;

    Counted(Exchange line, Counts counts) {
      this.line = line;
      this.counts = counts;
    }

    @Override
    public int self() {
      return line.self();
    }

    @Override
    public int partitions() {
      return line.partitions();
    }

    @Override
    public WordBuffer[] swap(WordBuffer[] batches) {
      counts.swaps.increment();
      for (int p = 0; laidOut && p < batches.length; p++) {
        int end = p == self() ? 0 : batches[p].size - MessageRouter.TRAILER_WORDS;
        for (int at = 0; at < end; at += 1 + MessageStore.wordCount(batches[p].array[at])) {
          counts.messages.increment();
        }
        counts.words.add(Math.max(0, end));
      }
      laidOut = true;
      return line.swap(batches);
    }
  }
}
