package io.lightnet.benchmarks;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.LongVar;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.counting.CountingNetwork;
import io.lightnet.internal.engine.partition.PartitionEngine;
import io.lightnet.internal.engine.transport.MemoryExchange;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.protocol.BfsTree;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Collection;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times one round on one thread, in the engine and in a plain loop over arrays. Every vertex sends
 * a different word over each edge, and adds up what it hears.
 */
@State(Scope.Thread)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
    value = 1,
    jvmArgs = {
      "-Xmx4g",
      "-XX:+UseParallelGC",
      "-XX:+IgnoreUnrecognizedVMOptions",
      "-XX:+UseTransparentHugePages"
    })
public class MessageRate {
  private static final String[] SUBJECTS = {"engine", "arrays", "arrays, names as generated"};
  private static final MessageType WORD = new MessageType(0);
  private static final MessageType.LongField VALUE = WORD.longField();

  @Param("engine")
  String subject = "";

  @Param("1000000")
  int vertices;

  private Runnable round = () -> {};

  /** Prints the median rate of each subject. */
  static void report(int vertices, int repetitions) throws RunnerException {
    double[][] rates = new double[SUBJECTS.length][repetitions];
    int messages = graph(vertices).arcCount();
    for (int i = 0; i < repetitions; i++) {
      Collection<RunResult> results =
          new Runner(
                  new OptionsBuilder()
                      .param("subject", SUBJECTS)
                      .param("vertices", Integer.toString(vertices))
                      .verbosity(VerboseMode.SILENT)
                      .shouldFailOnError(true)
                      .build())
              .run();
      for (RunResult result : results) {
        int index = Arrays.asList(SUBJECTS).indexOf(result.getParams().getParam("subject"));
        rates[index][i] = result.getPrimaryResult().getScore() * messages / 1e6;
      }
    }
    for (int index = 0; index < SUBJECTS.length; index++) {
      Bench.say("%-28s %6.1f million messages/s", SUBJECTS[index], Runs.median(rates[index]));
    }
  }

  /** Prepares the subject, and checks that the engine and the arrays do the same work. */
  @Setup
  public void prepare() {
    GraphPart graph = subject.equals(SUBJECTS[2]) ? graph(vertices) : shuffled(graph(vertices));
    ArrayRound arrays = new ArrayRound(graph);
    round = arrays;
    if (subject.equals(SUBJECTS[0])) {
      PartitionEngine engine = new PartitionEngine(graph, new MemoryExchange(1).member(0));
      Network network = new CountingNetwork(engine, vertices, 1, Progress.SILENT);
      BfsTree.grow(network);
      LongVar sum = network.newLong(0);
      network.forEach(vertex -> vertex.set(sum, vertex.id()));
      round = () -> exchange(network, sum);
      round.run();
      arrays.run();
      if (network.sum(vertex -> vertex.get(sum) * vertex.id()) != arrays.checksum()) {
        throw new IllegalStateException("the engine and the arrays disagree");
      }
    }
  }

  /** Runs one round. */
  @Benchmark
  public void round() {
    round.run();
  }

  private static void exchange(Network network, LongVar sum) {
    network.exchange(
        "round",
        null,
        vertex -> {
          long own = vertex.get(sum);
          for (int port = 0; port < vertex.degree(); port++) {
            vertex.send(port, WORD).set(VALUE, own + port);
          }
        },
        (vertex, inbox) -> {
          long total = vertex.get(sum);
          while (inbox.next()) {
            total += inbox.get(VALUE);
          }
          vertex.set(sum, total);
        });
  }

  private static GraphPart graph(int vertices) {
    return Family.GEOMETRIC.graph(vertices, 16, 1);
  }

  private static GraphPart shuffled(GraphPart graph) {
    int[] names = IntArrays.shuffle(IntStream.range(0, graph.size()).toArray(), new Random(1));
    EdgeList edges = new EdgeList();
    graph.forEachEdge((u, v, weight) -> edges.accept(names[u], names[v], weight));
    return edges.toGraph(graph.size());
  }

  /** The same sends with one slot for each arc, and without counting or checking anything. */
  private static final class ArrayRound implements Runnable {
    private final int[] offsets;
    private final int[] reverse;
    private final long[] slots;
    private final long[] sums;

    ArrayRound(GraphPart graph) {
      offsets = graph.offsets();
      reverse = new int[graph.arcCount()];
      slots = new long[graph.arcCount()];
      sums = IntStream.range(0, graph.size()).asLongStream().toArray();
      for (int u = 0; u < sums.length; u++) {
        for (int arc = offsets[u]; arc < offsets[u + 1]; arc++) {
          reverse[arc] = offsets[graph.neighbours()[arc]];
          while (graph.neighbours()[reverse[arc]] != u) {
            reverse[arc]++;
          }
        }
      }
    }

    @Override
    public void run() {
      for (int u = 0; u < sums.length; u++) {
        for (int arc = offsets[u]; arc < offsets[u + 1]; arc++) {
          slots[reverse[arc]] = sums[u] + arc - offsets[u];
        }
      }
      for (int u = 0; u < sums.length; u++) {
        long total = sums[u];
        for (int arc = offsets[u]; arc < offsets[u + 1]; arc++) {
          total += slots[arc];
        }
        sums[u] = total;
      }
    }

    long checksum() {
      return IntStream.range(0, sums.length).mapToLong(id -> sums[id] * id).sum();
    }
  }
}
