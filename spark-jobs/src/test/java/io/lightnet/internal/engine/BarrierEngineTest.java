package io.lightnet.internal.engine;

import static io.lightnet.internal.engine.EngineRuns.SEED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.BadInputException;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.ModelViolation;
import io.lightnet.congest.Network;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.GraphPart;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(180)
class BarrierEngineTest {
  private static final MessageType PING = new MessageType(0);
  private static final GraphPart GRAPH = Churn.graph(60, 200, 1);
  private static final Algorithm CHURN = new Churn(3, 8);

  /** The tasks share the test's JVM, so this counts what they do over all attempts. */
  private static final AtomicInteger CALLS = new AtomicInteger();

  private static JavaSparkContext spark;

  private final List<String> notices = new ArrayList<>();
  private EngineSettings settings = EngineSettings.DEFAULT;

  @BeforeAll
  static void start(@TempDir Path events) {
    spark =
        new JavaSparkContext(
            EngineRuns.conf("local[3]")
                .set("spark.eventLog.enabled", "true")
                .set("spark.eventLog.dir", events.toString()));
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  @BeforeEach
  void reset() {
    CALLS.set(0);
  }

  @ParameterizedTest
  @CsvSource({"0,0,2", "1,0,3", "60,200,1", "60,200,2", "60,200,3", "60,200,7"})
  void givesTheResultOfOneThread(int vertices, int edges, int partitions) {
    GraphPart graph = Churn.graph(vertices, edges, 1);
    assertThat(run(graph, partitions, CHURN, Progress.SILENT))
        .usingRecursiveComparison()
        .isEqualTo(InProcess.run(graph, CHURN, SEED));
    assertThat(notices).hasSize(partitions > 3 ? 1 : 0);
  }

  @Test
  void fitsThePartitionsToTheSlotsAndTheGraph() {
    assertThat(Engines.partitionsFor(spark, settings, 1000, notices::add)).isEqualTo(1);
    assertThat(Engines.partitionsFor(spark, settings, 1L << 40, notices::add)).isEqualTo(3);
    assertThat(Engines.partitionsFor(spark, settings.withPartitions(3), 5, notices::add))
        .isEqualTo(3);
    assertThat(notices).isEmpty();
    assertThat(Engines.partitionsFor(spark, settings.withPartitions(9), 5, notices::add))
        .isEqualTo(3);
    assertThat(notices).singleElement().asString().contains("3 partitions, not 9");
  }

  @Test
  void aBreachReachesTheCallerAndIsNotTriedAgain() {
    Algorithm twice =
        network -> {
          network.exchange(
              "twice",
              null,
              vertex -> {
                if (vertex.id() == 59) {
                  CALLS.incrementAndGet();
                  vertex.send(0, PING);
                  vertex.send(0, PING);
                }
              },
              (vertex, inbox) -> {});
          return Outcome.of(null);
        };
    assertThatThrownBy(() -> run(GRAPH, 3, twice, Progress.SILENT))
        .isInstanceOf(ModelViolation.class)
        .hasMessageContaining("protocol twice, vertex 59, round 1");
    assertAllStops();
    assertThat(CALLS).hasValue(1);
  }

  @Test
  void badInputReachesTheCaller() {
    Algorithm refuses =
        network -> {
          throw new BadInputException("unfit");
        };
    assertThatThrownBy(() -> run(GRAPH, 2, refuses, Progress.SILENT))
        .isInstanceOf(BadInputException.class)
        .hasMessage("unfit");
  }

  @Test
  void progressComesWhileTheStageRunsAndMayStopIt() {
    Progress impatient =
        status -> {
          if (status.phase().equals("endless") && status.rounds() > 100) {
            throw new UnsupportedOperationException("enough");
          }
        };
    assertThatThrownBy(() -> run(GRAPH, 2, BarrierEngineTest::endless, impatient))
        .hasMessage("enough");
    assertAllStops();
  }

  @Test
  void cancellingTheJobGroupFreesEveryThread() {
    spark.setJobGroup("mine", "a user's own group");
    try {
      Progress cancel = status -> spark.cancelJobGroup("mine");
      assertThatThrownBy(() -> run(GRAPH, 3, BarrierEngineTest::endless, cancel))
          .hasMessageContaining("cancelled");
      assertThat(spark.getLocalProperty("spark.job.description")).isEqualTo("a user's own group");
    } finally {
      spark.clearJobGroup();
    }
    assertAllStops();
  }

  @Test
  void aPassingFailureStartsTheConstructionAgain() {
    assertThat(run(GRAPH, 2, failsAfterChurn(1), Progress.SILENT))
        .usingRecursiveComparison()
        .isEqualTo(InProcess.run(GRAPH, failsAfterChurn(0), SEED));
    assertThat(notices).singleElement().asString().contains("starts again");
  }

  @Test
  void retriesAreBounded() {
    assertThatThrownBy(() -> run(GRAPH, 1, failsAfterChurn(99), Progress.SILENT))
        .hasMessageContaining("the disk is away");
    assertThat(CALLS).hasValue(4);
  }

  @Test
  void aRunThatKeepsSavingCheckpointsOutlivesSparksFourAttempts(@TempDir Path folder) {
    Algorithm failsAtSixPlaces =
        network -> {
          for (int lap = 0; lap < 6; lap++) {
            int place = lap;
            network.phase("lap " + lap);
            network.forEach(vertex -> failIf(CALLS.compareAndSet(place, place + 1)));
          }
          return Outcome.of(null);
        };
    checkpointEveryRound(folder);
    run(GRAPH, 1, failsAtSixPlaces, Progress.SILENT);
    assertThat(notices).filteredOn(line -> line.startsWith("resuming")).hasSize(6);
  }

  @Test
  void theSameRunResumesAndAnotherIsRefused(@TempDir Path folder) {
    checkpointEveryRound(folder);
    InProcess.Finished expected = run(GRAPH, 2, CHURN, Progress.SILENT);
    assertThat(Engines.partitionsFor(spark, settings, 5, notices::add)).isEqualTo(2);
    assertThat(run(GRAPH, 2, CHURN, Progress.SILENT))
        .usingRecursiveComparison()
        .isEqualTo(expected);
    assertThat(notices).singleElement().asString().matches("resuming .* round [1-9]\\d+");

    SparkEngine other = Engines.create(spark, settings, List.of("another key"), null, notices::add);
    assertThatThrownBy(
            () -> EngineRuns.run(other, EngineRuns.spread(spark, GRAPH, 2), CHURN, Progress.SILENT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("another input");

    Engines.finished(spark, settings);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void phasesAppearByNameAmongSparksJobs() {
    List<String> descriptions = new CopyOnWriteArrayList<>();
    SparkListener listener =
        new SparkListener() {
          @Override
          public void onJobStart(SparkListenerJobStart job) {
            descriptions.add(job.properties().getProperty("spark.job.description", ""));
          }
        };
    spark.sc().addSparkListener(listener);
    run(GRAPH, 2, CHURN, Progress.SILENT);
    await(() -> descriptions.stream().anyMatch(text -> text.startsWith("lightnet phase odd")));
    spark.sc().removeSparkListener(listener);
    assertThat(descriptions)
        .contains("lightnet construction")
        .anyMatch(text -> text.matches("lightnet phase even, from round \\d+"));
  }

  private void checkpointEveryRound(Path folder) {
    settings = settings.withCheckpointDir(folder.toString()).withCheckpointInterval(Duration.ZERO);
  }

  private InProcess.Finished run(
      GraphPart graph, int partitions, Algorithm algorithm, Progress progress) {
    SparkEngine engine = Engines.create(spark, settings, List.of("key"), null, notices::add);
    return EngineRuns.run(engine, EngineRuns.spread(spark, graph, partitions), algorithm, progress);
  }

  private static Algorithm failsAfterChurn(int times) {
    return network -> {
      Outcome outcome = CHURN.build(network);
      network.forEach(vertex -> failIf(vertex.id() == 0 && CALLS.incrementAndGet() <= times));
      return outcome;
    };
  }

  private static void failIf(boolean now) {
    if (now) {
      throw new UncheckedIOException("the disk is away", new IOException());
    }
  }

  private static Outcome endless(Network network) {
    network.phase("endless");
    while (true) {
      network.exchange("nothing", null, vertex -> vertex.stayAwake(), (vertex, inbox) -> {});
    }
  }

  private static void assertAllStops() {
    await(
        () ->
            spark.statusTracker().getActiveJobIds().length == 0
                && Thread.getAllStackTraces().keySet().stream()
                    .noneMatch(thread -> thread.getName().startsWith("lightnet-")));
  }

  /** The class's timeout ends a wait that never succeeds. */
  private static void await(BooleanSupplier condition) {
    try {
      while (!condition.getAsBoolean()) {
        Thread.sleep(20);
      }
    } catch (InterruptedException timedOut) {
      throw new AssertionError("the condition never held", timedOut);
    }
  }
}
