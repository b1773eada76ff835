package io.lightnet.internal.catalogue;

import io.lightnet.Algorithm;
import io.lightnet.BadInputException;
import io.lightnet.algorithm.Provider;
import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** Makes the entry of an algorithm that the user names by its class. */
final class ClassEntry {
  private ClassEntry() {}

  /** The entry, or null if a loader has no such class. */
  static @Nullable Entry find(String name, ClassLoader loader) {
    try {
      Class<?> type = load(name, loader);
      // Java source spells a nested class with a dot, and its file with a dollar.
      for (String nested = name;
          type == null && nested.contains(".");
          type = load(nested, loader)) {
        nested = nested.replaceFirst("\\.([^.]*)$", "\\$$1");
      }
      if (type == null) {
        return null;
      }
      if (!Algorithm.class.isAssignableFrom(type)) {
        String advice =
            Provider.class.isAssignableFrom(type)
                ? "; a provider is listed in META-INF/services/"
                    + Provider.class.getName()
                    + ", and goes by its own name"
                : "";
        throw new BadInputException(
            "the class " + name + " does not implement io.lightnet.Algorithm" + advice);
      }
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return Entry.of(name, (Algorithm) constructor.newInstance());
    } catch (NoSuchMethodException | InstantiationException failure) {
      throw new BadInputException(
          "the class "
              + name
              + " needs a constructor without parameters; to give it options, write a Provider",
          failure);
    } catch (ReflectiveOperationException | LinkageError failure) {
      throw unloadable("the class " + name, failure);
    }
  }

  /** A class, or null if a loader has none of that name. */
  static @Nullable Class<?> load(String name, ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException absent) {
      return null;
    }
  }

  static BadInputException unloadable(String what, Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String why =
        cause instanceof ClassNotFoundException
            ? "it needs " + cause.getMessage() + "; add the jar with that class to --jars"
            : cause.toString();
    return new BadInputException("cannot load " + what + ": " + why, failure);
  }
}
