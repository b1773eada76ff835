package io.lightnet.internal.input;

import io.lightnet.internal.input.block.EdgeChunk;
import io.lightnet.internal.input.block.NameSet;
import io.lightnet.internal.input.block.ParsedSplit;
import io.lightnet.internal.input.block.Position;
import io.lightnet.internal.input.block.SplitSummary;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.plan.ReadPlan;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import picocli.CommandLine;

/** What the readers find in an input, run without Spark. */
public record Read(
    List<String> vertices,
    Map<String, Double> weights,
    List<String> notes,
    List<Position> positions) {
  static final Configuration HADOOP = new Configuration();

  public static InputOptions options(Path path, String... flags) {
    if (flags.length == 0) {
      return InputOptions.of(path.toString());
    }
    return CommandLine.populateCommand(new InputFlags(), flags).options(path.toString());
  }

  static Read of(Path path, String... flags) {
    return of(options(path, flags), 1 << 30);
  }

  static Read of(InputOptions options, long splitBytes) {
    ReadPlan plan = ReadPlan.of(options, HADOOP, total -> splitBytes);
    while (true) {
      List<ParsedSplit> splits =
          plan.splits().stream()
              .map(split -> split.read(HADOOP, options.preparation().invertWeights(), share -> {}))
              .toList();
      List<SplitSummary> summaries = splits.stream().map(split -> split.summary(1)).toList();
      Optional<ReadPlan> next = plan.review(summaries);
      if (next.isEmpty()) {
        List<String> notes = new ArrayList<>(plan.notes());
        summaries.forEach(summary -> notes.addAll(summary.log().notes()));
        NameSet names = NameSet.union(splits.stream().map(ParsedSplit::names).toList());
        return new Read(
            IntStream.range(0, names.size()).mapToObj(names::name).toList(),
            lightest(splits),
            notes,
            summaries.stream().flatMap(summary -> summary.log().positions().stream()).toList());
      }
      plan = next.get();
    }
  }

  /** The simple graph, as in {@code a-b:1 b-c:2.5}. */
  String edges() {
    return weights.entrySet().stream()
        .map(
            e ->
                e.getKey()
                    + ":"
                    + BigDecimal.valueOf(e.getValue()).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }

  static String pair(String u, String v) {
    return u.compareTo(v) < 0 ? u + "-" + v : v + "-" + u;
  }

  private static Map<String, Double> lightest(List<ParsedSplit> splits) {
    Map<String, Double> weights = new TreeMap<>();
    for (ParsedSplit split : splits) {
      for (EdgeChunk chunk : split.chunks()) {
        for (int i = 0; i < chunk.weights().length; i++) {
          String u = split.name(chunk.ends()[2 * i]);
          String v = split.name(chunk.ends()[2 * i + 1]);
          weights.merge(pair(u, v), chunk.weights()[i], Math::min);
        }
      }
    }
    return weights;
  }
}
