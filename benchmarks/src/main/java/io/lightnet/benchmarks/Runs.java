package io.lightnet.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The repetitions of one measurement. Every figure is their median. */
record Runs(List<Run> all) {
  /** A finished process, its report if it has one, and its output. */
  record Run(Usage usage, JsonNode report, Path output) {
    Run(Usage usage, Path output) {
      this(usage, MissingNode.getInstance(), output);
    }
  }

  double seconds() {
    return median(run -> run.usage.seconds());
  }

  double peakGigabytes() {
    return median(run -> run.usage.peakGigabytes());
  }

  /** A number of the report, or NaN. */
  double at(String pointer) {
    return median(run -> run.report.at(pointer).asDouble(Double.NaN));
  }

  /** The last run, whose output is still there. */
  Run last() {
    return all.get(all.size() - 1);
  }

  private double median(ToDoubleFunction<Run> figure) {
    return median(all.stream().mapToDouble(figure).toArray());
  }

  static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
