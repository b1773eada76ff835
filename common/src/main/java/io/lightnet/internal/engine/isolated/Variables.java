package io.lightnet.internal.engine.isolated;

import io.lightnet.congest.State;
import io.lightnet.internal.code.Serialized;
import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One vertex's variables during a turn. Each is copied before it can be changed. */
@SuppressWarnings("unchecked") // A slot only ever holds values of its variable's type.
final class Variables {
  private final Int2ObjectMap<Object> before;
  private final Int2ObjectMap<Object> written = new Int2ObjectArrayMap<>();

  /** The objects that were read or written, and so may have been changed in place. */
  private final Map<Integer, @Nullable Object> objects = new HashMap<>();

  Variables(Int2ObjectMap<Object> before) {
    this.before = before;
  }

  /** A value that the caller must not change, or null if it was never written. */
  @Nullable Object peek(State variable) {
    Object value = written.get(variable.slot());
    return value != null ? value : before.get(variable.slot());
  }

  <T> T get(State variable, T initial) {
    T value = (T) peek(variable);
    return value != null ? value : initial;
  }

  void set(State variable, Object value) {
    written.put(variable.slot(), value);
  }

  /** This turn's own copy of a value over the ports, which the caller may change. */
  <T> T own(State variable, Supplier<T> initial, UnaryOperator<T> copy) {
    if (!written.containsKey(variable.slot())) {
      T old = (T) peek(variable);
      set(variable, old == null ? initial.get() : copy.apply(old));
    }
    return (T) written.get(variable.slot());
  }

  <T> @Nullable T object(State.Var<T> variable) {
    if (!objects.containsKey(variable.slot())) {
      byte[] bytes = (byte[]) peek(variable);
      setObject(variable, bytes == null ? null : Serialized.read(bytes, Object.class));
    }
    return (T) objects.get(variable.slot());
  }

  void setObject(State variable, @Nullable Object value) {
    objects.put(variable.slot(), value);
  }

  /** The values after the turn. */
  Int2ObjectMap<Object> after() {
    if (written.isEmpty() && objects.isEmpty()) {
      return before;
    }
    Int2ObjectMap<Object> values = new Int2ObjectArrayMap<>(before);
    values.putAll(written);
    objects.forEach(
        (slot, object) -> {
          if (object == null) {
            values.remove(slot.intValue());
          } else {
            values.put(slot.intValue(), Serialized.bytes(object));
          }
        });
    return values;
  }
}
