package io.lightnet.internal.api;

import io.lightnet.BadInputException;
import io.lightnet.internal.catalogue.Entry;
import io.lightnet.internal.catalogue.Names;
import io.lightnet.internal.engine.EngineFlags;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.input.InputFlags;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.job.CheckFlags;
import io.lightnet.internal.job.Request;
import io.lightnet.internal.job.UserJars;
import io.lightnet.internal.job.VerifyMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A caller's options, named without dashes and read by the command line's own rules. */
public final class RunOptions {
  private static final Set<String> FOR_ANY_INPUT =
      Set.of(
          "--unweighted",
          "--default-weight",
          "--invert-weights",
          "--largest-component",
          "--directed",
          "--distance");

  @Mixin final CheckFlags checks = new CheckFlags();
  @Mixin final EngineFlags engine = new EngineFlags();
  @Mixin final InputFlags input = new InputFlags();

  @Option(names = "--source")
  @Nullable String source;

  @Option(names = "--target")
  @Nullable String target;

  @Option(names = "--weight")
  @Nullable String weight;

  @Option(names = "--jars")
  @Nullable String jars;

  @Option(names = "--keep-columns")
  boolean keepColumns;

  private final Map<String, String> own = new LinkedHashMap<>();
  private final Set<String> given = new HashSet<>();

  private RunOptions() {}

  /** Checks the options where no construction runs. */
  public static RunOptions parse(Map<String, String> typed) {
    return parse(typed, name -> false);
  }

  /** Checks all options but a construction's own. */
  public static RunOptions parse(Map<String, String> typed, Entry entry) {
    return parse(typed, name -> Names.YIELDING.contains(name) && entry.has(name));
  }

  private static RunOptions parse(Map<String, String> typed, Predicate<String> yields) {
    RunOptions options = new RunOptions();
    CommandLine parser =
        new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    List<String> words = new ArrayList<>();
    typed.forEach(
        (name, value) -> {
          if (parser.getCommandSpec().optionsMap().containsKey("--" + name) && !yields.test(name)) {
            options.given.add("--" + name);
            words.add("--" + name + "=" + value);
          } else {
            options.own.put(name, value);
          }
        });
    try {
      parser.parseArgs(words.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    return options;
  }

  /** The options that only the construction knows. */
  public Map<String, String> own() {
    return own;
  }

  /** Looks a construction up, also in the jars that the options name. */
  public static Entry entry(String name, Map<String, String> typed, Configuration hadoop) {
    return Request.entry(UserJars.catalogue(typed.get("jars"), () -> hadoop), name);
  }

  /**
   * These options for a second DataFrame, unless that has the usual columns and not those that they
   * name.
   */
  RunOptions orUsualColumns(String... columns) {
    boolean named = source == null || Stream.of(columns).anyMatch(source::equalsIgnoreCase);
    return named || Stream.of(columns).noneMatch("src"::equalsIgnoreCase) ? this : new RunOptions();
  }

  /** How much is verified. */
  public VerifyMode verifyMode() {
    return checks.mode();
  }

  /** How a construction is run. */
  public EngineSettings settings() {
    return engine.settings();
  }

  /** Whether a file's own rows are wanted, and not only its edges. */
  public boolean keepsColumns() {
    return keepColumns;
  }

  /** How to read a caller's own edges. Refuses the options that describe a file. */
  public InputOptions withoutFile() {
    for (String name : new CommandLine(new InputFlags()).getCommandSpec().optionsMap().keySet()) {
      if (given.contains(name) && !FOR_ANY_INPUT.contains(name)) {
        throw new BadInputException(
            name
                + " says how to read a file, and this graph is none; the options source, target and weight name its columns");
      }
    }
    return input.options("");
  }

  /** The seed of the construction and of any sample. */
  public long seed() {
    return checks.seed();
  }

  /** Refuses a construction's options where none runs. */
  public void requireNoOwn(String command) {
    if (jars != null) {
      throw new BadInputException(command + " has no option --jars");
    }
    if (!own.isEmpty()) {
      throw new BadInputException(command + " has no option --" + own.keySet().iterator().next());
    }
  }
}
