package io.lightnet.internal.code;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object as bytes, together with the way to its jars. Spark can so carry it to an executor whose
 * class loader knows nothing of its classes.
 */
public final class Parcel<T> implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] bytes;
  private final Map<String, JarLoader.Source> jars = new HashMap<>();
  private transient volatile @Nullable T opened;

  /** Packs an object as it is now. */
  public Parcel(T value) {
    bytes = Serialized.bytes(value, loader -> jars.put(loader.digest(), loader.source()));
  }

  /** A copy that all callers share. */
  public T get() {
    T value = opened;
    if (value == null) {
      value = copy();
      opened = value;
    }
    return value;
  }

  /** A copy of the caller's own. */
  @SuppressWarnings("unchecked") // Only a T was packed.
  public T copy() {
    jars.forEach(JarLoader::of);
    return (T) Serialized.read(bytes, Object.class);
  }
}
