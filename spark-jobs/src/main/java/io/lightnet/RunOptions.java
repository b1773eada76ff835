package io.lightnet;

import io.lightnet.internal.engine.EngineFlags;
import io.lightnet.internal.input.Preparation;
import io.lightnet.internal.job.CheckFlags;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A caller's options, read by the command line's own rules. */
final class RunOptions {
  @Mixin final CheckFlags checks = new CheckFlags();
  @Mixin final EngineFlags engine = new EngineFlags();

  @Option(names = "--unweighted", arity = "1")
  boolean unweighted;

  @Option(names = "--invert-weights", arity = "1")
  boolean invertWeights;

  @Option(names = "--largest-component", arity = "1")
  boolean largestComponent;

  @Option(names = "--default-weight")
  @Nullable Double defaultWeight;

  /** The options that only the construction knows. */
  final Map<String, String> own = new LinkedHashMap<>();

  Preparation preparation() {
    return new Preparation(invertWeights && !unweighted, largestComponent);
  }

  static RunOptions parse(Map<String, String> typed) {
    RunOptions options = new RunOptions();
    CommandLine parser = new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true);
    options.own.putAll(typed);
    options.own.keySet().removeIf(n -> parser.getCommandSpec().optionsMap().containsKey("--" + n));
    try {
      parser.parseArgs(
          typed.keySet().stream()
              .filter(name -> !options.own.containsKey(name))
              .map(name -> "--" + name + "=" + typed.get(name))
              .toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    return options;
  }
}
