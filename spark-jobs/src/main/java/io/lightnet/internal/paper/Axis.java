package io.lightnet.internal.paper;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * An axis of a {@link Figure}.
 *
 * @param named whether its ticks are names, and not numbers
 */
public record Axis(
    String label, boolean log, double min, double max, List<Tick> ticks, boolean named) {
  /** The room at either end, as a share of the values' span. */
  private static final double MARGIN = 0.07;

  /**
   * Intervals and lines widen the axis by this share, or as the median interval needs. A single
   * wide one would squeeze the means into a line.
   */
  private static final double MOST_FOR_INTERVALS = 0.2;

  private static final int MOST_TICKS = 7;

  /** A labelled place. */
  public record Tick(double at, String text) {}

  /** An axis with a name at each whole number from 0. */
  public static Axis ofNames(List<String> names) {
    return new Axis(
        "",
        false,
        -0.5,
        names.size() - 0.5,
        IntStream.range(0, names.size()).mapToObj(i -> new Tick(i, names.get(i))).toList(),
        true);
  }

  /**
   * An axis over some values, none negative. It is logarithmic where they span more than a decade.
   *
   * @param errors the half-width of each value's interval
   * @param further the ends of lines
   * @param preferLog whether it is so over any span, as for a power law
   */
  public static Axis over(
      String label, double[] values, double[] errors, double[] further, boolean preferLog) {
    DoubleSummaryStatistics extent = Arrays.stream(values).summaryStatistics();
    boolean log = extent.getMin() > 0 && (preferLog || extent.getMax() > 10 * extent.getMin());
    DoubleUnaryOperator scale = log ? StrictMath::log10 : value -> value;
    double low = scale.applyAsDouble(extent.getMin());
    double high = scale.applyAsDouble(extent.getMax());
    // Values that agree to three digits are drawn as level.
    double span = Math.max(high - low, log ? 0.1 : high == 0 ? 1 : high / 100);
    double median =
        IntStream.range(0, values.length)
            .mapToDouble(
                i -> scale.applyAsDouble(values[i] + errors[i]) - scale.applyAsDouble(values[i]))
            .sorted()
            .toArray()[values.length / 2];
    double widening = Math.max(MOST_FOR_INTERVALS * span, median);
    DoubleStream ends =
        IntStream.range(0, values.length)
            .boxed()
            .flatMapToDouble(i -> DoubleStream.of(values[i] - errors[i], values[i] + errors[i]));
    DoubleSummaryStatistics reach =
        DoubleStream.concat(ends, Arrays.stream(further))
            .filter(end -> end > 0)
            .map(scale)
            .summaryStatistics();
    double min = Math.max(low - widening, Math.min(low, reach.getMin()));
    double max = Math.min(high + widening, Math.max(high, reach.getMax()));
    double room = Math.max(MARGIN * span, (span - (max - min)) / 2);
    min = log ? StrictMath.pow(10, min - room) : Math.max(min, 0) - room;
    max = log ? StrictMath.pow(10, max + room) : max + room;
    return new Axis(
        label,
        log,
        min,
        max,
        labelled(log && max > 5 * min ? decades(min, max) : steps(Math.max(0, min), max)),
        false);
  }

  /** How far along the axis a value lies, from 0 to 1. */
  public double share(double value) {
    return log
        ? StrictMath.log(value / min) / StrictMath.log(max / min)
        : (value - min) / (max - min);
  }

  /** This axis with its ticks at some values, if they are few and far enough apart. */
  public Axis withTicksAt(double[] values) {
    double[] places = Arrays.stream(values).distinct().sorted().toArray();

    boolean apart =
        IntStream.range(1, places.length)
            .allMatch(i -> share(places[i]) - share(places[i - 1]) > 1.0 / MOST_TICKS);
    return apart ? new Axis(label, log, min, max, labelled(places), false) : this;
  }

  /** Multiples of 1, 2 or 5 times a power of ten. */
  private static double[] steps(double min, double max) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10((max - min) / MOST_TICKS)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(factor -> factor * power)
            .filter(size -> (max - min) / size < MOST_TICKS)
            .findFirst()
            .orElse(10 * power);
    return LongStream.rangeClosed((long) Math.ceil(min / step), (long) (max / step))
        .mapToDouble(i -> i * step)
        .toArray();
  }

  private static double[] decades(double min, double max) {
    int first = (int) Math.floor(StrictMath.log10(min));
    int count = (int) Math.ceil(StrictMath.log10(max)) - first;
    double[] factors = max > 150 * min ? new double[] {1} : new double[] {1, 2, 5};
    return IntStream.rangeClosed(0, count)
        .filter(i -> i % (count / MOST_TICKS + 1) == 0)
        .boxed()
        .flatMapToDouble(
            i -> Arrays.stream(factors).map(factor -> factor * StrictMath.pow(10, first + i)))
        .filter(at -> at >= min && at <= max)
        .toArray();
  }

  /** Where any is long, all are written with k for thousands, M for millions and G for billions. */
  private static List<Tick> labelled(double[] places) {
    boolean brief = Arrays.stream(places).anyMatch(at -> at >= 1e4);
    return Arrays.stream(places)
        .mapToObj(
            at -> {
              int thousands =
                  brief && at >= 1000 ? Math.min(3, (int) (StrictMath.log10(at) + 1e-9) / 3) : 0;
              BigDecimal number =
                  new BigDecimal(at)
                      .round(new MathContext(6))
                      .movePointLeft(3 * thousands)
                      .stripTrailingZeros();
              return new Tick(
                  at, number.toPlainString() + List.of("", "k", "M", "G").get(thousands));
            })
        .toList();
  }
}
