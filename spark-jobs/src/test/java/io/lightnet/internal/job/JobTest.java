package io.lightnet.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.BadInputException;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.congest.Network;
import io.lightnet.internal.cli.Shell;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.spanner.LightSpanner;
import io.lightnet.internal.construction.spanner.paper.Parameters;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.DirectionCounts;
import io.lightnet.internal.input.Read;
import io.lightnet.internal.protocol.witness.Effort;
import io.lightnet.internal.report.GraphSummary;
import io.lightnet.internal.verify.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What a job tells while it works, and how early it refuses what cannot fit. */
class JobTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  private static final MemoryNeed HOG = new MemoryNeed("hog", new Hog());

  /** The last share of each step, in the order of their beginnings. */
  private final Map<String, Double> steps = Collections.synchronizedMap(new LinkedHashMap<>());

  private final Progress progress =
      new Progress() {
        @Override
        public void reached(Status status) {}

        @Override
        public void working(String step, double share) {
          steps.put(step, share);
        }
      };

  @TempDir Path dir;

  /** A hundred edges fill the heap. */
  private record Hog() implements CongestConstruction {
    @Override
    public double stateBytes(int vertexCount, long edgeCount) {
      return edgeCount / 100.0 * Runtime.getRuntime().maxMemory();
    }

    @Override
    public Outcome build(Network network) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Guarantee guarantee(int vertexCount) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Verifier verifier(int vertexCount, Map<String, Number> facts) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void aHeaderThatDeclaresTooMuchIsRefusedBeforeTheFileIsRead() throws IOException {
    Path file = Files.writeString(dir.resolve("g.gr"), "p sp 500 400\n" + "a 1 2 1\n".repeat(400));
    assertThatThrownBy(() -> load(file, HOG))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("hog needs an estimated", "500 vertices and about 200 edges");
    assertThat(steps).isEmpty();
  }

  @Test
  void anEdgeListIsRefusedOnceItIsCounted() {
    Path file = dir.resolve("g.txt");
    SHELL.run("generate complete --vertices 30 --output ?", file).succeeded();
    int cached = SHELL.spark().getPersistentRDDs().size();
    assertThatThrownBy(() -> load(file, HOG))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("hog needs an estimated", "30 vertices and 435 edges");
    assertThat(steps).doesNotContainKey("loading: the minimum spanning forest");
    assertThat(SHELL.spark().getPersistentRDDs()).hasSize(cached);
  }

  @Test
  void aSettingLetsARunTryWhateverItsEstimate() throws IOException {
    Path file = Files.writeString(dir.resolve("g.gr"), "p sp 500 400\n" + "a 1 2 1\n".repeat(400));
    SHELL.spark().sc().conf().set(Engines.CHECKS_MEMORY, "false");
    try (Job job = load(file, HOG)) {
      assertThat(job.input().summary().vertices()).isEqualTo(500);
    } finally {
      SHELL.spark().sc().conf().remove(Engines.CHECKS_MEMORY);
    }
  }

  @Test
  void repeatedEdgesAreNoReasonToRefuse() throws IOException {
    Path file = Files.writeString(dir.resolve("g.txt"), "a b\nb a\nb c\n".repeat(200));
    try (Job job = load(file, HOG)) {
      assertThat(job.input().summary().edges()).isEqualTo(2);
    }
  }

  @Test
  void directionsTakeRoomAndOnlyTwoWayEdgesAreBuiltOn() {
    var need = new MemoryNeed("light", new LightSpanner(Parameters.of(2, 0.5), Effort.NORMAL));
    var plain = new GraphSummary(1000, 8000, 1, 1, 0, 0);
    var twoWay = new GraphSummary(1000, 8000, 1, 1, 0, 0, new DirectionCounts(0, 8000, 0));
    var oneWay = new GraphSummary(1000, 8000, 1, 1, 0, 0, new DirectionCounts(8000, 0, 0));
    long heap = (long) need.bytesFor(plain) + 1;
    assertThat(need.lackOfRoom(plain, heap)).isNull();
    assertThat(need.lackOfRoom(twoWay, heap)).contains("light needs an estimated", "8,000 edges");
    assertThat(HOG.lackOfRoom(oneWay, 10 * heap)).isNull();
    assertThat(HOG.lackOfRoom(twoWay, 10 * heap)).isNotNull();
  }

  @Test
  void loadingAndVerifyingTellTheirShareDone() {
    Path file = dir.resolve("g.txt");
    SHELL.run("generate geometric --vertices 2000 --output ?", file).succeeded();
    try (Job job = load(file, MemoryNeed.OF_LOADING)) {
      Plan plan =
          new Plan(
              "light", Map.of(), new LightSpanner(Parameters.of(2, 0.5), Effort.NORMAL), "light");
      job.run(plan, 1, VerifyMode.EXACT).result().unpersist(false);
    }
    assertThat(steps.keySet())
        .containsSubsequence("loading: the file", "placing the vertices", "verifying");
    assertThat(steps).containsEntry("loading: the file", 1.0).containsEntry("verifying", 1.0);
  }

  private Job load(Path file, MemoryNeed need) {
    return Job.load(
        SHELL.spark(), Read.options(file), EngineSettings.DEFAULT, need, notice -> {}, progress);
  }
}
