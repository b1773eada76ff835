package io.lightnet.internal.sync;

import io.lightnet.congest.Local;
import io.lightnet.congest.State.Flag;
import org.jspecify.annotations.Nullable;

/** One word of a global aggregate, over the members of a flag or, if that is null, all vertices. */
public sealed interface Aggregate {
  /** A sum. */
  record Sum(@Nullable Flag among, Local.LongValue value) implements Aggregate {}

  /** A maximum, whose word holds the bits of a double. Of no vertex it is negative infinity. */
  record Max(@Nullable Flag among, Local.DoubleValue value) implements Aggregate {}
}
