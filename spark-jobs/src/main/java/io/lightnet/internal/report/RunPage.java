package io.lightnet.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A run's {@code report.html}. */
public final class RunPage {
  private static final Page PAGE = new Page("layout.js", "drawing.js", "run.js");
  private static final int MOST_QUANTILES = 2000;

  private RunPage() {}

  /**
   * Renders the page.
   *
   * @param report the content of {@code report.json}
   * @param promise what the construction guarantees, in words, if that is on record
   * @param stretches the stretches of a sample of edges; none if they were not measured
   * @param drawing null if the graph is too large to be drawn
   */
  public static String render(
      JsonNode report, @Nullable String promise, double[] stretches, @Nullable Drawing drawing)
      throws IOException {
    ObjectNode data = JsonNodeFactory.instance.objectNode();
    data.put("promise", promise).set("report", report);
    data.put("sampledEdges", stretches.length).putPOJO("stretches", quantiles(stretches));
    data.set("drawing", drawing == null ? null : drawing.toJson());
    return PAGE.render(report.path("construction").asText(), data);
  }

  /** A bounded number of evenly spaced values of the sorted sample, with its two extremes. */
  private static double[] quantiles(double[] sample) {
    double[] sorted = Arrays.stream(sample).filter(Double::isFinite).sorted().toArray();
    int count = Math.min(sorted.length, MOST_QUANTILES);
    return IntStream.range(0, count)
        .mapToDouble(i -> sorted[(int) ((sorted.length - 1L) * i / Math.max(1, count - 1))])
        .map(stretch -> Math.rint(stretch * 1e6) / 1e6)
        .toArray();
  }
}
