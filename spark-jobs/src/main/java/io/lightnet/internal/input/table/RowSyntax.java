package io.lightnet.internal.input.table;

import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.io.Serializable;

/**
 * How the rows of a matrix, of adjacency lists or of points are written.
 *
 * @param marks the characters that begin a comment
 */
record RowSyntax(char delimiter, String marks, DecimalMark decimalMark) implements Serializable {
  /** Moves to the next line that is neither empty nor a comment, and says whether there is one. */
  boolean nextRow(Lines lines, Slice scratch) throws IOException {
    while (lines.next()) {
      if (!scratch.set(lines.line()).trim().isEmpty() && marks.indexOf(scratch.at(0)) < 0) {
        return true;
      }
    }
    return false;
  }
}
