package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.result.Execution;
import io.lightnet.internal.engine.result.RunSummary;
import java.io.Serializable;

/** What a task tells the driver while the stage runs. */
sealed interface TaskEvent extends Serializable {
  /** The partitions have met, in a first or a later attempt. */
  record Began() implements TaskEvent {}

  /** A checkpoint is whole. */
  record Saved(long rounds) implements TaskEvent {}

  /** A line for the user. */
  record Notice(String line) implements TaskEvent {}

  /** The run has come this far. */
  record Reached(Progress.Status status) implements TaskEvent {}

  /** A step without rounds has done this share of its work. */
  record Working(String step, double share) implements TaskEvent {}

  /** A task has met a passing failure, and waits for the driver to start all tasks again. */
  record Stalled(String reason) implements TaskEvent {}

  /** The run has ended. */
  record Done(RunSummary summary, Execution execution) implements TaskEvent {}

  /** The run has failed in a way that another attempt would repeat. */
  record Failed(RuntimeException cause) implements TaskEvent {}
}
