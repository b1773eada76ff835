package io.lightnet.internal.wrap;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;

/**
 * Opens and makes the public types that wrap an internal one. A public method for either would put
 * the internal type into the API, so the wrapper has a private field and a private constructor of
 * that type, and this class uses them by reflection.
 */
public final class Wrappers {
  private Wrappers() {}

  /** What a wrapper holds in its field of a type. */
  public static <T> T open(Object wrapper, Class<T> type) {
    try {
      for (Field field : wrapper.getClass().getDeclaredFields()) {
        if (field.getType() == type) {
          field.setAccessible(true);
          return type.cast(field.get(wrapper));
        }
      }
      throw new NoSuchFieldException(type.getName());
    } catch (ReflectiveOperationException failure) {
      throw new IllegalArgumentException(wrapper.getClass() + " wraps no " + type, failure);
    }
  }

  /** A new wrapper round an object. */
  public static <T> T wrap(Class<T> wrapper, Object inner) {
    try {
      Constructor<T> constructor = wrapper.getDeclaredConstructor(inner.getClass());
      constructor.setAccessible(true);
      return constructor.newInstance(inner);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalArgumentException(wrapper + " wraps no " + inner.getClass(), failure);
    }
  }
}
