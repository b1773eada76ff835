package io.lightnet.internal.cli;

import io.lightnet.internal.engine.EngineKind;
import io.lightnet.internal.engine.EngineSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command that runs no construction splits its graph, as a picocli mixin. */
final class SplitFlags {
  @Option(
      names = "--partitions",
      paramLabel = "P",
      description = "Parts of the graph (default: fitted to the cores and the graph).")
  private @Nullable Integer partitions;

  /** Settings for plain Spark stages, which unlike a barrier stage need no slot for each part. */
  EngineSettings settings() {
    return EngineSettings.DEFAULT.withEngine(EngineKind.GRAPHX).withPartitions(partitions);
  }
}
