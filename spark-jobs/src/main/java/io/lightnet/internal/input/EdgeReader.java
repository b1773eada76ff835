package io.lightnet.internal.input;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.text.Malformed;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Finds an edge in an element of a caller's RDD. Its ends are numbered 0 and 1. */
public interface EdgeReader<T> extends Serializable {
  /** The name of an end. */
  @Nullable String name(T edge, int end);

  /** The weight as the caller gave it. */
  double weight(T edge);

  /** The refusal of an edge without a weight. */
  static BadInputException noWeight(@Nullable Object source, @Nullable Object target) {
    return new BadInputException(
        "the edge from %s to %s has no weight; set the option default-weight or unweighted"
            .formatted(source, target));
  }

  /** The key of an end. A reader of numbers can spare the text. */
  default int key(T edge, int end, EdgeBuffer out) {
    return key(name(edge, end), out);
  }

  /** The key of a name, which must not be null. */
  static int key(@Nullable String name, EdgeBuffer out) {
    if (name == null) {
      throw new Malformed("a vertex name is null");
    }
    return out.key(name);
  }
}
