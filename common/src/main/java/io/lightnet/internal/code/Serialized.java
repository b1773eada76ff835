package io.lightnet.internal.code;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Java serialization of this process's own objects, and of those of its own Spark tasks. */
public final class Serialized {
  /** Begins the note on a class. Other classes have none. */
  private static final int FROM_JARS = 1;

  private Serialized() {}

  /** An object's bytes. */
  public static byte[] bytes(Object value) {
    return bytes(value, loader -> {});
  }

  /** The same, for a caller that wants to hear which of a user's jars the bytes need. */
  static byte[] bytes(Object value, Consumer<JarLoader> needs) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = writer(bytes, needs)) {
      out.writeObject(value);
    } catch (IOException failure) {
      throw new IllegalStateException(
          "protocols and the vertices' state must be serializable: " + failure, failure);
    }
    return bytes.toByteArray();
  }

  /** A writer that notes, beside each class from a user's jars, the digest of those jars. */
  public static ObjectOutputStream writer(OutputStream bytes) throws IOException {
    return writer(bytes, loader -> {});
  }

  private static ObjectOutputStream writer(OutputStream bytes, Consumer<JarLoader> needs)
      throws IOException {
    return new ObjectOutputStream(bytes) {
      @Override
      protected void annotateClass(Class<?> type) throws IOException {
        if (type.getClassLoader() instanceof JarLoader loader) {
          write(FROM_JARS);
          writeUTF(loader.digest());
          needs.accept(loader);
        }
      }
    };
  }

  /** Reads what {@link #bytes} wrote. */
  public static <T> T read(byte[] bytes, Class<T> type) {
    try (ObjectInputStream in = reader(new ByteArrayInputStream(bytes))) {
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException failure) {
      throw new IllegalStateException("cannot read a " + type.getName() + ": " + failure, failure);
    }
  }

  /** A copy that shares nothing mutable with the original. */
  @SuppressWarnings("unchecked") // A copy has the type of its original.
  public static <T> T copy(T value) {
    return (T) read(bytes(value), Object.class);
  }

  /**
   * A reader that also finds the classes of those jars, and of the application that calls lightnet.
   */
  public static ObjectInputStream reader(InputStream bytes) throws IOException {
    return new ObjectInputStream(bytes) {
      @Override
      protected Class<?> resolveClass(ObjectStreamClass type)
          throws IOException, ClassNotFoundException {
        if (read() == FROM_JARS) {
          return Class.forName(type.getName(), false, JarLoader.loaded(readUTF()));
        }
        try {
          return Class.forName(
              type.getName(), false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException notThere) {
          return super.resolveClass(type);
        }
      }
    };
  }
}
