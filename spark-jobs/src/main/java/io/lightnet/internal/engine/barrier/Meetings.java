package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.code.Serialized;
import io.lightnet.internal.progress.DriverEndpoint;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.apache.spark.SparkContext;

/**
 * The driver's side of a stage's rendezvous. A meeting ends once every task has come. Outside a
 * barrier stage Spark repeats a failed task by itself, which then comes to the next meeting.
 */
final class Meetings {
  private final int tasks;
  private final List<Attendance> ended = new ArrayList<>();
  private final TreeMap<Integer, Arrival> waiting = new TreeMap<>();
  private boolean grown;

  /** Asks for the number of the meeting that is under way. */
  record WhichIsOpen() implements Serializable {}

  /** An attempt of a task waits at a meeting, and listens at an address. */
  record Arrival(int meeting, int task, long attempt, String address) implements Serializable {}

  /** Who took part in a meeting; nobody while it is under way. */
  record Attendance(List<Arrival> byTask) implements Serializable {}

  Meetings(int tasks) {
    this.tasks = tasks;
  }

  static String endpointOf(StageSpec stage) {
    return stage.name() + "-meetings";
  }

  /** Answers the tasks until the endpoint is closed. */
  DriverEndpoint open(SparkContext spark, StageSpec stage) {
    return DriverEndpoint.answering(
        spark,
        endpointOf(stage),
        question ->
            Serialized.bytes(
                Serialized.read(question, Object.class) instanceof Arrival arrival
                    ? arrive(arrival)
                    : openMeeting()));
  }

  synchronized int openMeeting() {
    return ended.size();
  }

  /** A task repeats this while it waits. Of two attempts of a task, the later one takes part. */
  synchronized Attendance arrive(Arrival arrival) {
    if (arrival.meeting() == ended.size()) {
      grown |= !waiting.containsKey(arrival.task());
      waiting.merge(arrival.task(), arrival, (a, b) -> a.attempt() > b.attempt() ? a : b);
      if (waiting.size() < tasks) {
        return new Attendance(List.of());
      }
      ended.add(new Attendance(List.copyOf(waiting.values())));
      waiting.clear();
    }
    return ended.get(arrival.meeting());
  }

  /** False if tasks hold their slots for others, and none has come since the last call. */
  synchronized boolean isMoving() {
    boolean moving = waiting.isEmpty() || grown;
    grown = false;
    return moving;
  }

  /** How many tasks got a slot, if the first meeting never ended; else 0. */
  synchronized int tasksThatNeverMet() {
    return ended.isEmpty() ? waiting.size() : 0;
  }
}
