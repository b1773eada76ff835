package io.lightnet.internal.cli;

import io.lightnet.BadInputException;
import io.lightnet.congest.ModelViolation;
import io.lightnet.internal.Failures;
import io.lightnet.internal.Spelling;
import io.lightnet.internal.Versions;
import io.lightnet.internal.engine.EngineSettings;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments, runs the command, and turns any failure into a message and a code. */
@Command(
    name = "lightnet",
    description = "Thins a graph into a sparse, light subgraph that keeps its distances.",
    footer = {
      "",
      "Exit codes: 0 done, 1 the run failed, 2 bad arguments or input, 3 a violation was found,",
      "4 a study fell behind its baseline."
    })
public final class Cli {
  private static final int HELP_WIDTH = 100;
  private static final int NEWEST_JAVA = 21;
  private static final String FILE_SYSTEM_ADVICE =
      "Add its package: for s3a://, set LIGHTNET_PACKAGES=org.apache.hadoop:hadoop-aws,"
          + " or give spark-submit --packages.";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Shows the versions.")
  boolean version;

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Shows Spark's own log, and the stack trace of a failure.")
  boolean verbose;

  private Cli() {}

  /** One line for each command. */
  private static List<Object> commands(Context context, List<String> args) {
    return List.of(
        BuildCommand.create(context, args),
        new VerifyCommand(context),
        new InfoCommand(context),
        new GenerateCommand(context),
        new StudyCommand(context),
        new ListCommand(context));
  }

  /** Runs a command as the whole of this process. */
  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    SparkSetup.deleteScratchAtExit();
    boolean onTerminal =
        Deployment.CURRENT == Deployment.EMBEDDED || Deployment.CURRENT == Deployment.CLIENT;
    Context context = new Context(out, err, null, onTerminal ? new QuietEnd() : null);
    int code = run(args, context);
    DriverExit.end(code, context.failure(), List.of(args));
  }

  /** Runs a command on the given Spark, or else on one of its own, and returns the exit code. */
  public static int run(
      String[] args, PrintWriter out, PrintWriter err, @Nullable JavaSparkContext spark) {
    return run(args, new Context(out, err, spark, null));
  }

  private static int run(String[] args, Context context) {
    Cli cli = new Cli();
    try (context) {
      try {
        if (Deployment.CURRENT == Deployment.YARN_CLUSTER) {
          // YARN fails a driver that starts no context, or takes over 100 s to do so.
          context.spark("", new SparkFlags(), EngineSettings.DEFAULT);
        }
        return cli.execute(args, context);
      } catch (ParameterException mistake) {
        return context.fail(ExitCode.BAD_INPUT, describe(mistake));
      } catch (Exception | Error failure) {
        // Hadoop reports a full local disk as an Error.
        return cli.report(failure, context);
      }
    } finally {
      context.out().flush();
      context.err().flush();
    }
  }

  private int execute(String[] args, Context context) throws Exception {
    CommandLine line = new CommandLine(this);
    commands(context, List.of(args)).forEach(line::addSubcommand);
    line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(HELP_WIDTH)
        .setOut(context.out());
    ParseResult parsed = line.parseArgs(args);
    if (version) {
      context.out().println("lightnet " + Versions.lightnet() + " on Spark " + Versions.spark());
      return ExitCode.DONE;
    }
    if (CommandLine.executeHelpRequest(parsed) != null) {
      return ExitCode.DONE;
    }
    if (!parsed.hasSubcommand()) {
      line.usage(context.err());
      return ExitCode.BAD_INPUT;
    }
    context.configureLogging(verbose);
    return (Integer) ((Callable<?>) parsed.subcommand().commandSpec().userObject()).call();
  }

  private static String describe(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    String hint = "'" + command.getCommandSpec().qualifiedName() + " --help' shows the usage.";
    if (mistake instanceof UnmatchedArgumentException unknown
        && !unknown.getUnmatched().isEmpty()) {
      String word = unknown.getUnmatched().get(0);
      if (unknown.isUnknownOption()) {
        return "there is no option %s%s\n%s"
            .formatted(
                word,
                Spelling.suggestion(word, command.getCommandSpec().optionsMap().keySet()),
                hint);
      }
      if (command.getParent() == null) {
        return "there is no command '%s'%s\n%s"
            .formatted(word, Spelling.suggestion(word, command.getSubcommands().keySet()), hint);
      }
    }
    return mistake.getMessage() + "\n" + hint;
  }

  private int report(Throwable failure, Context context) {
    if (verbose) {
      failure.printStackTrace(context.err());
    }
    String lack = context.lackOfExecutors();
    if (lack != null) {
      return context.fail(ExitCode.FAILED, "the run failed: " + lack);
    }
    return Failures.find(failure, BadInputException.class)
        .map(mistake -> context.fail(ExitCode.BAD_INPUT, String.valueOf(mistake.getMessage())))
        .orElseGet(() -> context.fail(ExitCode.FAILED, explain(failure)));
  }

  private String explain(Throwable failure) {
    String cause = Failures.describe(failure);
    if (Failures.find(failure, OutOfMemoryError.class).isPresent()) {
      return "the run is out of memory; raise LIGHTNET_HEAP (on a cluster, the executors' memory)";
    } else if (Failures.find(failure, ModelViolation.class).isPresent()) {
      return "a protocol broke the CONGEST model: " + cause;
    } else if (Runtime.version().feature() > NEWEST_JAVA
        && Failures.find(failure, UnsupportedOperationException.class).isPresent()) {
      return "this Spark does not run on this Java; point JAVA_HOME at Java 17 or " + NEWEST_JAVA;
    } else if (cause.matches("Class org\\.apache\\.hadoop\\.fs\\.\\S+ not found")) {
      return "a file system is not installed: " + cause + "\n" + FILE_SYSTEM_ADVICE;
    }
    String hint = verbose ? "" : "\n--verbose shows Spark's log and the stack trace.";
    return "the run failed: " + cause + hint;
  }
}
