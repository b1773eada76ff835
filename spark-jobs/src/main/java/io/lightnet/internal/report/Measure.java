package io.lightnet.internal.report;

import static io.lightnet.internal.report.Content.FLAG;
import static io.lightnet.internal.report.Content.REAL;
import static io.lightnet.internal.report.Content.TEXT;
import static io.lightnet.internal.report.Content.WHOLE;
import static io.lightnet.internal.report.Measure.Use.AVERAGED;
import static io.lightnet.internal.report.Measure.Use.HELD;
import static io.lightnet.internal.report.Measure.Use.PLOTTED;
import static io.lightnet.internal.report.Measure.Use.TRAFFIC;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.Versions;
import io.lightnet.internal.engine.result.Communication;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A figure of a run. A line in {@link #ALL} is all that a new one takes: it is then in the report,
 * on the run's page, in a study's tables and among the tolerances, and if it is {@link Use#PLOTTED}
 * in the plots and in the tables for a paper.
 *
 * @param name its column in a study's table
 * @param pointer its place in {@code report.json}
 * @param label what readers are told that it is
 * @param source finds it, or null where it does not apply; null if its group of the report has it
 *     already
 */
public record Measure(
    String name,
    String pointer,
    Content type,
    String label,
    Set<Use> uses,
    @Nullable Function<RunReport, @Nullable Object> source) {
  /** What a study does with a measure, beyond giving it a column. */
  public enum Use {
    /** It has a mean in the summary. Less is better, so it may have a tolerance. */
    AVERAGED,
    /** A baseline holds it even without a tolerance. */
    HELD,
    /** It is plotted, and is a column of the tables for a paper. */
    PLOTTED,
    /** Its value depends on whether barriers were simulated, which is said wherever it is shown. */
    TRAFFIC
  }

  /** In the order of the columns. */
  public static final List<Measure> ALL =
      List.of(
          of("vertices", "/graph/vertices", WHOLE, "vertices"),
          of("edges", "/graph/edges", WHOLE, "edges of the input"),
          of("resultEdges", "/result/edges", WHOLE, "edges", AVERAGED, HELD, PLOTTED),
          of("lightness", "/result/lightness", REAL, "lightness", AVERAGED, HELD, PLOTTED),
          of("stretch", "/measured/stretch", REAL, "worst stretch", AVERAGED, HELD, PLOTTED),
          of("rounds", "/congest/rounds", WHOLE, "rounds", AVERAGED, HELD, PLOTTED),
          of("messages", "/congest/messages", WHOLE, "messages", AVERAGED, HELD, PLOTTED, TRAFFIC),
          of("seconds", "/seconds/construct", REAL, "seconds to construct", AVERAGED),
          of("additive", "/measured/additive", REAL, "worst additive surplus", AVERAGED, HELD),
          of("verified", "/measured/method", TEXT, "how it was verified"),
          of("guaranteedStretch", "/guarantee/stretch", REAL, "guaranteed stretch"),
          of("guaranteedAdditive", "/guarantee/additive", REAL, "guaranteed additive surplus"),
          of("activeRounds", "/congest/activeRounds", WHOLE, "active rounds", AVERAGED),
          of("weight", "/result/weight", REAL, "weight", AVERAGED),
          of("mstWeight", "/graph/mstWeight", REAL, "weight of the minimum spanning forest"),
          of("estimate", "/result/estimate", REAL, "estimate of that weight", AVERAGED),
          of("inputFingerprint", "/inputFingerprint", TEXT, "fingerprint of the input")
              .from(report -> report.source().fingerprint()),
          of(
                  "guaranteeEmpty",
                  "/guaranteeEmpty",
                  FLAG,
                  "any minimum spanning forest meets the guarantee")
              .from(RunReport::guaranteeEmpty),
          of(
              "pairStretchMean",
              "/quality/pairStretch/mean",
              REAL,
              "mean stretch",
              AVERAGED,
              PLOTTED),
          of(
              "pairStretchError",
              "/quality/pairStretch/error/mean",
              REAL,
              "error of the mean stretch"),
          of("pairStretchP50", "/quality/pairStretch/p50", REAL, "median stretch", AVERAGED),
          of(
              "pairStretchP90",
              "/quality/pairStretch/p90",
              REAL,
              "stretch, 90th percentile",
              AVERAGED),
          of(
              "pairStretchP99",
              "/quality/pairStretch/p99",
              REAL,
              "stretch, 99th percentile",
              AVERAGED),
          of("pairStretchMethod", "/quality/pairStretch/method", TEXT, "how pairs were measured"),
          of(
              "edgeStretchMean",
              "/quality/edgeStretch/mean",
              REAL,
              "mean stretch of edges",
              AVERAGED),
          of(
              "edgeStretchError",
              "/quality/edgeStretch/error/mean",
              REAL,
              "error of the mean stretch of edges"),
          of(
              "edgeStretchP50",
              "/quality/edgeStretch/p50",
              REAL,
              "median stretch of edges",
              AVERAGED),
          of(
              "edgeStretchP90",
              "/quality/edgeStretch/p90",
              REAL,
              "stretch of edges, 90th percentile",
              AVERAGED),
          of(
              "edgeStretchP99",
              "/quality/edgeStretch/p99",
              REAL,
              "stretch of edges, 99th percentile",
              AVERAGED),
          of("edgeStretchMethod", "/quality/edgeStretch/method", TEXT, "how edges were measured"),
          of("hopGrowth", "/quality/hopGrowth/ratio", REAL, "growth in hops", AVERAGED),
          of("maxDegree", "/quality/maxDegree", WHOLE, "largest degree", AVERAGED)
              .from(report -> report.result().maxDegree()),
          of("maySpan", "/quality/maySpan", FLAG, "has the edges and the weight to span the graph")
              .from(report -> report.result().maySpan(report.graph())),
          of("usedK", "/result/k", REAL, "k"),
          of("usedEpsilon", "/result/epsilon", REAL, "epsilon"),
          of("idleRounds", "/congest/idleRounds", WHOLE, "idle rounds", AVERAGED),
          of(
              "synchronizationRounds",
              "/congest/synchronizationRounds",
              WHOLE,
              "synchronization rounds",
              AVERAGED),
          of("barriers", "/congest/barriers", TEXT, "barriers")
              .fromRun(run -> run.barriers().label()),
          of("bandwidth", "/congest/bandwidth", WHOLE, "bits of a message")
              .fromRun(Communication::bandwidth),
          of("bits", "/congest/bits", WHOLE, "bits sent", AVERAGED, TRAFFIC)
              .fromRun(Communication::bits),
          of(
              "busiestEdge",
              "/congest/busiestEdge/messages",
              WHOLE,
              "messages on the busiest edge",
              AVERAGED,
              TRAFFIC),
          of(
              "busiestVertex",
              "/congest/busiestVertex/messages",
              WHOLE,
              "messages from the busiest vertex",
              AVERAGED,
              TRAFFIC),
          of("treeHeight", "/congest/treeHeight", WHOLE, "height of the tree", AVERAGED)
              .fromTree(Communication.Tree::height),
          of("hopDiameterAtLeast", "/congest/hopDiameterAtLeast", WHOLE, "hop diameter, at least")
              .fromTree(Communication.Tree::diameterAtLeast),
          of("hopDiameterAtMost", "/congest/hopDiameterAtMost", WHOLE, "hop diameter, at most")
              .fromTree(Communication.Tree::diameterAtMost),
          of("input", "/input/path", TEXT, "path of the input"),
          of("version", "/versions/lightnet", TEXT, "version of lightnet"),
          of("commit", "/versions/commit", TEXT, "its commit").from(report -> Versions.commit()),
          of("arcs", "/graph/arcs", WHOLE, "arcs of a directed input"),
          of(
              "twoWayEdges",
              "/graph/twoWayEdges",
              WHOLE,
              "its edges that run both ways at one weight"),
          of("resultArcs", "/result/arcs", WHOLE, "arcs", AVERAGED));

  /** The measure of a name. */
  public static Measure named(String name) {
    return ALL.stream().filter(measure -> measure.name.equals(name)).findAny().orElseThrow();
  }

  /** Those with a use. */
  public static List<Measure> with(Use use) {
    return ALL.stream().filter(measure -> measure.uses.contains(use)).toList();
  }

  /** Whether it is of the run's communication, and not of its result. */
  public boolean isCost() {
    return pointer.startsWith("/congest/");
  }

  /** Its value in a stored report; a missing or null node if it has none. */
  public JsonNode in(JsonNode report) {
    return report.at(pointer);
  }

  /** Adds it to a report's JSON, if that has the group in which it belongs. */
  void write(RunReport report, ObjectNode json) {
    JsonPointer place = JsonPointer.compile(pointer);
    if (source != null && json.at(place.head()) instanceof ObjectNode group) {
      group.set(place.last().getMatchingProperty(), Json.scalar(source.apply(report)));
    }
  }

  private static Measure of(String name, String pointer, Content type, String label, Use... uses) {
    return new Measure(name, pointer, type, label, Set.of(uses), null);
  }

  private Measure from(Function<RunReport, @Nullable Object> finder) {
    return new Measure(name, pointer, type, label, uses, finder);
  }

  private Measure fromRun(Function<Communication, @Nullable Object> finder) {
    return from(
        report -> report.cost() == null ? null : finder.apply(report.cost().communication()));
  }

  private Measure fromTree(Function<Communication.Tree, @Nullable Object> finder) {
    return fromRun(run -> run.tree() == null ? null : finder.apply(run.tree()));
  }
}
