package io.lightnet.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.verify.quality.Detour;
import io.lightnet.internal.verify.quality.PairSample;
import io.lightnet.internal.verify.quality.Survey;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the parts of a {@link Survey} found together: most of a report's {@code quality} object. */
public final class Quality implements Serializable {
  private static final long serialVersionUID = 1;

  /** What a report says of a result that was not surveyed. */
  public static final Quality UNKNOWN =
      new Quality(
          Json.object()
              .putNull("pairStretch")
              .putNull("edgeStretch")
              .putNull("hopGrowth")
              .putNull("worstEdges"));

  /** So many bars are still apart on a page. */
  private static final int BINS = 40;

  private final ObjectNode json;

  private Quality(ObjectNode json) {
    this.json = json;
  }

  /** Joins the parts, given in order, and has the vertices that they mention named. */
  public static Quality of(List<Survey.Part> parts, Function<int[], List<String>> namesOf) {
    Survey.Part first = parts.get(0);
    List<Detour> detours = parts.stream().flatMap(part -> part.detours().stream()).toList();
    // No pair is stretched more than the worst edge.
    double worst = detours.stream().mapToDouble(Quality::stretch).max().orElse(1);
    Collection<List<PairSample.Source>> sources =
        parts.stream()
            .flatMap(part -> part.pairs().sources().stream())
            .collect(
                Collectors.groupingBy(PairSample.Source::id, TreeMap::new, Collectors.toList()))
            .values();
    ObjectNode json = UNKNOWN.toJson();
    List<double[]> bySource =
        sources.stream()
            .map(
                pieces ->
                    pieces.stream()
                        .flatMapToDouble(piece -> Arrays.stream(piece.ratios()))
                        .toArray())
            .toList();
    Distribution pairs = Distribution.of(bySource, first.pairs().exact(), worst);
    if (pairs != null) {
      json.set("pairStretch", pairs.toJson().put("sources", sources.size()));
      json.set("hopGrowth", hopGrowth(sources, pairs));
    }
    double[] ratios =
        parts.stream()
            .flatMapToDouble(part -> Arrays.stream(part.edges().ratios()))
            .sorted()
            .toArray();
    boolean exact = first.edges().exact();
    Distribution edges =
        Distribution.of(
            exact
                ? List.<double[]>of(ratios)
                : Arrays.stream(ratios).mapToObj(ratio -> new double[] {ratio}).toList(),
            exact,
            worst);
    if (edges != null) {
      json.set("edgeStretch", edges.toJson().set("histogram", histogram(ratios)));
      ObjectNode ranking =
          json.putObject("worstEdges").put("method", Measured.method(first.allEdgesRanked()));
      name(detours, namesOf, ranking.putArray("edges"));
    }
    return new Quality(json);
  }

  /** The measures under the report's names. */
  public ObjectNode toJson() {
    return json.deepCopy();
  }

  private static ObjectNode hopGrowth(
      Collection<List<PairSample.Source>> sources, Distribution pairs) {
    double[] before = sums(sources, PairSample.Source::hopsBefore);
    double[] after = sums(sources, PairSample.Source::hopsAfter);
    Estimate growth = Estimate.ofRatio(after, before).rounded();
    return Json.object()
        .put("ratio", growth.value())
        .put("error", pairs.exact() ? Double.valueOf(0) : growth.error())
        .put("before", Estimate.rounded(Arrays.stream(before).sum() / pairs.count()))
        .put("after", Estimate.rounded(Arrays.stream(after).sum() / pairs.count()));
  }

  private static double[] sums(
      Collection<List<PairSample.Source>> sources, ToDoubleFunction<PairSample.Source> field) {
    return sources.stream()
        .mapToDouble(pieces -> pieces.stream().mapToDouble(field).sum())
        .toArray();
  }

  /** Equal bins from 1 to the largest finite stretch, or to 1.01 if that is less. */
  private static ObjectNode histogram(double[] ratios) {
    double[] finite = Arrays.stream(ratios).filter(Double::isFinite).toArray();
    double to = Estimate.rounded(Math.max(1.01, Arrays.stream(finite).max().orElse(1)));
    int[] counts = new int[BINS];
    for (double ratio : finite) {
      counts[Math.min(BINS - 1, (int) (float) ((ratio - 1) / (to - 1) * BINS))]++;
    }
    ObjectNode json = Json.object().put("from", 1).put("to", to);
    Arrays.stream(counts).forEach(json.putArray("counts")::add);
    return json;
  }

  private static void name(
      List<Detour> detours, Function<int[], List<String>> namesOf, ArrayNode list) {
    int[] ids =
        detours.stream()
            .flatMap(
                detour ->
                    Stream.concat(
                        Stream.of(detour.source(), detour.target()), detour.path().stream()))
            .mapToInt(Integer::intValue)
            .distinct()
            .sorted()
            .toArray();
    List<String> names = namesOf.apply(ids);
    IntFunction<String> nameOf = id -> names.get(Arrays.binarySearch(ids, id));
    for (Detour detour : detours) {
      ObjectNode edge =
          list.addObject()
              .put("source", nameOf.apply(detour.source()))
              .put("target", nameOf.apply(detour.target()))
              .put("weight", detour.weight())
              .put("stretch", Estimate.rounded(stretch(detour)))
              .put("hops", detour.hops() < 0 ? null : Integer.valueOf(detour.hops()))
              .putNull("path");
      if (!detour.path().isEmpty()) {
        detour.path().stream().map(nameOf::apply).forEach(edge.putArray("path")::add);
      }
    }
  }

  private static double stretch(Detour detour) {
    return detour.length() / detour.weight();
  }
}
