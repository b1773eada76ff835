package io.lightnet.internal.engine;

import io.lightnet.BadInputException;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Some rounds of a run, which counts from 1.
 *
 * @param bounds the first and the last round of each range
 */
public record RoundRanges(long[] bounds) implements Serializable {
  /** Every round. */
  public static final RoundRanges ALL = new RoundRanges(new long[] {1, Long.MAX_VALUE});

  private static final Pattern RANGE =
      Pattern.compile("\\s*(\\d{1,18})\\s*(-\\s*(\\d{1,18})?\\s*)?");

  /** Reads a list such as {@code 3,10-20,500-}. */
  public static RoundRanges parse(String text) {
    LongArrayList bounds = new LongArrayList();
    for (String item : text.split(",", -1)) {
      Matcher range = RANGE.matcher(item);
      if (!range.matches()) {
        throw refusal(text);
      }
      long first = Long.parseLong(range.group(1));
      long last = range.group(2) == null ? first : Long.MAX_VALUE;
      if (range.group(3) != null) {
        last = Long.parseLong(range.group(3));
      }
      if (first < 1 || last < first) {
        throw refusal(text);
      }
      bounds.add(first);
      bounds.add(last);
    }
    return new RoundRanges(bounds.toLongArray());
  }

  /** Whether a round is among them. */
  public boolean contains(long round) {
    for (int i = 0; i < bounds.length; i += 2) {
      if (bounds[i] <= round && round <= bounds[i + 1]) {
        return true;
      }
    }
    return false;
  }

  private static BadInputException refusal(String text) {
    return new BadInputException(
        "--trace-rounds must list rounds from 1 on, like 3,10-20,500-, and not '" + text + "'");
  }
}
