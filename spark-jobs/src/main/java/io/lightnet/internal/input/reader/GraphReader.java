package io.lightnet.internal.input.reader;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.input.block.SplitSummary;
import io.lightnet.internal.input.text.InputFile;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;

/** Reads one file. It is made on the driver, from the file's header, and then sent to the tasks. */
public interface GraphReader extends Serializable {
  /** Divides the work into pieces of about so many bytes. */
  default List<Split> splits(InputFile file, long bytes) {
    return List.of(Split.whole(file, this));
  }

  /** Reads one split. */
  void read(Split split, Configuration hadoop, EdgeBuffer out) throws IOException;

  /** The number of lines before the first split. */
  default long headerLines() {
    return 0;
  }

  /** Sees what a first pass found, and perhaps asks for another pass. */
  default Optional<List<Split>> again(List<Split> splits, List<SplitSummary> found) {
    return Optional.empty();
  }

  /** Compares what the whole file held with what its header declared. */
  default void checkTotals(Totals found) {}

  /** What to tell the user about totals that passed the check. */
  default List<String> notesOn(Totals found) {
    return List.of();
  }

  /** The size that the header declares, with the fewest edges that its entries can stand for. */
  default GraphSize declaredSize(InputFile file) {
    return GraphSize.UNKNOWN;
  }

  /** Sums over a file's splits. The edges include the loops. */
  record Totals(long entries, long edges, long selfLoops, long edgesInAllFiles) {}
}
