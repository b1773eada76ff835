package io.lightnet.internal.engine.counting;

import io.lightnet.internal.engine.result.Communication;
import java.util.Arrays;

/** Adds up messages by their round, in intervals that double in length as the run goes on. */
final class MessagesOverTime {
  /** A long run ends with more than half as many, which is enough for a plot. */
  private static final int INTERVALS = 64;

  private final long[] messages = new long[INTERVALS];
  private long roundsPerInterval = 1;

  /** Books the messages that left after so many rounds. */
  void add(long roundsBefore, long count) {
    cover(roundsBefore);
    messages[(int) (roundsBefore / roundsPerInterval)] += count;
  }

  /** The intervals of a run that took so many rounds. */
  Communication.Timeline upTo(long rounds) {
    cover(rounds - 1);
    int used = rounds == 0 ? 0 : (int) ((rounds - 1) / roundsPerInterval) + 1;
    return new Communication.Timeline(
        roundsPerInterval, Arrays.stream(messages, 0, used).boxed().toList());
  }

  private void cover(long roundsBefore) {
    while (roundsBefore / roundsPerInterval >= INTERVALS) {
      Arrays.setAll(messages, i -> 2 * i < INTERVALS ? messages[2 * i] + messages[2 * i + 1] : 0);
      roundsPerInterval *= 2;
    }
  }
}
