package io.lightnet.internal.input.options;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What to read, and how. Whatever is null is detected.
 *
 * @param path a Hadoop path: a file, a folder or a glob
 * @param format the name of a format
 * @param columns SOURCE,TARGET[,WEIGHT], as names or as positions from 1
 * @param defaultWeight the weight of an edge that has none
 * @param unweighted whether every weight is taken as 1
 * @param encoding the name of a character set
 * @param delimiter what stands between the fields of a table
 * @param header whether a table has a row of column names
 * @param decimalMark "point" or "comma"
 * @param comments the characters that begin a comment line in a table, or "none"
 * @param numericNames whether the spellings of a whole number in a table are one name
 * @param member the file to read in an archive
 * @param preparation what is done to the graph once it is read
 */
public record InputOptions(
    String path,
    @Nullable String format,
    @Nullable String columns,
    @Nullable Double defaultWeight,
    boolean unweighted,
    @Nullable String encoding,
    @Nullable String delimiter,
    @Nullable Boolean header,
    @Nullable String decimalMark,
    @Nullable String comments,
    @Nullable Boolean numericNames,
    @Nullable String member,
    Preparation preparation)
    implements Serializable {

  /** Options that leave the spelling of the text to detection. */
  public InputOptions(
      String path,
      @Nullable String format,
      @Nullable String columns,
      @Nullable Double defaultWeight,
      boolean unweighted) {
    this(
        path,
        format,
        columns,
        defaultWeight,
        unweighted,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        Preparation.NONE);
  }

  /** These options with other columns. */
  public InputOptions withColumns(String chosen) {
    return with(format, chosen, defaultWeight, unweighted);
  }

  /** These options with every weight taken as 1. */
  public InputOptions withoutWeights() {
    return with(format, columns, defaultWeight, true);
  }

  /** These options with a format and columns to try, under which no weight is missed. */
  public InputOptions forTrial(String name, @Nullable String chosen) {
    return with(name, chosen, 1.0, unweighted);
  }

  /**
   * What remains of these options for a subgraph. A result folder is spelt in lightnet's way, and
   * any other file like the input, unless that holds points.
   */
  public InputOptions forSubgraph(boolean isResultFolder) {
    if (isResultFolder) {
      return new InputOptions(path, null, null, null, unweighted);
    }
    boolean points = "points".equalsIgnoreCase(format);
    Preparation own =
        new Preparation(
            preparation.invertWeights(),
            false,
            preparation.directed(),
            null,
            preparation.dropZones());
    return with(points ? null : format, points ? null : columns, defaultWeight, unweighted)
        .at(path, member, own);
  }

  /** How to read only the ends of the edges in another file, if that is spelt like this table. */
  public InputOptions forEndsIn(String other) {
    if (format != null && !format.matches("(?i)edge-?list|csv|tsv|parquet")) {
      return of(other).withoutWeights();
    }
    String ends = columns == null ? null : columns.replaceFirst("^([^,]*,[^,]*),.*", "$1");
    return with(format, ends, null, true).at(other, null, Preparation.NONE);
  }

  private InputOptions with(
      @Nullable String name,
      @Nullable String chosen,
      @Nullable Double fallback,
      boolean ignoreWeights) {
    return new InputOptions(
        path,
        name,
        chosen,
        fallback,
        ignoreWeights,
        encoding,
        delimiter,
        header,
        decimalMark,
        comments,
        numericNames,
        member,
        preparation);
  }

  private InputOptions at(String place, @Nullable String file, Preparation steps) {
    return new InputOptions(
        place,
        format,
        columns,
        defaultWeight,
        unweighted,
        encoding,
        delimiter,
        header,
        decimalMark,
        comments,
        numericNames,
        file,
        steps);
  }

  /** Reads a path, and detects everything. */
  public static InputOptions of(String path) {
    return new InputOptions(path, null, null, null, false);
  }
}
