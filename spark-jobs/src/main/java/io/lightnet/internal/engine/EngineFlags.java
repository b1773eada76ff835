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

  /** The settings that the options name; throws {@link BadInputException} if they are wrong. */
  public EngineSettings settings() {
    EngineSettings settings =
        EngineSettings.DEFAULT.withPartitions(partitions).withCheckpointDir(checkpointDir);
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

  /** The value of {@code --checkpoint-interval}. */
  public static Duration interval(double seconds) {
    if (Double.isNaN(seconds) || seconds < 0) {
      throw new BadInputException(
          "--checkpoint-interval must be 0 or more seconds, not " + seconds);
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
