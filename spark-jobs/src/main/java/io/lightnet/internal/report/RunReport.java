package io.lightnet.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.congest.RoundCount;
import io.lightnet.internal.Versions;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.engine.result.Execution;
import io.lightnet.internal.input.InputAccount;
import io.lightnet.internal.output.ResultFolder;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that {@code report.json} says. Making and printing one needs no Spark context.
 *
 * @param parameters the construction's options by name, the variant among them
 * @param engine null where the construction is not CONGEST, as are {@code congest} and {@code
 *     execution}
 * @param fingerprint a digest of the input graph
 * @param facts further numbers for {@code result}
 * @param measured null where nothing was verified
 */
public record RunReport(
    String construction,
    Map<String, Serializable> parameters,
    About about,
    @Nullable String engine,
    long seed,
    String fingerprint,
    InputAccount input,
    GraphSummary graph,
    EdgeTally result,
    Map<String, Number> facts,
    @Nullable Guarantee guarantee,
    @Nullable Measured measured,
    @Nullable RoundCount congest,
    @Nullable Execution execution,
    Seconds seconds)
    implements Serializable {

  /** The field that says whether the guarantee is {@linkplain GraphSummary#makesEmpty empty}. */
  public static final String GUARANTEE_EMPTY = "guaranteeEmpty";

  /**
   * What is known of a construction before it runs.
   *
   * @param summary what it guarantees, in words; empty if that is not on record
   * @param allPairs whether a guarantee is about all pairs, and not only about a root
   * @param code the digest of a user's code; null for our constructions
   */
  public record About(String summary, boolean allPairs, @Nullable String code)
      implements Serializable {}

  /** The wall-clock time of each step. */
  public record Seconds(double load, double construct, double verify, double write)
      implements Serializable {}

  /** This report with the time that writing took. */
  public RunReport withWriteSeconds(double write) {
    Seconds all = new Seconds(seconds.load, seconds.construct, seconds.verify, write);
    return new RunReport(
        construction,
        parameters,
        about,
        engine,
        seed,
        fingerprint,
        input,
        graph,
        result,
        facts,
        guarantee,
        measured,
        congest,
        execution,
        all);
  }

  /** The result's weight over the minimum spanning forest's, or null if that is no number. */
  public @Nullable Double lightness() {
    return result.lightness(graph);
  }

  /** The breach of the guarantee that verification found, if any. */
  public @Nullable String violation() {
    return measured == null ? null : measured.violation();
  }

  /** The report as it is stored. */
  public ObjectNode toJson() {
    ObjectNode json =
        Json.object()
            .put("formatVersion", ResultFolder.FORMAT_VERSION)
            .put("construction", construction);
    ObjectNode options = scalars(parameters);
    json.set("variant", options.remove(CommonOptions.VARIANT.name()));
    json.put("engine", engine).put("seed", seed);
    json.set("parameters", options);
    json.set("input", InputJson.of(input));
    json.set("graph", graph.toJson());
    json.set("result", result.toJson(graph).setAll(scalars(facts)));
    json.set("guarantee", guarantee == null ? null : toJson(guarantee));
    json.put(GUARANTEE_EMPTY, guarantee == null ? null : graph.makesEmpty(guarantee));
    json.set("measured", measured == null ? null : measured.toJson());
    json.set("congest", congest == null ? null : toJson(congest));
    json.set("execution", execution == null ? null : toJson(execution));
    json.putObject("seconds")
        .put("load", rounded(seconds.load))
        .put("construct", rounded(seconds.construct))
        .put("verify", rounded(seconds.verify))
        .put("write", rounded(seconds.write));
    json.put("inputFingerprint", fingerprint);
    ObjectNode versions =
        json.putObject("versions")
            .put("lightnet", Versions.lightnet())
            .put("spark", Versions.spark());
    if (about.code() != null) {
      versions.put("code", about.code());
    }
    return json;
  }

  /** A guarantee under the report's names. */
  public static JsonNode toJson(Guarantee guarantee) {
    double additive = guarantee.additive();
    ObjectNode json = Json.object().put("stretch", guarantee.stretch());
    boolean whole = additive == Math.rint(additive) && additive < 0x1p53;
    return whole ? json.put("additive", (long) additive) : json.put("additive", additive);
  }

  private static JsonNode toJson(RoundCount count) {
    ObjectNode json =
        Json.object()
            .put("rounds", count.rounds())
            .put("activeRounds", count.activeRounds())
            .put("idleRounds", count.idleRounds())
            .put("synchronizationRounds", count.synchronizationRounds())
            .put("messages", count.messages())
            .put("maxWordsPerMessage", count.maxWordsPerMessage());
    ArrayNode phases = json.putArray("phases");
    for (RoundCount.Phase phase : count.phases()) {
      phases
          .addObject()
          .put("name", phase.name())
          .put("rounds", phase.rounds())
          .put("messages", phase.messages());
    }
    return json;
  }

  private static JsonNode toJson(Execution execution) {
    return Json.object()
        .put("partitions", execution.partitions())
        .put("supersteps", execution.supersteps())
        .put("crossingMessages", execution.crossingMessages())
        .put("largestArcShare", execution.largestArcShare());
  }

  private static ObjectNode scalars(Map<String, ?> values) {
    ObjectNode json = Json.object();
    values.forEach((name, value) -> json.set(name, Json.scalar(value)));
    return json;
  }

  private static double rounded(double seconds) {
    return Math.rint(seconds * 1000) / 1000;
  }
}
