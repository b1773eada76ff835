package io.lightnet.internal.engine.check;

import io.lightnet.congest.Local;
import io.lightnet.congest.ModelViolation;
import io.lightnet.congest.State;
import io.lightnet.congest.State.Flag;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.Engine;
import io.lightnet.internal.engine.Engine.Traffic;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.counting.CountingNetwork;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.partition.PartitionEngine;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.engine.result.PartResult;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.engine.transport.MemoryExchange;
import io.lightnet.internal.graph.GraphPart;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs an algorithm twice on a whole graph in this JVM, to find state that its vertices share.
 *
 * <p>The first run compares, round each superstep, all that the vertices' code holds outside their
 * variables: its fields, what its lambdas capture, and the {@link StaticFields} within its reach.
 * The second is an {@link IsolatedRun}, which shows an object that two vertices hold in their
 * variables.
 */
public final class ModelCheck implements Engine {
  private final PartitionEngine engine;
  private final StaticFields statics = new StaticFields();
  private Progress.Status status = new Progress.Status("main", 0, 0, 0, 0);
  private Map<String, ByteBuffer> before = Map.of();

  private ModelCheck(PartitionEngine engine) {
    this.engine = engine;
  }

  /** Throws a {@link ModelViolation} that says what is shared, if anything is found. */
  public static void run(GraphPart graph, Algorithm algorithm, long seed) {
    ModelCheck check = new ModelCheck(new PartitionEngine(graph, new MemoryExchange(1).member(0)));
    CountingNetwork network =
        new CountingNetwork(check, graph.vertexCount(), seed, status -> check.status = status);
    Outcome outcome = network.run(algorithm);
    PartResult part =
        check.watch(
            "a column of the output",
            outcome.labeller(),
            () -> check.engine.finish(network, outcome));
    ResultPart shared = part.mask().applyTo(graph);
    InProcess.Finished isolated = IsolatedRun.run(graph, algorithm, seed);
    GraphPart edges = isolated.result().subgraph();
    if (!part.summary().equals(isolated.summary())
        || !Arrays.equals(shared.subgraph().offsets(), edges.offsets())
        || !Arrays.equals(shared.subgraph().neighbours(), edges.neighbours())
        || !Arrays.equals(shared.rows().cells(), isolated.result().rows().cells())) {
      throw new ModelViolation(
          "the run ends otherwise when each vertex has its own copy of everything: two vertices or variables hold one object, an aggregate changes state, or random numbers come from elsewhere than Vertex.random");
    }
  }

  @Override
  public void allocate(State variable) {
    engine.allocate(variable);
  }

  @Override
  public void release(State variable) {
    engine.release(variable);
  }

  @Override
  public void forEach(@Nullable Flag among, Local.Step step, long salt) {
    before = snapshot(step);
    engine.forEach(among, step, salt);
    compare("a local step", step);
  }

  @Override
  public long sum(@Nullable Flag among, Local.LongValue value, long salt) {
    return watch("an aggregate", value, () -> engine.sum(among, value, salt));
  }

  @Override
  public double max(@Nullable Flag among, Local.DoubleValue value, long salt) {
    return watch("an aggregate", value, () -> engine.max(among, value, salt));
  }

  @Override
  public Traffic start(Run run) {
    return watch("protocol " + run.protocol().name(), run.protocol(), () -> engine.start(run));
  }

  @Override
  public Traffic step(Run run, long round) {
    Traffic traffic = engine.step(run, round);
    compare("protocol " + run.protocol().name(), run.protocol());
    return traffic;
  }

  private <T> T watch(String what, Object code, Supplier<T> call) {
    before = snapshot(code);
    T answer = call.get();
    compare(what, code);
    return answer;
  }

  private void compare(String what, Object code) {
    snapshot(code)
        .forEach(
            (place, content) -> {
              if (!content.equals(before.getOrDefault(place, content))) {
                throw new ModelViolation(
                    "in phase %s, after round %d, %s changed %s, which all vertices share; a vertex keeps its state in the network's variables"
                        .formatted(status.phase(), status.rounds(), what, place));
              }
            });
  }

  /** The content of each place that a vertex's code could write to, by its description. */
  private Map<String, ByteBuffer> snapshot(Object code) {
    Map<String, ByteBuffer> contents = new LinkedHashMap<>();
    contents.put(
        "a field of its own or a value that it captured", Snapshot.of(code, statics::addFrom));
    for (Field field : statics.fields()) {
      contents.put(
          "the static field " + field.getDeclaringClass().getName() + "." + field.getName(),
          Snapshot.of(Snapshot.read(field, null), statics::addFrom));
    }
    return contents;
  }
}
