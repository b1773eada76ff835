package io.lightnet.internal.engine.check;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The content of an object, with all that it leads to, as bytes that can only be compared. Java's
 * serialization walks the objects. Those of an algorithm's own classes are read field by field,
 * since they may have transient fields, or not be serializable at all.
 */
final class Snapshot extends ObjectOutputStream {
  /** Java, and the libraries that an application has beside its algorithm. */
  private static final Pattern LIBRARY =
      Pattern.compile(
          "(javax?|jdk|sun|com\\.sun|scala|org\\.(apache|slf4j)|com\\.fasterxml|it\\.unimi|io\\.lightnet\\.shaded)\\..*");

  private static final ClassValue<Optional<List<Field>>> FIELDS =
      new ClassValue<>() {
        @Override
        protected Optional<List<Field>> computeValue(Class<?> type) {
          if (type.isArray() || isLibrary(type)) {
            return Optional.empty();
          }
          List<Field> fields = new ArrayList<>();
          for (Class<?> own = type; own != null && !isLibrary(own); own = own.getSuperclass()) {
            Stream.of(own.getDeclaredFields())
                .filter(
                    field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible())
                .forEach(fields::add);
          }
          return Optional.of(fields);
        }
      };

  private final Consumer<Class<?>> met;

  private Snapshot(OutputStream bytes, Consumer<Class<?>> met) throws IOException {
    super(bytes);
    this.met = met;
    enableReplaceObject(true);
  }

  /** Takes a snapshot, and tells of each class in it, and of each that defines a lambda in it. */
  static ByteBuffer of(@Nullable Object value, Consumer<Class<?>> met) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Snapshot out = new Snapshot(bytes, met)) {
      out.writeObject(value);
    } catch (IOException refused) {
      // A library's object would not be written. What came before it is still compared.
      bytes.write(0);
    }
    return ByteBuffer.wrap(bytes.toByteArray());
  }

  static boolean isLibrary(Class<?> type) {
    return type.isPrimitive() || LIBRARY.matcher(type.getName()).matches();
  }

  /** The value of a field that has been made accessible. */
  static @Nullable Object read(Field field, @Nullable Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException refused) {
      throw new IllegalStateException(refused);
    }
  }

  @Override
  protected void annotateClass(Class<?> type) {
    met.accept(type);
  }

  @Override
  protected @Nullable Object replaceObject(Object value) {
    List<Field> fields = FIELDS.get(value.getClass()).orElse(null);
    if (fields == null) {
      if (value instanceof ThreadLocal<?> perThread) {
        return new Object[] {perThread.get()};
      }
      return value instanceof Serializable ? value : null;
    }
    met.accept(value.getClass());
    List<@Nullable Object> content = new ArrayList<>();
    fields.forEach(field -> content.add(read(field, value)));
    if (value instanceof Collection<?> elements) {
      content.addAll(elements);
    } else if (value instanceof Map<?, ?> map) {
      content.add(new LinkedHashMap<>(map));
    }
    return content.toArray();
  }
}
