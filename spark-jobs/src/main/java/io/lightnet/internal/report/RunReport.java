package io.lightnet.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.congest.RoundCount;
import io.lightnet.internal.Versions;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.output.ResultFolder;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that {@code report.json} says. Making and printing one needs no Spark context.
 *
 * @param parameters the construction's options by name, the variant among them
 * @param source the input
 * @param facts further numbers for {@code result}
 * @param measured null where nothing was verified
 * @param cost null where the construction is not CONGEST
 */
public record RunReport(
    String construction,
    Map<String, Serializable> parameters,
    About about,
    long seed,
    InputFacts source,
    EdgeTally result,
    Map<String, Number> facts,
    @Nullable Guarantee guarantee,
    @Nullable Measured measured,
    Quality quality,
    @Nullable Cost cost,
    Seconds seconds)
    implements Serializable {
  /**
   * What is known of a construction before it runs.
   *
   * @param summary what it guarantees, in words; empty if that is not on record
   * @param allPairs whether a guarantee is about all pairs, and not only about a root
   * @param code the digest of a user's code; null for our constructions
   */
  public record About(String summary, boolean allPairs, @Nullable String code)
      implements Serializable {}

  /**
   * The wall-clock time of each step after loading.
   *
   * @param repetitions the time of each construction of the result; none if it came from a file
   */
  public record Seconds(List<Double> repetitions, double verify, double quality, double write)
      implements Serializable {
    /** The median of the repetitions, or null. */
    public @Nullable Double construct() {
      double[] sorted = repetitions.stream().mapToDouble(Double::doubleValue).sorted().toArray();
      return sorted.length == 0
          ? null
          : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
  }

  /** This report with the time that writing took. */
  public RunReport withWriteSeconds(double write) {
    return with(new Seconds(seconds.repetitions, seconds.verify, seconds.quality, write));
  }

  /** This report as that of a repetition, with the times of the earlier ones. */
  public RunReport after(RunReport earlier) {
    List<Double> all =
        Stream.concat(earlier.seconds.repetitions.stream(), seconds.repetitions.stream()).toList();
    return with(new Seconds(all, seconds.verify, seconds.quality, seconds.write));
  }

  private RunReport with(Seconds other) {
    return new RunReport(
        construction,
        parameters,
        about,
        seed,
        source,
        result,
        facts,
        guarantee,
        measured,
        quality,
        cost,
        other);
  }

  /** The input's size. */
  public GraphSummary graph() {
    return source.summary();
  }

  /** The rounds and messages, or null. */
  public @Nullable RoundCount congest() {
    return cost == null ? null : cost.count();
  }

  /** The result's weight over the minimum spanning forest's, or null if that is no number. */
  public @Nullable Double lightness() {
    return result.lightness(graph());
  }

  /** The breach of the guarantee that verification found, if any. */
  public @Nullable String violation() {
    return measured == null ? null : measured.violation();
  }

  /** Whether the guarantee is {@linkplain GraphSummary#makesEmpty empty}; null if there is none. */
  public @Nullable Boolean guaranteeEmpty() {
    return guarantee == null ? null : graph().makesEmpty(guarantee);
  }

  /** The report as it is stored. */
  public ObjectNode toJson() {
    ObjectNode json =
        Json.object()
            .put("formatVersion", ResultFolder.FORMAT_VERSION)
            .put("construction", construction);
    ObjectNode options = scalars(parameters);
    json.set("variant", options.remove(CommonOptions.VARIANT.name()));
    json.put("engine", cost == null ? null : cost.engine()).put("seed", seed);
    json.set("parameters", options);
    json.set("input", InputJson.of(source.account()));
    json.set("graph", graph().toJson());
    json.set("result", result.toJson(graph()).setAll(scalars(facts)));
    json.set("guarantee", guarantee == null ? null : toJson(guarantee));
    json.set("measured", measured == null ? null : measured.toJson());
    json.set("quality", quality.toJson());
    json.set("congest", cost == null ? null : cost.congestJson());
    json.set("execution", cost == null ? null : cost.executionJson());
    json.set("seconds", secondsJson());
    ObjectNode versions =
        json.putObject("versions")
            .put("lightnet", Versions.lightnet())
            .put("spark", Versions.spark());
    if (about.code() != null) {
      versions.put("code", about.code());
    }
    Measure.ALL.forEach(measure -> measure.write(this, json));
    return json;
  }

  private ObjectNode secondsJson() {
    Double construct = seconds.construct();
    ObjectNode json =
        Json.object()
            .put("load", rounded(source.loadSeconds()))
            .put("construct", construct == null ? null : rounded(construct))
            .put("verify", rounded(seconds.verify))
            .put("quality", rounded(seconds.quality))
            .put("write", rounded(seconds.write));
    if (seconds.repetitions.size() > 1) {
      seconds.repetitions.stream()
          .map(RunReport::rounded)
          .forEach(json.putArray("repetitions")::add);
    }
    return json;
  }

  private static JsonNode toJson(Guarantee guarantee) {
    double additive = guarantee.additive();
    ObjectNode json = Json.object().put("stretch", guarantee.stretch());
    boolean whole = additive == Math.rint(additive) && additive < 0x1p53;
    return whole ? json.put("additive", (long) additive) : json.put("additive", additive);
  }

  private static ObjectNode scalars(Map<String, ?> values) {
    ObjectNode json = Json.object();
    values.forEach((name, value) -> json.set(name, Json.scalar(value)));
    return json;
  }

  private static Double rounded(double seconds) {
    return Math.rint(seconds * 1000) / 1000;
  }
}
