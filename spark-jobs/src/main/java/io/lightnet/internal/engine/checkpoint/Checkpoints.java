package io.lightnet.internal.engine.checkpoint;

import io.lightnet.internal.engine.resume.CheckpointStore;
import java.io.Serializable;
import java.time.Duration;

/** A folder that one run has claimed, as the driver hands it to the tasks. */
public final class Checkpoints implements Serializable {
  private static final long serialVersionUID = 1;

  private final CheckpointFolder folder;
  private final CheckpointHeader header;
  private final Duration interval;

  /** Hears what the driver should know. */
  public interface Listener {
    /** A checkpoint after this many rounds is whole. Only the first partition says so. */
    void saved(long rounds);

    /** Something happened that the user should read about, in one line. */
    void notice(String line);
  }

  Checkpoints(CheckpointFolder folder, CheckpointHeader header, Duration interval) {
    this.folder = folder;
    this.header = header;
    this.interval = interval;
  }

  /** The time from one checkpoint to the next. */
  public Duration interval() {
    return interval;
  }

  /** One partition's files. */
  public CheckpointStore storeOf(int partition, Listener listener) {
    return new CheckpointFiles(folder, header, partition, listener);
  }
}
