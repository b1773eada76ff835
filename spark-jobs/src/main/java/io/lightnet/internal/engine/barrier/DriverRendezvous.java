package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.code.Serialized;
import io.lightnet.internal.progress.DriverClient;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext;

/** A task's side of the driver's {@link Meetings}. */
final class DriverRendezvous implements Rendezvous {
  private static final long POLL_MILLIS = 25;

  private final DriverClient driver;
  private final TaskContext task;
  private final int meeting;

  DriverRendezvous(StageSpec stage, TaskContext task) {
    this.driver = new DriverClient(Meetings.endpointOf(stage));
    this.task = task;
    this.meeting = ask(new Meetings.WhichIsOpen(), Integer.class);
  }

  /** Whether the driver still holds a stage's meetings. */
  static boolean isOpen(StageSpec stage) {
    return new DriverClient(Meetings.endpointOf(stage))
            .ask(Serialized.bytes(new Meetings.WhichIsOpen()))
        != null;
  }

  @Override
  public String attempt() {
    return "meeting " + meeting;
  }

  @Override
  public List<String> gather(String ownAddress) throws InterruptedException {
    Meetings.Arrival own =
        new Meetings.Arrival(meeting, task.partitionId(), task.taskAttemptId(), ownAddress);
    while (true) {
      List<Meetings.Arrival> all = ask(own, Meetings.Attendance.class).byTask();
      if (all.contains(own)) {
        return all.stream().map(Meetings.Arrival::address).toList();
      } else if (!all.isEmpty()) {
        throw new CancellationException("another attempt of this task took its place");
      }
      Thread.sleep(POLL_MILLIS);
      task.killTaskIfInterrupted();
    }
  }

  private <T> T ask(Serializable question, Class<T> type) {
    byte[] answer = driver.ask(Serialized.bytes(question));
    if (answer == null) {
      task.killTaskIfInterrupted();
      throw new CancellationException(
          "the executors that held the result are gone, and under dynamic allocation Spark cannot"
              + " repeat the construction; run it again");
    }
    return Serialized.read(answer, type);
  }
}
