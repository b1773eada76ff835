package io.lightnet.internal.cli;

import io.lightnet.internal.construction.Catalogue;
import io.lightnet.internal.construction.Entry;
import io.lightnet.internal.construction.Option;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code lightnet list}. */
@Command(name = "list", description = "Lists the constructions and their options.")
final class ListCommand implements Callable<Integer> {
  private final Context context;

  ListCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    context.out().print(constructions());
    return ExitCode.DONE;
  }

  /** Each construction on a line of its own, with its options indented below. */
  static String constructions() {
    StringBuilder text = new StringBuilder();
    for (Entry entry : Catalogue.ENTRIES) {
      text.append("%-22s %s [%s]%n".formatted(entry.name(), entry.summary(), entry.source()));
      for (Option option : entry.options()) {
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
