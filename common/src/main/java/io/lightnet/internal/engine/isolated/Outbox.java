package io.lightnet.internal.engine.isolated;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The messages that one vertex sent for the next round, by its own ports. */
@DefaultSerializer(JavaSerializer.class)
public record Outbox(Int2ObjectMap<Message> byPort) implements Serializable {
  static final Outbox EMPTY = new Outbox(Int2ObjectMaps.emptyMap());

  /** Whether the vertex sent nothing. */
  public boolean isEmpty() {
    return byPort.isEmpty();
  }

  /** The message on a port, if there is one. */
  public @Nullable Message on(int port) {
    return byPort.get(port);
  }
}
