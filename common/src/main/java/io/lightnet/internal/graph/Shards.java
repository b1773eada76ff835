package io.lightnet.internal.graph;

import java.io.Serializable;
import java.util.List;

/** One value for each part of a graph, wherever the parts are kept. */
public interface Shards<T> extends AutoCloseable {
  /** Work on one part's value, which may be sent to another machine. */
  @FunctionalInterface
  interface Task<T, R> extends Serializable {
    /** Does the work. */
    R at(T shard);
  }

  /** A value that tasks read until it is closed, and that is sent to each machine once. */
  @FunctionalInterface
  interface Shared<V> extends Serializable, AutoCloseable {
    /** The value. */
    V value();

    @Override
    default void close() {}
  }

  /** Runs a task on every part, and returns the results in the parts' order. */
  <R> List<R> collect(Task<T, R> task);

  /** Runs a task on every part, and keeps the results there until they are closed. */
  <R> Shards<R> map(Task<T, R> task);

  /** Makes a value readable in tasks. */
  <V> Shared<V> share(V value);

  @Override
  void close();

  /** A single part, whose tasks run on the calling thread. */
  record Single<T>(T shard) implements Shards<T> {
    @Override
    public <R> List<R> collect(Task<T, R> task) {
      return List.of(task.at(shard));
    }

    @Override
    public <R> Shards<R> map(Task<T, R> task) {
      return new Single<>(task.at(shard));
    }

    @Override
    public <V> Shared<V> share(V value) {
      return () -> value;
    }

    @Override
    public void close() {}
  }
}
