package io.lightnet.internal.engine.sequential;

import io.lightnet.internal.graph.Shards;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Values that tasks read until they are closed. Spark serializes a broadcast even if all tasks run
 * in the driver's JVM, and every core waits for that; so there they read the value itself.
 */
final class SharedValues {
  private static final Map<UUID, Object> IN_PLACE = new ConcurrentHashMap<>();

  private SharedValues() {}

  static <T> Shards.Shared<T> of(JavaSparkContext spark, T value) {
    if (!spark.isLocal()) {
      return new Broadcasted<>(spark.broadcast(value));
    }
    InPlace<T> shared = new InPlace<>(UUID.randomUUID());
    IN_PLACE.put(shared.key, value);
    return shared;
  }

  record Broadcasted<T>(Broadcast<T> broadcast) implements Shards.Shared<T> {
    @Override
    public T value() {
      return broadcast.value();
    }

    @Override
    public void close() {
      broadcast.destroy();
    }
  }

  private record InPlace<T>(UUID key) implements Shards.Shared<T> {
    @Override
    @SuppressWarnings("unchecked") // Only a T was put under this key.
    public T value() {
      return (T) Objects.requireNonNull(IN_PLACE.get(key));
    }

    @Override
    public void close() {
      IN_PLACE.remove(key);
    }
  }
}
