package io.lightnet.internal.input.block;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How an input was read. What a format does not have is null.
 *
 * @param format its name for --format
 * @param delimiter a table's, as --delimiter spells it
 * @param header whether a table's first row was taken for a header
 * @param source the column or attribute of one end: its name, or else its position from 1
 * @param target that of the other end
 * @param weight that of the weight
 */
public record Description(
    String format,
    @Nullable String delimiter,
    @Nullable Boolean header,
    @Nullable String source,
    @Nullable String target,
    @Nullable String weight)
    implements Serializable {
  /** A format whose specification says the rest. */
  public static Description of(String format) {
    return new Description(format, null, null, null, null, null);
  }

  /** This description with other columns. */
  public Description withColumns(String from, String to, @Nullable String length) {
    return new Description(format, delimiter, header, from, to, length);
  }
}
