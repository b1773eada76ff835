package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import io.lightnet.internal.paper.Sheet;
import io.lightnet.internal.report.Content;
import io.lightnet.internal.report.Estimate;
import io.lightnet.internal.report.Measure;
import io.lightnet.internal.report.Measured;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** Decides which tables a study has for readers. */
final class Sheets {
  /** Quality comes before cost. */
  private static final List<Measure> MEASURES =
      Measure.with(Measure.Use.PLOTTED).stream()
          .sorted(Comparator.comparing(Measure::isCost))
          .toList();

  /** By measure, the one that says whether it is from a sample. */
  private static final Map<String, String> METHODS =
      Map.of("stretch", "verified", "pairStretchMean", "pairStretchMethod");

  private Sheets() {}

  static List<Sheet> of(List<Setting> settings, MethodNames names, Table fits) {
    Map<GraphGroup, List<Setting>> groups = Setting.by(settings.stream(), Setting::group);
    List<Sheet> sheets = new ArrayList<>(List.of(graphs(groups), options(names)));
    Setting.by(settings.stream(), setting -> setting.group().without(GraphGroup.SIZE))
        .forEach((family, own) -> sheets.add(results(family, own, names)));
    sheets.add(exponents(fits, settings, names));
    sheets.removeIf(sheet -> sheet.rows().isEmpty());
    return sheets;
  }

  private static Sheet graphs(Map<GraphGroup, List<Setting>> groups) {
    List<List<String>> rows = new ArrayList<>();
    groups.forEach(
        (group, settings) -> {
          Map<GraphSource, List<Trial>> instances =
              settings.stream()
                  .flatMap(setting -> setting.trials().stream())
                  .collect(Collectors.groupingBy(trial -> trial.run().graph()));
          List<Trial> all = instances.values().stream().flatMap(List::stream).toList();
          LongSummaryStatistics lower =
              tightest(instances.values(), "hopDiameterAtLeast", LongSummaryStatistics::getMax);
          LongSummaryStatistics upper =
              tightest(instances.values(), "hopDiameterAtMost", LongSummaryStatistics::getMin);
          boolean bounded =
              lower.getCount() == instances.size() && upper.getCount() == instances.size();
          rows.add(
              List.of(
                  group.label(),
                  Integer.toString(instances.size()),
                  range(extent(all, "vertices")),
                  range(extent(all, "edges")),
                  bounded ? range(lower.getMin(), upper.getMax()) : ""));
        });
    return new Sheet(
        "graphs",
        "The graphs",
        "The hop diameter is bounded by the trees that the runs grew.",
        List.of("graph", "instances", "vertices", "edges", "hop diameter"),
        1,
        rows);
  }

  /** Of each instance that has any, the best bound that its runs give. */
  private static LongSummaryStatistics tightest(
      Collection<List<Trial>> instances, String bound, ToLongFunction<LongSummaryStatistics> best) {
    return instances.stream()
        .map(runs -> extent(runs, bound))
        .filter(bounds -> bounds.getCount() > 0)
        .mapToLong(best)
        .summaryStatistics();
  }

  private static Sheet options(MethodNames names) {
    List<List<String>> rows = new ArrayList<>();
    names
        .fixed()
        .forEach((construction, options) -> rows.add(List.of(construction, Case.words(options))));
    rows.removeIf(row -> row.get(1).isEmpty());
    return new Sheet(
        "options",
        "The constructions",
        "All runs of one have these options, so tables and legends leave them out.",
        List.of("construction", "options"),
        2,
        rows);
  }

  private static Sheet results(GraphGroup group, List<Setting> settings, MethodNames names) {
    List<Measure> shown =
        MEASURES.stream()
            .filter(
                measure ->
                    settings.stream().anyMatch(setting -> setting.shownMean(measure) != null))
            .toList();
    boolean traffic =
        shown.stream().anyMatch(measure -> measure.uses().contains(Measure.Use.TRAFFIC));
    boolean sized = settings.get(0).group().traits().containsKey(GraphGroup.SIZE);
    List<String> header =
        new ArrayList<>(
            sized
                ? List.of("construction", GraphGroup.SIZE, "runs")
                : List.of("construction", "runs"));
    shown.forEach(measure -> header.add(measure.label()));
    List<List<String>> rows = new ArrayList<>();
    for (Setting setting : settings) {
      long done = setting.trials().stream().filter(trial -> trial.is(RunOutcome.Status.OK)).count();
      List<String> row =
          new ArrayList<>(
              List.of(
                  names.of(setting),
                  done + (done < setting.trials().size() ? " of " + setting.trials().size() : "")));
      if (setting.group().traits().get(GraphGroup.SIZE) instanceof Number size) {
        row.add(1, whole(size.longValue()));
      }
      shown.forEach(measure -> row.add(cell(setting, measure)));
      if (traffic) {
        row.add(setting.barriers());
      }
      rows.add(row);
    }
    if (traffic) {
      header.add("barriers");
    }
    boolean sampled =
        rows.stream()
            .flatMap(row -> row.stream().skip(1))
            .anyMatch(cell -> cell.endsWith(Sheet.SAMPLED));
    String note =
        "Means, with 95% intervals where runs differ in the digits shown."
            + (sampled ? " " + Sheet.SAMPLED + "From a sample." : "");
    return new Sheet(
        StudyFolder.nameFor("results " + group.label()),
        "Results on " + group.label(),
        note,
        header,
        1,
        rows);
  }

  private static String cell(Setting setting, Measure measure) {
    Estimate mean = setting.shownMean(measure);
    String method = METHODS.get(measure.name());
    return mean == null
        ? ""
        : Sheet.cell(mean, measure.type() == Content.WHOLE)
            + (method != null && setting.has(method, Measured.method(false)) ? Sheet.SAMPLED : "");
  }

  private static Sheet exponents(Table fits, List<Setting> settings, MethodNames names) {
    Map<List<String>, String> methods = new HashMap<>();
    settings.forEach(
        setting ->
            methods.put(
                List.of(setting.run().construction(), setting.run().parameters()),
                names.of(setting)));
    List<List<String>> rows =
        fits.rows().stream()
            .map(
                fit ->
                    List.of(
                        fit.path("family").asText(),
                        methods.getOrDefault(
                            List.of(
                                fit.path("construction").asText(), fit.path("parameters").asText()),
                            ""),
                        range(
                            fit.path("fewestVertices").asLong(), fit.path("mostVertices").asLong()),
                        ExponentFit.describe(fit),
                        fit.has("theoremExponent")
                            ? String.format(
                                Locale.ROOT, "%.2f", fit.path("theoremExponent").asDouble())
                            : ""))
            .toList();
    return new Sheet(
        "exponents",
        "Rounds as a power of n",
        "From three sizes on, a fit has a 95% interval. What is proved leaves out logarithms and the hop diameter, which both raise the fit.",
        List.of("graphs", "construction", "vertices", "fitted", "proved"),
        2,
        rows);
  }

  private static LongSummaryStatistics extent(List<Trial> trials, String measure) {
    return trials.stream()
        .map(trial -> Measure.named(measure).in(trial.report()))
        .filter(JsonNode::isNumber)
        .mapToLong(JsonNode::asLong)
        .summaryStatistics();
  }

  private static String range(LongSummaryStatistics extent) {
    return extent.getCount() == 0 ? "" : range(extent.getMin(), extent.getMax());
  }

  private static String range(long low, long high) {
    return whole(low) + (low == high ? "" : " to " + whole(high));
  }

  private static String whole(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
