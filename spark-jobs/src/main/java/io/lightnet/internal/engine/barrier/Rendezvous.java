package io.lightnet.internal.engine.barrier;

import java.util.List;
import org.apache.spark.BarrierTaskContext;
import org.apache.spark.TaskContext;

/** How a task learns where the other tasks of its attempt run. */
interface Rendezvous {
  /** A name that all tasks of this attempt share, and those of no other. */
  String attempt();

  /** Waits for all tasks, and returns their addresses in the tasks' order. */
  List<String> gather(String ownAddress) throws InterruptedException;

  /** The rendezvous of the running task. */
  static Rendezvous of(StageSpec stage, TaskContext task) {
    if (stage.tasks() == 1) {
      return new Alone(task);
    }
    return task instanceof BarrierTaskContext barrier
        ? new AtBarrier(stage, barrier)
        : new DriverRendezvous(stage, task);
  }

  /** Spark starts and repeats the tasks of a barrier stage together. */
  record AtBarrier(StageSpec stage, BarrierTaskContext task) implements Rendezvous {
    @Override
    public String attempt() {
      return task.stageId() + "/" + task.stageAttemptNumber();
    }

    @Override
    public List<String> gather(String ownAddress) throws InterruptedException {
      // Spark's own meeting takes a second. The driver's is quicker, but it cannot tell a stage's
      // attempts apart, and is closed when a later job has to repeat the stage.
      return task.stageAttemptNumber() == 0 && DriverRendezvous.isOpen(stage)
          ? new DriverRendezvous(stage, task).gather(ownAddress)
          : List.of(task.allGather(ownAddress));
    }
  }

  /** A stage's only task. */
  record Alone(TaskContext task) implements Rendezvous {
    @Override
    public String attempt() {
      return "task " + task.taskAttemptId();
    }

    @Override
    public List<String> gather(String ownAddress) {
      return List.of(ownAddress);
    }
  }
}
