package io.lightnet.internal.input.table;

import io.lightnet.internal.input.block.SplitLog;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.LineReader;
import io.lightnet.internal.input.reader.Source;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.text.Malformed;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the first rows in a way that is about to be offered, so that no offer leads to a fault. */
final class TrialRead {

  private TrialRead() {}

  /**
   * Why the first rows cannot be read so, or null if they can. Missing weights and further fields
   * pass, since the refusal for those has a cure of its own.
   */
  static @Nullable Malformed fault(TableFile table, Reading reading) throws IOException {
    Source own = table.source();
    boolean edges = reading.shape() == Shape.EDGES;
    if (edges
        && table.isWhole()
        && own.options.columns() == null
        && table.namedHeader() == null
        && reading.heading().rows().size() > 2
        && Set.copyOf(reading.ends()).size() <= 2) {
      return Malformed.file("all rows would join the same two vertices");
    }
    InputOptions options =
        own.options.forTrial(
            reading.shape().format,
            edges && !table.hasDictionaries()
                ? reading.columns().positions()
                : own.options.columns());
    Source silent = new Source(own.file, options, own.isPart, own.hadoop, note -> {});
    try {
      GraphReader reader = reading.reader(table.with(silent), "");
      // Points have been read by now, and a matrix can only be read whole.
      if (reader instanceof LineReader && (table.isWhole() || !(reader instanceof MatrixReader))) {
        long end = table.rows().get(table.rows().size() - 1).after().offset();
        SplitLog log =
            new Split(own.file, reader, 0, end)
                .read(own.hadoop, false, share -> {})
                .summary(1)
                .log();
        Malformed fault = log.problem();
        return fault == null
            ? null
            : new Malformed(reader.headerLines() + log.lines(), fault.reason());
      }
      return null;
    } catch (Malformed fault) {
      return fault;
    }
  }
}
