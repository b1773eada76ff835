package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.code.Serialized;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.checkpoint.Checkpoints;
import io.lightnet.internal.progress.DriverClient;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Collects the reports of a task's partitions, which the task's own thread takes to the driver. So
 * no round ever waits for the driver.
 */
final class TaskEventQueue implements Progress, Checkpoints.Listener {
  private final DriverClient driver;
  private final Queue<TaskEvent> waiting = new ConcurrentLinkedQueue<>();
  private final Set<String> phases = new HashSet<>();
  private String phase = "";
  private volatile boolean progressWanted = true;

  TaskEventQueue(DriverClient driver) {
    this.driver = driver;
  }

  /** Notes a new phase always, and other progress once between two deliveries. One thread calls. */
  @Override
  public void reached(Status status) {
    String current = status.phase();
    boolean isNew = !current.equals(phase) && phases.add(current);
    phase = current;
    if (isNew || progressWanted) {
      progressWanted = false;
      add(new TaskEvent.Reached(status));
    }
  }

  @Override
  public void working(String step, double share) {
    if (progressWanted || share >= 1) {
      progressWanted = false;
      add(new TaskEvent.Working(step, share));
    }
  }

  @Override
  public void saved(long rounds) {
    add(new TaskEvent.Saved(rounds));
  }

  @Override
  public void notice(String line) {
    add(new TaskEvent.Notice(line));
  }

  void add(TaskEvent report) {
    waiting.add(report);
  }

  /** Delivers what waits, and says whether the driver took it all. */
  boolean deliver() {
    boolean heard = true;
    for (int left = waiting.size(); left > 0; left--) {
      heard &= driver.tell(Serialized.bytes(waiting.remove()));
    }
    progressWanted = true;
    return heard;
  }
}
