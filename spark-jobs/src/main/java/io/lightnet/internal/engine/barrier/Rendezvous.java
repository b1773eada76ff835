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
    if (task instanceof BarrierTaskContext barrier) {
      return new AtBarrier(barrier);
    }
    return stage.tasks() == 1 ? new Alone(task) : new DriverRendezvous(stage, task);
  }

  /** Spark starts and repeats the tasks of a barrier stage together. */
  record AtBarrier(BarrierTaskContext task) implements Rendezvous {
    @Override
    public String attempt() {
      return task.stageId() + "/" + task.stageAttemptNumber();
    }

    @Override
    public List<String> gather(String ownAddress) {
      return List.of(task.allGather(ownAddress));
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
