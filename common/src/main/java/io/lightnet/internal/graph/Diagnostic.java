package io.lightnet.internal.graph;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A sentence about vertices whose names are not at hand yet.
 *
 * @param template the sentence, with one {@code {}} for each vertex
 * @param vertices their ids
 */
@DefaultSerializer(JavaSerializer.class)
public record Diagnostic(String template, List<Integer> vertices) implements Serializable {
  /** Makes a diagnostic. */
  public static Diagnostic of(String template, int... vertices) {
    return new Diagnostic(template, Arrays.stream(vertices).boxed().toList());
  }

  /** Puts the vertices' names in. */
  public String text(IntFunction<String> nameOf) {
    String[] pieces = template.split("\\{}", -1);
    StringBuilder text = new StringBuilder(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      text.append(nameOf.apply(vertices.get(i - 1))).append(pieces[i]);
    }
    return text.toString();
  }
}
