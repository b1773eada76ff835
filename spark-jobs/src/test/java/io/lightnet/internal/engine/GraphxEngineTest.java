package io.lightnet.internal.engine;

import static io.lightnet.internal.engine.EngineRuns.SEED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.ModelViolation;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.GraphPart;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphxEngineTest {
  private static final MessageType PING = new MessageType(0);
  private static JavaSparkContext spark;

  private final List<String> notices = new ArrayList<>();

  @BeforeAll
  static void start() {
    spark = new JavaSparkContext(EngineRuns.conf("local[2]"));
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  @ParameterizedTest
  @CsvSource({"0,0,2", "1,0,3", "30,70,1", "30,70,2", "30,70,3"})
  void givesTheResultOfThePartitionEngine(int vertices, int edges, int partitions) {
    GraphPart graph = Churn.graph(vertices, edges, 1);
    Algorithm churn = new Churn(3, 4);
    assertThat(run(graph, partitions, churn, Progress.SILENT))
        .usingRecursiveComparison()
        .isEqualTo(InProcess.run(graph, churn, SEED));
    assertThat(spark.getPersistentRDDs()).isEmpty();
  }

  @Test
  void lineageAndCacheStayBoundedOverAThousandRounds() throws TimeoutException {
    IntSummaryStatistics cached = new IntSummaryStatistics();
    IntSummaryStatistics stagesOfAJob = new IntSummaryStatistics();
    IntSummaryStatistics rddsOfAStage = new IntSummaryStatistics();
    SparkListener listener =
        new SparkListener() {
          @Override
          public void onJobStart(SparkListenerJobStart job) {
            stagesOfAJob.accept(job.stageInfos().size());
          }

          @Override
          public void onStageSubmitted(SparkListenerStageSubmitted stage) {
            rddsOfAStage.accept(stage.stageInfo().rddInfos().size());
          }
        };
    spark.sc().addSparkListener(listener);
    GraphPart path = Flood.grid(1, 1001);
    InProcess.Finished finished =
        run(path, 1, new Flood(), status -> cached.accept(spark.sc().getPersistentRDDs().size()));
    spark.sc().listenerBus().waitUntilEmpty(60_000);
    spark.sc().removeSparkListener(listener);

    assertThat(finished.summary().count().activeRounds()).isEqualTo(1000);
    assertThat(finished.result().subgraph()).usingRecursiveComparison().isEqualTo(path);
    assertThat(stagesOfAJob.getCount()).isBetween(1000L, 1020L);
    assertThat(stagesOfAJob.getMax()).isLessThanOrEqualTo(4);
    assertThat(rddsOfAStage.getMax()).isLessThanOrEqualTo(20);
    assertThat(cached.getMax()).as("input, arcs and states").isEqualTo(3);
  }

  @Test
  void aBreachReachesTheCaller() {
    Algorithm twice =
        network -> {
          network.exchange(
              "twice",
              null,
              vertex -> {
                vertex.send(0, PING);
                vertex.send(0, PING);
              },
              (vertex, inbox) -> {});
          return Outcome.of(null);
        };
    assertThatThrownBy(() -> run(Flood.grid(2, 2), 2, twice, Progress.SILENT))
        .isInstanceOf(ModelViolation.class)
        .hasMessageContaining("protocol twice, vertex 0, round 1");
    assertThat(spark.getPersistentRDDs()).isEmpty();
  }

  @Test
  void startsAgainWhenItsCachedStatesAreLost() {
    GraphPart graph = Flood.grid(2, 4);
    Progress losing =
        status -> {
          if (status.rounds() == 2 && notices.isEmpty()) {
            spark.getPersistentRDDs().keySet().forEach(id -> spark.sc().unpersistRDD(id, true));
          }
        };
    assertThat(run(graph, 2, new Flood(), losing))
        .usingRecursiveComparison()
        .isEqualTo(InProcess.run(graph, new Flood(), SEED));
    assertThat(notices).hasSize(1);
  }

  private InProcess.Finished run(
      GraphPart graph, int partitions, Algorithm algorithm, Progress progress) {
    EngineSettings settings = EngineSettings.DEFAULT.withEngine(EngineKind.GRAPHX);
    SparkEngine engine = Engines.create(spark, settings, List.of("key"), null, notices::add);
    return EngineRuns.run(engine, EngineRuns.spread(spark, graph, partitions), algorithm, progress);
  }
}
