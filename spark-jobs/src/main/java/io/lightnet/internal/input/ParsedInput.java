package io.lightnet.internal.input;

import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.block.ParsedSplit;
import io.lightnet.internal.input.block.Position;
import io.lightnet.internal.input.block.SplitSummary;
import io.lightnet.internal.input.reader.Split;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/**
 * An input after parsing: a persisted split in each partition, and their summaries.
 *
 * @param planned what was known before parsing
 * @param origins what each partition was read from; none for a caller's own edges
 * @param edgeSplits those of the splits that may list edges, which are the first
 */
public record ParsedInput(
    JavaRDD<ParsedSplit> splits,
    List<SplitSummary> summaries,
    InputAccount planned,
    List<Split> origins,
    JavaRDD<ParsedSplit> edgeSplits)
    implements AutoCloseable {
  private static final int MOST_NOTES = 10;

  /** Runs the parsing job. */
  static ParsedInput compute(JavaRDD<ParsedSplit> splits, InputAccount planned) {
    return compute(splits, splits, planned);
  }

  /** The same where further splits list only vertices. */
  static ParsedInput compute(
      JavaRDD<ParsedSplit> edgeSplits, JavaRDD<ParsedSplit> splits, InputAccount planned) {
    splits.setName("parsed input").persist(StorageLevel.MEMORY_AND_DISK());
    int count = splits.getNumPartitions();
    return new ParsedInput(
        splits,
        splits.map(split -> split.summary(count)).collect(),
        planned,
        List.of(),
        edgeSplits);
  }

  long edgeCount() {
    return summaries.stream().mapToLong(SplitSummary::edges).sum();
  }

  long selfLoops() {
    return summaries.stream().mapToLong(SplitSummary::selfLoops).sum();
  }

  /** The number of edges that their format gives no direction. */
  long undirectedEdges() {
    return summaries.stream().mapToLong(SplitSummary::undirected).sum();
  }

  /** Whether that is all of them. */
  boolean isUndirected() {
    return undirectedEdges() == edgeCount() - selfLoops();
  }

  List<Position> positions() {
    return summaries.stream().flatMap(summary -> summary.log().positions().stream()).toList();
  }

  /** The account of the input, which turned out to have so many vertices. */
  InputAccount account(int vertices) {
    Description description = planned.description();
    String attribute = summaries.isEmpty() ? null : summaries.get(0).log().weightAttribute();
    // Files that were passed over come last, as there may be many.
    List<String> all =
        Stream.concat(
                planned.notes().stream(), summaries.stream().flatMap(s -> s.log().notes().stream()))
            .distinct()
            .sorted(Comparator.comparing(note -> note.endsWith(" was not read.")))
            .toList();
    List<String> notes = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_NOTES)));
    if (all.size() > MOST_NOTES) {
      notes.add("Further notes are left out: " + (all.size() - MOST_NOTES) + ".");
    }
    if (edgeCount() == 0) {
      notes.add(
          vertices == 0
              ? "Warning: the input is empty; it has no vertices and no edges."
              : "The input has no edges.");
    }
    return new InputAccount(
        attribute == null ? description : description.withColumns("source", "target", attribute),
        planned.path(),
        planned.files(),
        planned.preparation(),
        summaries.stream()
            .flatMap(summary -> summary.firstEdges().stream())
            .limit(ParsedSplit.FIRST_EDGES)
            .toList(),
        List.copyOf(notes));
  }

  @Override
  public void close() {
    splits.unpersist(false);
  }
}
