package io.lightnet.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class JobPoolTest {
  @Test
  void aWaitingJobStartsOnceTheBoundHasGrown() {
    AtomicInteger asked = new AtomicInteger();
    CompletableFuture<Integer> gate = new CompletableFuture<>();
    try (JobPool pool = new JobPool(() -> asked.incrementAndGet() < 4 ? 1 : 2)) {
      CompletableFuture<Integer> held = pool.start(gate::join);
      assertThat(pool.start(asked::get).join()).isEqualTo(4);
      assertThat(held).isNotDone();
      gate.complete(0);
    }
  }
}
