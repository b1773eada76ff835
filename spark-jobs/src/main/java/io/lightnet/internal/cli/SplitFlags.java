package io.lightnet.internal.cli;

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

  EngineSettings settings() {
    return EngineSettings.forLoading(partitions);
  }
}
