package io.lightnet.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.congest.RoundCount;
import io.lightnet.internal.engine.result.Communication;
import io.lightnet.internal.graph.DirectionCounts;
import io.lightnet.internal.input.InputAccount;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.block.NamedEdge;
import io.lightnet.internal.input.text.Slice;
import io.lightnet.internal.report.EdgeTally;
import io.lightnet.internal.report.GraphSummary;
import io.lightnet.internal.report.Measured;
import io.lightnet.internal.report.RunReport;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The lines for people on standard output. */
record Summary(PrintWriter out) {
  private static final MathContext DIGITS = new MathContext(6);

  void run(RunReport report) {
    String options = pairs(report.parameters());
    line("built", "%s (%sseed %d)", report.construction(), suffixed(options), report.seed());
    findings(report);
    if (report.cost() != null) {
      cost(report.cost().count(), report.cost().communication());
    }
    RunReport.Seconds seconds = report.seconds();
    line(
        "seconds",
        "load %.1f, construct %.1f, verify %.1f, quality %.1f, write %.1f",
        report.source().loadSeconds(),
        Objects.requireNonNull(seconds.construct()),
        seconds.verify(),
        seconds.quality(),
        seconds.write());
  }

  /** The graph, the result, and what was measured of it. */
  void findings(RunReport report) {
    graph(report.graph());
    result(report.result(), report.graph(), report.facts());
    verdict(report.graph(), report.guarantee(), report.measured());
    JsonNode pairs = report.quality().toJson().path("pairStretch");
    if (pairs.isObject()) {
      JsonNode error = pairs.at("/error/mean");
      boolean exact = pairs.path("method").asText().equals(Measured.method(true));
      line(
          "pairs",
          "stretch: mean %.4f%s, median %.3f, 99th percentile %.3f (%s)",
          pairs.path("mean").asDouble(),
          exact || error.isNull() ? "" : String.format(Locale.ROOT, " +- %.4f", error.asDouble()),
          pairs.path("p50").asDouble(),
          pairs.path("p99").asDouble(),
          exact
              ? "all pairs"
              : "from " + count(pairs.path("sources").asLong(), "source", "sources"));
    }
  }

  private void cost(RoundCount count, Communication more) {
    line(
        "congest",
        "%,d rounds (%,d active, %,d idle, %,d synchronization), %,d messages (%s)",
        count.rounds(),
        count.activeRounds(),
        count.idleRounds(),
        count.synchronizationRounds(),
        count.messages(),
        more.barriers() == Communication.Barriers.NONE
            ? "no barriers"
            : "barriers " + more.barriers().label());
  }

  void input(InputAccount input) {
    Description how = input.description();
    String delimiter = how.delimiter() == null ? "" : ", delimiter " + how.delimiter();
    String header = how.header() == null ? "" : how.header() ? ", with a header" : ", no header";
    line(
        "format",
        "%s%s%s%s",
        how.format(),
        delimiter,
        header,
        input.files() > 1 ? ", in the first of " + input.files() + " files" : "");
    if (how.source() != null && how.target() != null) {
      line(
          "columns",
          "source %s, target %s, %s",
          how.source(),
          how.target(),
          how.weight() == null ? "no weight" : "weight " + how.weight());
    }
    String label = "first";
    for (NamedEdge edge : input.firstEdges()) {
      line(
          label,
          "%s to %s, weight %s",
          Slice.quoted(edge.source()),
          Slice.quoted(edge.target()),
          number(edge.weight()));
      label = "";
    }
  }

  void graph(GraphSummary graph) {
    line(
        "graph",
        "%s, %s, %s, MST weight %s",
        count(graph.vertices(), "vertex", "vertices"),
        count(graph.edges(), "edge", "edges"),
        count(graph.components(), "component", "components"),
        number(graph.mstWeight()));
    DirectionCounts directions = graph.directions();
    if (directions != null) {
      line(
          "directed",
          "%s; only the %s can be dropped",
          count(directions.arcs(), "arc", "arcs"),
          count(
              directions.twoWay(),
              "edge that runs both ways at one weight",
              "edges that run both ways at one weight"));
    }
    if (graph.selfLoopsDropped() > 0 || graph.parallelEdgesMerged() > 0) {
      line(
          "cleaned",
          "%s dropped, %s merged into the lightest",
          count(graph.selfLoopsDropped(), "self-loop", "self-loops"),
          count(
              graph.parallelEdgesMerged(),
              "parallel edge",
              directions == null ? "parallel or opposite edges" : "parallel edges"));
    }
  }

  private void result(EdgeTally result, GraphSummary graph, Map<String, Number> facts) {
    Double lightness = result.maySpan(graph) ? result.lightness(graph) : null;
    line(
        "result",
        "%s%s, weight %s%s",
        count(result.edges(), "edge", "edges"),
        graph.directions() == null ? "" : " (" + count(result.rows(), "arc", "arcs") + ")",
        number(result.weight()),
        lightness == null ? "" : ", lightness " + number(lightness));
    if (!facts.isEmpty()) {
      line("", "%s", pairs(facts));
    }
  }

  private void verdict(
      GraphSummary graph, @Nullable Guarantee guarantee, @Nullable Measured measured) {
    boolean empty = guarantee != null && graph.makesEmpty(guarantee);
    if (guarantee != null) {
      String additive =
          guarantee.additive() == 0 ? "" : ", additive " + number(guarantee.additive());
      line("guarantee", "stretch %s%s", number(guarantee.stretch()), additive);
    }
    if (empty) {
      line("", "empty on this graph: any minimum spanning forest meets it");
    }
    if (measured == null) {
      line("measured", "nothing was verified");
      return;
    }
    String verdict;
    if (measured.violation() != null) {
      verdict = "a violation was found";
    } else if (measured.exact()) {
      verdict = String.format(Locale.ROOT, "verified exactly (%,d checked)", measured.checked());
    } else {
      verdict =
          String.format(
              Locale.ROOT,
              "no violation in a sample of %,d; --verify exact checks everything",
              measured.checked());
    }
    String caveat = empty && measured.violation() == null ? ", but the guarantee is empty" : "";
    line("measured", "%s%s%s", suffixed(pairs(measured.largest())), verdict, caveat);
  }

  void line(String label, String format, Object... values) {
    out.printf(Locale.ROOT, "%-10s %s%n", label, String.format(Locale.ROOT, format, values));
  }

  /** A number with all of its whole digits, and enough others for six in all. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value >= 1e5 && value < 1e15) {
      return String.format(Locale.ROOT, "%,.0f", value);
    }
    BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
    return value < 1e5 && value >= 1e-6 ? rounded.toPlainString() : rounded.toString();
  }

  private static String count(long count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }

  private static String pairs(Map<String, ?> values) {
    return values.entrySet().stream()
        .map(e -> e.getKey() + " " + (e.getValue() instanceof Double d ? number(d) : e.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static String suffixed(String list) {
    return list.isEmpty() ? "" : list + ", ";
  }
}
