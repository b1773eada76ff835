package io.lightnet.internal.cli;

import io.lightnet.BadInputException;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.generate.Weighting;
import io.lightnet.internal.output.GeneratedFile;
import io.lightnet.internal.output.GeneratedSize;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lightnet generate}, which needs no Spark. */
@Command(
    name = "generate",
    description = "Writes a seeded graph as an edge list.",
    sortOptions = false,
    customSynopsis = "lightnet generate FAMILY --vertices N --output PATH [options]")
final class GenerateCommand implements Callable<Integer> {
  private final Context context;

  @Parameters(
      paramLabel = "FAMILY",
      completionCandidates = Families.class,
      description = "One of: ${COMPLETION-CANDIDATES}.")
  String familyName = "";

  @Option(names = "--vertices", required = true, paramLabel = "N", description = "At least 1.")
  int vertices;

  @Option(
      names = "--degree",
      paramLabel = "D",
      description = "The average degree, where the family has a choice.")
  @Nullable Double degree;

  @Option(
      names = "--weights",
      paramLabel = "KIND",
      description =
          "In place of the family's own: unit, uniform, integer, exponential or log-uniform.")
  @Nullable String weights;

  @Option(names = "--seed", paramLabel = "S", description = "Decides the graph (default: 1).")
  long seed = 1;

  @Option(
      names = "--output",
      required = true,
      paramLabel = "PATH",
      description = "A new file; a name that ends in .gz or .bz2 compresses it.")
  String output = "";

  @Option(names = "--overwrite", description = "Replaces a file that generate wrote.")
  boolean overwrite;

  GenerateCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() throws IOException {
    Family family = Family.named(familyName);
    if (vertices < 1) {
      throw new BadInputException("--vertices must be at least 1, not " + vertices);
    }
    if (degree != null && !(degree >= 0 && Double.isFinite(degree))) {
      throw new BadInputException("--degree must be a number of at least 0, not " + degree);
    }
    double wanted = degree != null ? degree : family.defaultDegree();
    var size =
        new GeneratedSize(
            family, vertices, wanted, weights == null ? null : Weighting.named(weights));
    long edges =
        GeneratedFile.write(
            output, context.hadoop(), overwrite, size, sink -> size.emit(seed, sink));
    Summary summary = new Summary(context.out());
    summary.line("generated", "%s, %,d vertices, %,d edges", family.label(), vertices, edges);
    summary.line("output", "%s", output);
    return ExitCode.DONE;
  }

  /** The families' names, for the help. */
  static final class Families implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Family.values()).map(Family::label).iterator();
    }
  }
}
