package io.lightnet.internal.input;

import io.lightnet.internal.graph.IdShuffle;
import java.io.Serializable;

/** The names of some vertices, in memory. */
public interface NameTable extends Serializable {
  /** The name of a vertex that this table was made for. */
  String name(int id);

  /** Appends that name, without making a string of a number. */
  void appendTo(StringBuilder text, int id);

  /** Whether every name is known to be a number, which no format quotes. */
  default boolean onlyNumbers() {
    return false;
  }

  /** The same names under shuffled ids. */
  default NameTable shuffled(IdShuffle shuffle) {
    return new ShuffledNames.Table(this, shuffle);
  }
}
