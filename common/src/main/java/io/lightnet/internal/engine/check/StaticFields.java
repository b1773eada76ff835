package io.lightnet.internal.engine.check;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The static fields that some code can reach: those of its classes, and of every class that these
 * name, directly or not. Libraries and lightnet's engine are left out.
 */
final class StaticFields {
  /** Of lightnet's own classes, only these hold a vertex's code. */
  private static final Pattern VERTEX_CODE =
      Pattern.compile("io\\.lightnet\\.(algorithm|internal\\.(construction|protocol|graph))\\..*");

  // The tags of a class file's constant pool: JVM specification, section 4.4.
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final int METHOD_HANDLE = 15;
  private static final Set<Integer> OF_TWO_BYTES = Set.of(8, 16, 19, 20);

  private final Set<Class<?>> seen = new HashSet<>();
  private final List<Field> fields = new ArrayList<>();

  /** The fields so far that can change, or hold something that can. */
  List<Field> fields() {
    return List.copyOf(fields);
  }

  /** Adds the fields within reach of a class. */
  void addFrom(Class<?> type) {
    if (!seen.add(type) || !isWatched(type)) {
      return;
    }
    try {
      for (Field field : type.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers())
            && !isConstant(field)
            && field.trySetAccessible()) {
          Snapshot.read(field, null); // Initializes the class now, and not within a superstep.
          fields.add(field);
        }
      }
    } catch (LinkageError unusable) {
      return; // No code runs in a class that cannot be initialized.
    }
    for (String name : namedBy(type)) {
      try {
        addFrom(Class.forName(name.replace('/', '.'), false, type.getClassLoader()));
      } catch (ClassNotFoundException | LinkageError absent) {
        // Nor does any run in a class that is not there.
      }
    }
  }

  private static boolean isWatched(Class<?> type) {
    if (type.isArray() || Snapshot.isLibrary(type)) {
      return false;
    }
    boolean ours =
        type.getName().startsWith("io.lightnet.")
            && Objects.equals(
                type.getProtectionDomain().getCodeSource(),
                StaticFields.class.getProtectionDomain().getCodeSource());
    return !ours || VERTEX_CODE.matcher(type.getName()).matches();
  }

  private static boolean isConstant(Field field) {
    Class<?> type = field.getType();
    boolean unchanging =
        type.isPrimitive()
            || type == String.class
            || (type.getPackageName().equals("io.lightnet.congest") && !type.isInterface());
    // The compiler's own fields, such as the table of a switch, are synthetic.
    return field.isSynthetic() || (Modifier.isFinal(field.getModifiers()) && unchanging);
  }

  /** The classes in a class's constant pool; none if its loader hides the file. */
  private static List<String> namedBy(Class<?> type) {
    InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class");
    if (file == null) {
      return List.of();
    }
    try (DataInputStream in = new DataInputStream(new BufferedInputStream(file))) {
      in.readLong(); // The magic number and the version.
      String[] texts = new String[in.readUnsignedShort()];
      IntArrayList classes = new IntArrayList();
      for (int entry = 1; entry < texts.length; entry++) {
        int tag = in.readUnsignedByte();
        switch (tag) {
          case UTF8 -> texts[entry] = in.readUTF();
          case CLASS -> classes.add(in.readUnsignedShort());
          case LONG, DOUBLE -> {
            in.readLong();
            entry++;
          }
          case METHOD_HANDLE -> in.skipNBytes(3);
          default -> in.skipNBytes(OF_TWO_BYTES.contains(tag) ? 2 : 4);
        }
      }
      return classes.intStream().mapToObj(index -> texts[index]).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot read the class file of " + type.getName(), failure);
    }
  }
}
