package io.lightnet;

import io.lightnet.congest.RoundCount;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.Measured;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.verify.Finding;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A run's main figures; {@link #json} has them all. */
public final class Report {
  private final RunReport report;

  Report(RunReport report) {
    this.report = report;
  }

  /** The number of the result's edges. */
  public long edges() {
    return report.result().edges();
  }

  /** The total weight of the result's edges. */
  public double weight() {
    return report.result().weight();
  }

  /** That weight over the minimum spanning forest's; empty if the forest weighs 0. */
  public OptionalDouble lightness() {
    return optional(report.lightness());
  }

  /** The largest stretch that verification met; a lower bound unless {@link #verifiedExactly}. */
  public OptionalDouble measuredStretch() {
    Measured measured = report.measured();
    return optional(measured == null ? null : measured.largest().get(Finding.STRETCH));
  }

  /** Whether the guarantee was checked everywhere, and not on a sample or not at all. */
  public boolean verifiedExactly() {
    return report.measured() != null && report.measured().exact();
  }

  /** The rounds and messages; empty for {@code greedy}, which is not a CONGEST algorithm. */
  public Optional<RoundCount> congest() {
    return Optional.ofNullable(report.congest());
  }

  /** What was assumed about the input or passed over in it, as sentences. */
  public List<String> notes() {
    return report.source().account().notes();
  }

  /** The whole report, as the command line writes it to {@code report.json}. */
  public String json() {
    return Json.print(report.toJson());
  }

  @Override
  public String toString() {
    return json();
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
