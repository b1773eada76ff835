package io.lightnet.internal.engine;

import io.lightnet.BadInputException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a construction is run. No setting changes its edges, rounds or messages.
 *
 * @param engine the engine
 * @param partitions the number of partitions, or null to fit it to the slots and the graph
 * @param checkpointDir the Hadoop path of the checkpoints, or null for none
 * @param checkpointInterval the time from one checkpoint to the next
 * @param inspection what is checked and traced
 */
public record EngineSettings(
    EngineKind engine,
    @Nullable Integer partitions,
    @Nullable String checkpointDir,
    Duration checkpointInterval,
    Inspection inspection) {
  /** The most partitions that the barrier engine can address. */
  public static final int MAX_PARTITIONS = 4096;

  /** The barrier engine, fitted partitions, and no checkpoints. */
  public static final EngineSettings DEFAULT =
      new EngineSettings(EngineKind.BARRIER, null, null, Duration.ofMinutes(5), Inspection.NONE);

  /** Embedded Spark gets more slots than cores only up to this number. */
  private static final int MAX_EMBEDDED_SLOTS = 16;

  /** Refuses settings that make no sense. */
  public EngineSettings {
    if (partitions != null && (partitions < 1 || partitions > MAX_PARTITIONS)) {
      throw new BadInputException(
          "--partitions must be from 1 to " + MAX_PARTITIONS + ", not " + partitions);
    }
    if (checkpointDir != null && checkpointDir.isBlank()) {
      throw new BadInputException("--checkpoint-dir needs the path of a folder");
    }
    if (checkpointDir != null && engine == EngineKind.GRAPHX) {
      throw new BadInputException(
          "the graphx engine cannot resume; drop --checkpoint-dir or use --engine barrier");
    }
    if (checkpointDir != null && inspection.traceFile() != null) {
      throw new BadInputException(
          "a resumed run would lack its earlier messages; drop --checkpoint-dir or --trace");
    }
    if (checkpointInterval.isNegative()) {
      throw new BadInputException("--checkpoint-interval must not be negative");
    }
  }

  /** Settings for plain Spark stages, which unlike a barrier stage need no slot for each part. */
  public static EngineSettings forLoading(@Nullable Integer partitions) {
    return DEFAULT.withEngine(EngineKind.GRAPHX).withPartitions(partitions);
  }

  /** These settings with another engine. */
  public EngineSettings withEngine(EngineKind kind) {
    return new EngineSettings(kind, partitions, checkpointDir, checkpointInterval, inspection);
  }

  /** These settings with a number of partitions, or a fitted one if it is null. */
  public EngineSettings withPartitions(@Nullable Integer count) {
    return new EngineSettings(engine, count, checkpointDir, checkpointInterval, inspection);
  }

  /** These settings with a checkpoint folder, or without one if it is null. */
  public EngineSettings withCheckpointDir(@Nullable String folder) {
    return new EngineSettings(engine, partitions, folder, checkpointInterval, inspection);
  }

  /** These settings with another time between checkpoints. */
  public EngineSettings withCheckpointInterval(Duration interval) {
    return new EngineSettings(engine, partitions, checkpointDir, interval, inspection);
  }

  /** These settings with other checks and traces. */
  public EngineSettings withInspection(Inspection other) {
    return new EngineSettings(engine, partitions, checkpointDir, checkpointInterval, other);
  }

  /** The master to use where none is named: all cores, and a slot for each partition asked for. */
  public String embeddedMaster() {
    int wanted = partitions == null ? 1 : Math.min(partitions, MAX_EMBEDDED_SLOTS);
    return wanted > Runtime.getRuntime().availableProcessors()
        ? "local[" + wanted + "]"
        : "local[*]";
  }
}
