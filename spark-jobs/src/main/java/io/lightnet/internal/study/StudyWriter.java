package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.Versions;
import io.lightnet.internal.output.ResultFolder;
import io.lightnet.internal.paper.Figure;
import io.lightnet.internal.paper.Paper;
import io.lightnet.internal.paper.Sheet;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.Measure;
import io.lightnet.internal.report.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a study's tables, its page and its folder for a paper. */
public final class StudyWriter {
  private static final Page PAGE = new Page("study.js");

  /**
   * The columns that the page needs beside those that tell runs apart and those that are plotted.
   */
  private static final List<String> ALSO_SHOWN =
      List.of(
          "status",
          "error",
          "folder",
          "vertices",
          "edges",
          "barriers",
          "seconds",
          "additive",
          "verified",
          "guaranteeEmpty",
          "guaranteedStretch",
          "guaranteedAdditive");

  private StudyWriter() {}

  /**
   * Writes all files, and the marker of a whole study last. The comparison is null without a
   * baseline.
   */
  public static void write(
      StudyFolder folder,
      Study study,
      StudyRunner.Trials trials,
      Baseline.@Nullable Comparison comparison)
      throws IOException {
    Table results = Results.table(trials.cases());
    Table fits = ExponentFit.table(trials.cases());
    List<Setting> settings = Setting.of(trials.cases());
    folder.write(StudyFolder.RESULTS, Csv.print(results));
    folder.write(StudyFolder.RESULTS_PARQUET, Parquet.print(results));
    folder.write(StudyFolder.SUMMARY, Csv.print(Means.table(settings)));
    folder.write(StudyFolder.EXPONENTS, Csv.print(fits));
    folder.write(StudyFolder.SOURCE, study.source().getBytes(StandardCharsets.UTF_8));
    if (comparison == null) {
      folder.delete(StudyFolder.REGRESSIONS);
    } else {
      folder.write(StudyFolder.REGRESSIONS, Csv.print(comparison.regressions()));
    }

    MethodNames names = new MethodNames(settings);
    List<Sheet> sheets = Sheets.of(settings, names, fits);
    List<Figure> figures = Plots.of(settings, names, fits, trials.reference());
    String origin = origin(results);
    for (Map.Entry<String, String> file :
        Paper.files(study.title(), origin, sheets, figures).entrySet()) {
      folder.write(
          StudyFolder.PAPER + file.getKey(), file.getValue().getBytes(StandardCharsets.UTF_8));
    }
    ObjectNode data =
        Json.object()
            .put("origin", origin)
            .put("source", study.source())
            .putPOJO("sheets", sheets)
            .putPOJO("figures", figures);
    ObjectNode measures = data.putObject("measures");
    Measure.with(Measure.Use.PLOTTED)
        .forEach(measure -> measures.put(measure.name(), measure.label()));
    List<String> shown =
        Stream.of(
                Results.IDENTITY.stream().map(Table.Column::name),
                Measure.with(Measure.Use.PLOTTED).stream().map(Measure::name),
                ALSO_SHOWN.stream())
            .flatMap(each -> each)
            .toList();
    data.putArray("rows")
        .addAll(results.rows().stream().map(row -> row.deepCopy().retain(shown)).toList());
    if (comparison != null) {
      data.putArray("regressions").addAll(comparison.regressions().rows());
    }
    folder.write(
        Page.FILE,
        PAGE.render(study.title(), data, null, Page.INLINE).getBytes(StandardCharsets.UTF_8));
    folder.write(ResultFolder.SUCCESS, new byte[0]);
  }

  /** What made the runs. Those of a study that was extended may come from several commits. */
  private static String origin(Table results) {
    List<String> commits =
        results.rows().stream()
            .map(row -> row.path("commit").asText())
            .filter(commit -> !commit.isEmpty())
            .map(commit -> commit.replaceFirst("(?<=^.{12})[0-9a-f]*", ""))
            .distinct()
            .toList();
    return "A study by lightnet "
        + Versions.lightnet()
        + (commits.isEmpty() ? "" : ", commit " + String.join(" and ", commits))
        + ". A bar in a figure is the 95% interval of a mean.";
  }
}
