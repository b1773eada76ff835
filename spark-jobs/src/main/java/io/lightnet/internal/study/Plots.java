package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import io.lightnet.internal.paper.Figure;
import io.lightnet.internal.report.Estimate;
import io.lightnet.internal.report.Measure;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which figures a study has. */
final class Plots {
  /** More names do not fit under an axis. */
  private static final int MOST_GRAPHS = 8;

  private static final List<Measure> MEASURES = Measure.with(Measure.Use.PLOTTED);
  private static final List<Measure> QUALITY =
      Stream.of("lightness", "resultEdges", "pairStretchMean").map(Measure::named).toList();

  private static final Figure.Section AGAINST_STRETCH =
      new Figure.Section(
          "Quality against stretch",
          "A curve is a spanner as its parameters vary, and lower is better. A dashed one is greedy, with the better of its two orders of ties.");
  private static final Figure.Section AGAINST_ROUNDS =
      new Figure.Section(
          "Quality against rounds",
          "A black mark is collecting the graph at one vertex, and running greedy there. A run to the right of it took longer than that.");
  private static final Figure.Section ACROSS =
      new Figure.Section(
          "Across graphs", "The marks over one graph are set apart only so that all can be seen.");
  private static final Figure.Section GROWTH =
      new Figure.Section(
          "Growth with n",
          "For rounds, a solid line is the least-squares fit, and a dotted one has the proved exponent. Black is collecting the graph at one vertex, as it was measured.");

  private final List<Setting> own;

  /** Of each family, the settings at one size. Its other sizes are in the plots against n. */
  private final List<Setting> atOneSize;

  private final List<Setting> greedy;
  private final List<Setting> collect;
  private final MethodNames names;
  private final Map<List<String>, JsonNode> fits = new HashMap<>();
  private final List<Figure> figures = new ArrayList<>();

  private Plots(List<Setting> settings, MethodNames names, Table ownFits, List<Trial> references) {
    this.names = names;
    own = succeeded(settings).toList();
    Comparator<List<Setting>> fullestThenLargest =
        Comparator.<List<Setting>>comparingInt(List::size)
            .thenComparingDouble(same -> number(same.get(0).group().traits(), GraphGroup.SIZE));
    atOneSize =
        Setting.by(own.stream(), setting -> setting.group().without(GraphGroup.SIZE))
            .values()
            .stream()
            .flatMap(
                family ->
                    Collections.max(
                        Setting.by(family.stream(), Setting::group).values(), fullestThenLargest)
                        .stream())
            .toList();
    List<Setting> reference = succeeded(Setting.of(references)).toList();
    greedy = reference.stream().filter(setting -> !setting.run().subject().hasRounds()).toList();
    collect = reference.stream().filter(setting -> setting.run().subject().hasRounds()).toList();
    for (Table table : List.of(ExponentFit.table(references), ownFits)) {
      table
          .rows()
          .forEach(
              fit ->
                  fits.put(
                      Stream.of("family", "construction", "parameters")
                          .map(key -> fit.path(key).asText())
                          .toList(),
                      fit));
    }
  }

  static List<Figure> of(
      List<Setting> settings, MethodNames names, Table ownFits, List<Trial> references) {
    Plots plots = new Plots(settings, names, ownFits, references);
    plots.tradeOffs(AGAINST_STRETCH, Measure.named("stretch"), plots.greedy, "greedy");
    plots.tradeOffs(
        AGAINST_ROUNDS,
        Measure.named("rounds"),
        plots.collect,
        "collect stretch=" + References.COLLECTED_STRETCH);
    plots.acrossGraphs();
    plots.own.stream()
        .flatMap(setting -> numbers(setting.group().traits()))
        .distinct()
        .forEach(plots::overTrait);
    plots.own.stream()
        .flatMap(setting -> numbers(names.varying(setting)))
        .distinct()
        .forEach(plots::overOption);
    return plots.figures;
  }

  /** On each group of graphs, a curve for each spanner, along which its numeric options vary. */
  private void tradeOffs(
      Figure.Section section, Measure x, List<Setting> reference, String referenceName) {
    Stream<Setting> spanners =
        atOneSize.stream()
            .filter(one -> one.run().subject().spannerGuarantee() != null && one.mean(x) != null);
    Function<Setting, String> label =
        setting -> names.without(setting, option -> option.getValue() instanceof Number);
    for (List<Setting> settings : Setting.by(spanners, Setting::group).values()) {
      GraphGroup group = settings.get(0).group();
      List<Chart.Curve> curves = new ArrayList<>();
      for (List<Setting> same : Setting.by(settings.stream(), label).values()) {
        // A point's note has the options in which it differs from the others of its curve.
        MethodNames notes = new MethodNames(same);
        List<Chart.Stop> stops =
            same.stream()
                .map(one -> new Chart.Stop(place(one, x), one, Case.words(notes.varying(one))))
                .toList();
        curves.add(new Chart.Curve(label.apply(same.get(0)), false, stops, null));
      }
      Stream<Setting> beside = reference.stream().filter(one -> one.group().equals(group));
      curves.add(new Chart.Curve(referenceName, true, stops(beside, one -> place(one, x)), null));
      figures.addAll(
          new Chart(section, group.label(), x.label(), List.of(), Chart.Kind.MEASURED, curves)
              .figures(QUALITY));
    }
  }

