package io.lightnet.internal.engine.greedy;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * A value that tasks read until it is closed. Spark serializes a broadcast even if all tasks run in
 * the driver's JVM, and every core waits for that; so there they read the value itself.
 */
sealed interface Shared<T> extends Serializable, AutoCloseable {
  static <T> Shared<T> of(JavaSparkContext spark, T value) {
    if (!spark.isLocal()) {
      return new Broadcasted<>(spark.broadcast(value));
    }
    InPlace<T> shared = new InPlace<>(UUID.randomUUID());
    InPlace.VALUES.put(shared.key, value);
    return shared;
  }

  T value();

  @Override
  void close();

  record Broadcasted<T>(Broadcast<T> broadcast) implements Shared<T> {
    @Override
    public T value() {
      return broadcast.value();
    }

    @Override
    public void close() {
      broadcast.destroy();
    }
  }

  record InPlace<T>(UUID key) implements Shared<T> {
    private static final Map<UUID, Object> VALUES = new ConcurrentHashMap<>();

    @Override
    @SuppressWarnings("unchecked") // Only a T was put under this key.
    public T value() {
      return (T) Objects.requireNonNull(VALUES.get(key));
    }

    @Override
    public void close() {
      VALUES.remove(key);
    }
  }
}
