package io.lightnet.internal.input.table;

import io.lightnet.internal.input.reader.EdgeColumns;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the rows of an edge list or a CSV file are written.
 *
 * @param delimiter what stands between fields
 * @param columns where the ends and the weight are
 * @param header the names of the columns, or none
 * @param leastFields the fewest fields that a row may have
 * @param mostFields the most fields that a row may fill
 * @param weighting where weights come from
 * @param attribute the key of the weight in a dictionary
 * @param decimalMark how they are written
 * @param comments which lines are comments
 * @param numbered whether the first rows name their vertices by numbers alone
 * @param spellings which spellings of a number are one name
 * @param prefixes what the names of sources and of targets begin with, if they are numbered apart
 * @param costs the columns of the two directions' weights, if each has one
 * @param mayBeLists whether the first rows could be adjacency lists
 */
record TableLayout(
    char delimiter,
    EdgeColumns columns,
    List<String> header,
    int leastFields,
    int mostFields,
    Weighting weighting,
    String attribute,
    DecimalMark decimalMark,
    Comments comments,
    boolean numbered,
    NumberSpellings spellings,
    List<String> prefixes,
    @Nullable Costs costs,
    boolean mayBeLists)
    implements Serializable {

  /** The columns of pgRouting, in which a negative number closes that direction. */
  record Costs(int forward, int reverse) implements Serializable {}

  enum Weighting {
    /** Every row has a weight. */
    COLUMN,
    /** No column is a weight. */
    NONE,
    /** The first rows have no weight, so a later one with a weight contradicts them. */
    NONE_SO_FAR,
    /** NetworkX's {@code {'weight': 2.5}}. */
    DICTIONARY,
    /** The first rows have dictionaries without a weight. */
    DICTIONARY_WITHOUT
  }

  /**
   * Which lines are comments.
   *
   * @param marks the characters that may begin a comment
   * @param lookalike what becomes of a line that begins with one, yet has the shape of a row
   */
  record Comments(String marks, Lookalike lookalike) implements Serializable {
    boolean isMark(int character) {
      return marks.indexOf(character) >= 0;
    }
  }

  enum Lookalike {
    COMMENT,
    NOTED_COMMENT,
    ROW,
    REFUSED
  }
}
