package io.lightnet.internal.paper;

import io.lightnet.internal.report.Estimate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * A table for readers, with every cell as text.
 *
 * @param name that of its files
 * @param title what it is of
 * @param note how it is to be read
 * @param textColumns so many of the first columns are no numbers
 */
public record Sheet(
    String name,
    String title,
    String note,
    List<String> header,
    int textColumns,
    List<List<String>> rows) {
  /** Marks a figure that comes from a sample. */
  public static final String SAMPLED = "†";

  /**
   * A mean, and any error. Both have the decimals that the error needs for two digits, up to those
   * of a figure alone.
   */
  public static String cell(Estimate estimate, boolean whole) {
    double value = estimate.value();
    double error = Objects.requireNonNullElse(estimate.error(), 0.0);
    int usual = whole || value == 0 ? 0 : Math.max(0, 3 - exponent(value));
    int decimals =
        error == 0 ? usual : Math.max(0, Math.min(whole ? 1 : usual, 1 - exponent(error)));
    String format = "%,." + decimals + "f";
    return String.format(
        Locale.ROOT,
        error < StrictMath.pow(10, -decimals) / 2 ? format : format + " ± " + format,
        value,
        error);
  }

  private static int exponent(double number) {
    return (int) Math.floor(StrictMath.log10(Math.abs(number)));
  }
}
