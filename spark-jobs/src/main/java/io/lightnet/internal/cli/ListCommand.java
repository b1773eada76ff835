package io.lightnet.internal.cli;

import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.catalogue.Entry;
import io.lightnet.internal.catalogue.SharedOptions;
import io.lightnet.internal.job.UserJars;
import io.lightnet.internal.option.OptionDefinition;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lightnet list}. */
@Command(name = "list", description = "Lists the constructions and their options.")
final class ListCommand implements Callable<Integer> {
  private final Context context;

  @Option(
      names = "--jars",
      paramLabel = "JAR,...",
      description = "Also lists the providers in these jars.")
  @Nullable String jars;

  ListCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    context.out().print(constructions(UserJars.catalogue(jars, context::hadoop)));
    return ExitCode.DONE;
  }

  /** Each construction on a line of its own, with its options indented below. */
  static String constructions(Catalogue catalogue) {
    StringBuilder text = new StringBuilder();
    for (Entry entry : catalogue.entries()) {
      String source = entry.source().isEmpty() ? "" : " [" + entry.source() + "]";
      text.append("%-22s %s%s%n".formatted(entry.name(), entry.summary(), source));
      for (OptionDefinition option : entry.options()) {
        if (SharedOptions.GENERAL.contains(option)) {
          continue;
        }
        String note = option.fallback() == null ? "" : " (default: " + option.fallback() + ")";
        text.append(
            "    --%-16s %s: %s%s%n"
                .formatted(
                    option.name(),
                    option.help(),
                    option.domain().describe(),
                    option.required() ? " (required)" : note));
      }
    }
    return text.toString();
  }
}
