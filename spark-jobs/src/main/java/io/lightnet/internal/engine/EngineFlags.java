package io.lightnet.internal.engine;

import io.lightnet.BadInputException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The command line's options for {@link EngineSettings}, as a picocli mixin. */
public final class EngineFlags {
  @Option(
      names = "--engine",
      paramLabel = "barrier|graphx",
      description = "How rounds run on Spark (default: barrier). graphx is the slow reference.")
  private @Nullable String engine;

  @Option(
      names = "--partitions",
      paramLabel = "P",
      description = "Parts of the graph (default: fitted to the slots and the graph).")
  private @Nullable Integer partitions;

  @Option(
      names = "--checkpoint-dir",
      paramLabel = "DIR",
      description = "Saves the run's state there; the same command run again resumes.")
  private @Nullable String checkpointDir;

  @Option(
      names = "--checkpoint-interval",
      paramLabel = "SECONDS",
      description = "Time between checkpoints (default: 300).")
  private @Nullable Double checkpointSeconds;

  @Option(
      names = "--check-model",
      description = "First looks for state that vertices share; for a small graph.")
  private boolean checkModel;

  @Option(names = "--trace", paramLabel = "FILE", description = "Writes messages there as a table.")
  private @Nullable String traceFile;

  @Option(
      names = "--trace-rounds",
      paramLabel = "R,A-B",
      description = "Only those of these rounds.")
  private @Nullable String traceRounds;

  @Option(
      names = "--trace-vertices",
      paramLabel = "NAME,...",
      description = "Only those from or to these vertices.")
  private @Nullable String traceVertices;

  /** The settings that the options name; throws {@link BadInputException} if they are wrong. */
  public EngineSettings settings() {
    EngineSettings settings =
        EngineSettings.DEFAULT
            .withPartitions(partitions)
            .withCheckpointDir(checkpointDir)
            .withInspection(inspection());
    if (engine != null) {
      settings = settings.withEngine(EngineKind.named(engine));
    }
    if (checkpointSeconds == null) {
      return settings;
    }
    Duration interval = interval(checkpointSeconds);
    if (checkpointDir == null) {
      throw new BadInputException("--checkpoint-interval needs --checkpoint-dir");
    }
    return settings.withCheckpointInterval(interval);
  }

  private Inspection inspection() {
    if (traceFile == null && (traceRounds != null || traceVertices != null)) {
      throw new BadInputException("--trace-rounds and --trace-vertices need --trace FILE");
    }
    RoundRanges rounds = traceRounds == null ? RoundRanges.ALL : RoundRanges.parse(traceRounds);
    return new Inspection(checkModel, traceFile, rounds, traceVertices);
  }

  /** The value of {@code --checkpoint-interval}. */
  public static Duration interval(double seconds) {
    if (Double.isNaN(seconds) || seconds < 0) {
      throw new BadInputException(
          "--checkpoint-interval must be 0 or more seconds, not " + seconds);
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
