package io.lightnet.internal.input.plan;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.input.block.SplitSummary;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import org.apache.hadoop.conf.Configuration;

/** The splits of an input, file by file, and the judge of what reading them found. */
public final class ReadPlan {
  private static final long SMALLEST_SPLIT = 4 << 20;
  private static final long LARGEST_SPLIT = 192 << 20;

  private final List<List<Split>> files;
  private final Description description;
  private final boolean undirected;
  private final List<String> notes;

  ReadPlan(
      List<List<Split>> files, Description description, boolean undirected, List<String> notes) {
    this.undirected = undirected;
    this.files = files;
    this.description = description;
    this.notes = new ArrayList<>(notes);
  }

  /** Finds the files, reads their headers, and divides them to suit so many cores. */
  public static ReadPlan of(InputOptions options, Configuration hadoop, int cores) {
    return of(
        options,
        hadoop,
        total -> {
          long waves = total / (cores * LARGEST_SPLIT) + 1;
          return Math.max(SMALLEST_SPLIT, total / (cores * waves) + 1);
        });
  }

  /** As above, with a function from the size of the input to that of a split, in bytes. */
  public static ReadPlan of(
      InputOptions options, Configuration hadoop, LongUnaryOperator splitBytes) {
    return new Planner(options, hadoop).plan(splitBytes);
  }

  /** How the first file is read. */
  public Description description() {
    return description;
  }

  /** Whether the edges have no direction, though their files do not say so. */
  public boolean undirected() {
    return undirected;
  }

  /** The number of files. */
  public int fileCount() {
    return files.size();
  }

  /** All splits, in order. */
  public List<Split> splits() {
    return files.stream().flatMap(List::stream).toList();
  }

  /** What detection and the review assumed, as sentences for the user. */
  public List<String> notes() {
    return notes;
  }

  /** The size of the largest file, as far as headers tell. */
  public GraphSize declaredSize() {
    return files.stream()
        .map(splits -> splits.get(0).reader.declaredSize(splits.get(0).file))
        .max(Comparator.comparingLong(GraphSize::entries))
        .orElse(GraphSize.UNKNOWN);
  }

  /**
   * Takes a summary for each split. Returns nothing if all is well, or the plan for a further pass.
   *
   * @throws BadInputException for the first fault, in the order of files and lines
   */
  public Optional<ReadPlan> review(List<SplitSummary> summaries) {
    List<List<SplitSummary>> byFile = new ArrayList<>();
    List<List<Split>> next = new ArrayList<>();
    boolean settled = true;
    int from = 0;
    for (List<Split> splits : files) {
      List<SplitSummary> found = summaries.subList(from, from + splits.size());
      from += splits.size();
      Optional<List<Split>> again = splits.get(0).reader.again(splits, found);
      settled &= again.isEmpty();
      if (settled) {
        checkLines(splits.get(0), found);
      }
      byFile.add(found);
      next.add(again.orElse(splits));
    }
    if (!settled) {
      return Optional.of(new ReadPlan(next, description, undirected, notes));
    }
    long edges = sum(summaries, SplitSummary::edges);
    for (int i = 0; i < files.size(); i++) {
      checkSizes(files.get(i).get(0), byFile.get(i), edges);
    }
    return Optional.empty();
  }

  private static void checkLines(Split first, List<SplitSummary> found) {
    long line = first.reader.headerLines();
    for (SplitSummary summary : found) {
      line += summary.log().lines();
      Malformed problem = summary.log().problem();
      if (problem != null) {
        throw problem.in(first.file.label(), line);
      }
    }
  }

  private void checkSizes(Split first, List<SplitSummary> found, long edgesInAllFiles) {
    try {
      GraphReader.Totals totals =
          new GraphReader.Totals(
              sum(found, summary -> summary.log().entries()),
              sum(found, SplitSummary::edges),
              sum(found, SplitSummary::selfLoops),
              edgesInAllFiles);
      first.reader.checkTotals(totals);
      notes.addAll(first.reader.notesOn(totals));
      // A few bytes of header must not be able to ask for gigabytes.
      int vertices = found.stream().mapToInt(summary -> summary.declared().size()).max().orElse(0);
      if (vertices > 2 * edgesInAllFiles + Limits.UNBACKED_VERTICES) {
        throw Malformed.file(
            String.format(
                "the header declares %s vertices for %s edges; the limit is two for each edge and"
                    + " %s more",
                vertices, edgesInAllFiles, Limits.UNBACKED_VERTICES));
      }
    } catch (Malformed e) {
      throw e.in(first.file.label(), 0);
    }
  }

  private static long sum(List<SplitSummary> summaries, ToLongFunction<SplitSummary> count) {
    return summaries.stream().mapToLong(count).sum();
  }
}
