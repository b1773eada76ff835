package io.lightnet.internal.engine.barrier;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.engine.barrier.Meetings.Arrival;
import org.junit.jupiter.api.Test;

class MeetingsTest {
  private final Meetings meetings = new Meetings(2);

  @Test
  void repeatedTasksMeetAgainAndALateAnswerIsStillTheOldOne() {
    Arrival first = new Arrival(0, 1, 11, "a");
    Arrival second = new Arrival(0, 0, 10, "b");
    assertThat(meetings.arrive(first).byTask()).isEmpty();
    assertThat(meetings.arrive(second).byTask()).containsExactly(second, first);

    assertThat(meetings.openMeeting()).isEqualTo(1);
    assertThat(meetings.arrive(new Arrival(1, 0, 12, "c")).byTask()).isEmpty();
    assertThat(meetings.arrive(first).byTask()).containsExactly(second, first);
    assertThat(meetings.tasksThatNeverMet()).isZero();
  }

  @Test
  void aTasksLaterAttemptReplacesTheEarlierOneForGood() {
    Arrival stale = new Arrival(0, 0, 10, "a");
    Arrival fresh = new Arrival(0, 0, 12, "b");
    meetings.arrive(stale);
    meetings.arrive(fresh);
    meetings.arrive(stale);
    assertThat(meetings.arrive(new Arrival(0, 1, 11, "c")).byTask())
        .contains(fresh)
        .doesNotContain(stale);
  }

  @Test
  void onlyANewTaskCountsAsMoving() {
    assertThat(meetings.isMoving()).isTrue();
    meetings.arrive(new Arrival(0, 0, 10, "a"));
    assertThat(meetings.isMoving()).isTrue();
    meetings.arrive(new Arrival(0, 0, 10, "a"));
    assertThat(meetings.isMoving()).isFalse();
    assertThat(meetings.tasksThatNeverMet()).isEqualTo(1);
  }
}
