package io.lightnet.internal.engine.resume;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A construction resumes only if all its state is serializable and its replay is deterministic. */
class EveryConstructionResumesTest {
  private static final GraphPart GRAPH = Family.GEOMETRIC.graph(24, 8, 1);
  private static final int MOMENTS = 6;

  static List<Harness.Row> rows() {
    return Harness.ROWS;
  }

  @ParameterizedTest
  @MethodSource("rows")
  void fromMomentsAllOverItsRun(Harness.Row row) {
    GraphPart graph = row.prepare(GRAPH);
    InProcess.Finished expected = row.run(graph, 1);
    MemoryCheckpoints disk = new MemoryCheckpoints(1);
    disk.run(graph, row.create(graph), 1, Duration.ZERO);
    long last = disk.newest();
    for (long position = last; position > 0; position -= last / MOMENTS + 1) {
      disk.forgetAfter(position);
      assertThat(disk.run(graph, row.create(graph), 1, MemoryCheckpoints.NEVER))
          .as("from position %d", position)
          .usingRecursiveComparison()
          .isEqualTo(expected);
      assertThat(disk.resumedAt()).isEqualTo(position);
    }
    assertThat(last).isPositive();
  }
}
