package io.lightnet.internal.construction.spanner;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.construction.Spanner;
import io.lightnet.internal.construction.baswanasen.BaswanaSenSpanner;
import io.lightnet.internal.construction.elkinneiman.ElkinNeimanSpanner;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.protocol.sparse.BaswanaSen;
import io.lightnet.internal.protocol.sparse.ElkinNeiman;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseSpannersTest {
  private static final GraphPart DENSE = Family.RANDOM.graph(600, 300, 1);

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void baswanaSenIsSparseAfterExactlyKRounds(int k) {
    BaswanaSen spanner = new BaswanaSen(k);
    check(new BaswanaSenSpanner(k), DENSE, k, spanner.expectedSize(DENSE.size()));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void elkinNeimanIsSparseAfterExactlyKRounds(int k) {
    ElkinNeiman spanner = new ElkinNeiman(k);
    check(
        new ElkinNeimanSpanner(k),
        TestGraphs.unitWeights(DENSE),
        k,
        spanner.expectedSize(DENSE.size()));
  }

  private static void check(Spanner spanner, GraphPart graph, int k, double expectedSize) {
    double edges = 0;
    for (int seed = 1; seed <= 4; seed++) {
      InProcess.Finished run = InProcess.run(graph, spanner, seed);
      assertThat(run.summary().count().rounds()).isEqualTo(k);
      assertThat(Harness.verify(spanner, graph, run, 1).violation()).isNull();
      edges += TestGraphs.edgeCount(run.result().subgraph()) / 4.0;
    }
    assertThat(edges).isLessThan(expectedSize).isLessThan(TestGraphs.edgeCount(graph) / 2.0);
  }
}
