package io.lightnet.internal.engine.resume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.BadInputException;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.Churn;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.graph.GraphPart;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumableRunTest {
  private static final GraphPart GRAPH = Churn.graph(30, 80, 1);
  private static final Algorithm CHURN = new Churn(3, 10);
  private static final long SEED = 2;
  private static final InProcess.Finished EXPECTED = InProcess.run(GRAPH, CHURN, SEED);

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void resumesFromEveryRoundWithTheSameResult(int partitions) {
    MemoryCheckpoints disk = new MemoryCheckpoints(partitions);
    assertThat(disk.run(GRAPH, CHURN, SEED, Duration.ZERO))
        .usingRecursiveComparison()
        .isEqualTo(EXPECTED);
    long last = disk.newest();
    assertThat(last).isGreaterThan(30);
    for (long position = last; position > 0; position--) {
      disk.forgetAfter(position);
      assertThat(disk.run(GRAPH, CHURN, SEED, MemoryCheckpoints.NEVER))
          .usingRecursiveComparison()
          .isEqualTo(EXPECTED);
      assertThat(disk.resumedAt()).isEqualTo(position);
      assertThat(disk.reportsHeard()).as("rounds run again").isEqualTo(last - position + 1);
    }
  }

  @Test
  void aResumedRunSavesCheckpointsThatResumeToo() {
    MemoryCheckpoints disk = new MemoryCheckpoints(2);
    for (long position : List.of(5L, 17L, 29L)) {
      disk.run(GRAPH, CHURN, SEED, Duration.ZERO);
      disk.forgetAfter(position);
    }
    assertThat(disk.run(GRAPH, CHURN, SEED, Duration.ZERO))
        .usingRecursiveComparison()
        .isEqualTo(EXPECTED);
    assertThat(disk.resumedAt()).isEqualTo(29);
  }

  @Test
  void partitionsAgreeOnTheNewestCheckpointThatAllOfThemHave() {
    MemoryCheckpoints disk = new MemoryCheckpoints(3);
    disk.run(GRAPH, CHURN, SEED, Duration.ZERO);
    disk.forgetAfter(20);
    disk.lose(0, 20);
    disk.lose(1, 19);
    disk.lose(2, 18);
    assertThat(disk.run(GRAPH, CHURN, SEED, MemoryCheckpoints.NEVER))
        .usingRecursiveComparison()
        .isEqualTo(EXPECTED);
    assertThat(disk.resumedAt()).isEqualTo(17);
  }

  @Test
  void savesNothingBeforeTheIntervalIsOver() {
    MemoryCheckpoints disk = new MemoryCheckpoints(2);
    disk.run(GRAPH, CHURN, SEED, MemoryCheckpoints.NEVER);
    assertThat(disk.newest()).isEqualTo(CheckpointStore.START);
  }

  @Test
  void refusesAnAlgorithmThatTakesAnotherCourse() {
    MemoryCheckpoints disk = new MemoryCheckpoints(1);
    disk.run(GRAPH, CHURN, SEED, Duration.ZERO);
    Algorithm oneMoreVariable =
        network -> {
          network.newFlag();
          return CHURN.build(network);
        };
    for (Algorithm other : List.of(new Churn(2, 10), new Churn(3, 16), oneMoreVariable)) {
      assertThatThrownBy(() -> disk.run(GRAPH, other, SEED, MemoryCheckpoints.NEVER))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("does not retrace");
    }
  }

  @Test
  void theJournalKeepsEveryNumber() {
    long[] values = {0, 1, -1, 63, 64, -65, 1L << 40, Long.MAX_VALUE, Long.MIN_VALUE};
    long[] many = LongStream.range(0, 5000).map(i -> values[(int) (i % values.length)]).toArray();
    Journal journal = new Journal();
    LongStream.of(many).forEach(journal::add);
    assertThat(LongStream.generate(journal::next).limit(many.length).toArray()).isEqualTo(many);
    assertThat(journal.hasNext()).isFalse();
  }
}