  /** The methods that ran on two or more families. */
  private void acrossGraphs() {
    Map<String, List<Setting>> methods = Setting.by(atOneSize.stream(), names::of);
    methods.values().removeIf(settings -> settings.size() < 2);
    List<GraphGroup> groups =
        atOneSize.stream()
            .map(Setting::group)
            .distinct()
            .filter(
                group ->
                    methods.values().stream()
                        .flatMap(List::stream)
                        .anyMatch(setting -> setting.group().equals(group)))
            .toList();
    int parts = (groups.size() + MOST_GRAPHS - 1) / MOST_GRAPHS;
    for (int part = 0; part < parts; part++) {
      List<GraphGroup> shown =
          groups.subList(part * groups.size() / parts, (part + 1) * groups.size() / parts);
      Function<List<Setting>, List<Chart.Stop>> among =
          settings ->
              stops(
                  settings.stream().filter(setting -> shown.contains(setting.group())),
                  setting -> shown.indexOf(setting.group()));
      List<Chart.Curve> curves = new ArrayList<>();
      methods.forEach(
          (label, settings) ->
              curves.add(new Chart.Curve(label, false, among.apply(settings), null)));
      curves.removeIf(curve -> curve.stops().isEmpty());
      curves.add(new Chart.Curve("collect", true, among.apply(collect), null));
      String subject = parts == 1 ? "all graphs" : "graphs from " + shown.get(0).label();
      figures.addAll(
          new Chart(
                  ACROSS,
                  subject,
                  "",
                  shown.stream().map(GraphGroup::label).toList(),
                  Chart.Kind.SWEPT,
                  curves)
              .figures(MEASURES));
    }
  }

  /** Over the size or the degree, a curve for each method. */
  private void overTrait(String trait) {
    boolean isSize = trait.equals(GraphGroup.SIZE);
    ToDoubleFunction<Setting> x =
        setting ->
            isSize
                ? place(setting, Measure.named("vertices"))
                : number(setting.group().traits(), trait);
    Function<Setting, GraphGroup> others = setting -> setting.group().without(trait);
    Stream<Setting> having = own.stream().filter(one -> one.group().traits().containsKey(trait));
    for (List<Setting> settings : Setting.by(having, others).values()) {
      GraphGroup group = others.apply(settings.get(0));
      List<Chart.Curve> curves = sweeps(settings, names::of, x, isSize);
      List<Setting> beside =
          collect.stream().filter(one -> others.apply(one).equals(group)).toList();
      curves.add(
          new Chart.Curve(
              "collect", true, stops(beside.stream(), x), isSize ? fitOf(beside) : null));
      Chart chart =
          isSize
              ? new Chart(GROWTH, group.label(), "vertices", List.of(), Chart.Kind.SIZE, curves)
              : sweep(trait, group, curves);
      figures.addAll(chart.figures(MEASURES));
    }
  }

  /**
   * Over a numeric option, on each group of graphs, a curve for each choice of the other options.
   */
  private void overOption(String option) {
    ToDoubleFunction<Setting> x = setting -> number(setting.run().options(), option);
    Function<Setting, String> label =
        setting -> names.without(setting, other -> other.getKey().equals(option));
    Stream<Setting> having = atOneSize.stream().filter(one -> !Double.isNaN(x.applyAsDouble(one)));
    for (List<Setting> settings : Setting.by(having, Setting::group).values()) {
      figures.addAll(
          sweep("the option " + option, settings.get(0).group(), sweeps(settings, label, x, false))
              .figures(MEASURES));
    }
  }

  private static Chart sweep(String axis, GraphGroup group, List<Chart.Curve> curves) {
    var section = new Figure.Section("Against " + axis, "Along a curve, all else stays the same.");
    return new Chart(section, group.label(), axis, List.of(), Chart.Kind.SWEPT, curves);
  }

  /** A curve for each label that two or more settings have. */
  private List<Chart.Curve> sweeps(
      List<Setting> settings,
      Function<Setting, String> label,
      ToDoubleFunction<Setting> x,
      boolean fitted) {
    List<Chart.Curve> curves = new ArrayList<>();
    for (List<Setting> same : Setting.by(settings.stream(), label).values()) {
      if (same.size() > 1) {
        curves.add(
            new Chart.Curve(
                label.apply(same.get(0)),
                false,
                stops(same.stream(), x),
                fitted ? fitOf(same) : null));
      }
    }
    return curves;
  }

  private @Nullable JsonNode fitOf(List<Setting> curve) {
    Case run = curve.isEmpty() ? null : curve.get(0).run();
    return run == null
        ? null
        : fits.get(List.of(run.graph().family(), run.construction(), run.parameters()));
  }

  private static Stream<Setting> succeeded(List<Setting> settings) {
    return settings.stream()
        .filter(
            setting -> setting.trials().stream().anyMatch(trial -> trial.is(RunOutcome.Status.OK)));
  }

  private static List<Chart.Stop> stops(Stream<Setting> settings, ToDoubleFunction<Setting> x) {
    return settings.map(setting -> new Chart.Stop(x.applyAsDouble(setting), setting, "")).toList();
  }

  private static double place(Setting setting, Measure measure) {
    Estimate mean = setting.mean(measure);
    return mean == null ? Double.NaN : mean.value();
  }

  private static double number(Map<String, Serializable> values, String key) {
    return values.get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private static Stream<String> numbers(Map<String, Serializable> values) {
    return values.keySet().stream().filter(key -> values.get(key) instanceof Number);
  }
}
