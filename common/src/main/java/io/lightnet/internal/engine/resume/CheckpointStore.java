package io.lightnet.internal.engine.resume;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/**
 * Keeps one partition's share of the checkpoints. A checkpoint's position is the number of progress
 * reports before it. A run is deterministic, so shares with the same position fit together even if
 * different attempts wrote them.
 */
public interface CheckpointStore {
  /** The position before the first report, for which nothing is stored. */
  long START = 0;

  /** The highest position up to a limit whose share is whole, or {@link #START}. */
  long newestUpTo(long limit);

  /** Reads a share that {@link #newestUpTo} named. */
  void read(long position, Reader reader);

  /** Stores a share whole or not at all, and says which. */
  boolean write(long position, Writer writer);

  /** Hears that every partition has stored, or has read, its share of a checkpoint. */
  void established(long position, long rounds, boolean resumed);

  /** Writes a share's content. */
  @FunctionalInterface
  interface Writer {
    /** Writes it. */
    void writeTo(ObjectOutputStream out) throws IOException;
  }

  /** Reads a share's content. */
  @FunctionalInterface
  interface Reader {
    /** Reads it. */
    void readFrom(ObjectInputStream in) throws IOException, ClassNotFoundException;
  }
}
