package io.lightnet.internal.engine;

import java.io.Serializable;

/** Hears how far a run is. It is called after every superstep, so it must be cheap. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress SILENT = status -> {};

  /**
   * Where a construction stands.
   *
   * @param rounds the rounds so far, in all
   * @param messages the messages so far, in all
   * @param done the rounds of the running protocol so far
   * @param scheduled the length of that protocol's schedule, or 0 if it has none
   */
  record Status(String phase, long rounds, long messages, long done, long scheduled)
      implements Serializable {}

  /** Takes a construction's status. It may throw to stop the run. */
  void reached(Status status);

  /** Takes the share of a step without rounds, such as loading, that is done; NaN if unknown. */
  default void working(String step, double share) {}
}
