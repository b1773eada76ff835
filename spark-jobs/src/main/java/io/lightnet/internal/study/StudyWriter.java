package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.Versions;
import io.lightnet.internal.output.ResultFolder;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a study's tables and its page. */
public final class StudyWriter {
  private static final Page PAGE = new Page("study.js");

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
    Table growth = ExponentFit.table(trials.cases());
    folder.write(StudyFolder.RESULTS, Csv.print(results));
    folder.write(StudyFolder.RESULTS_PARQUET, Parquet.print(results));
    folder.write(StudyFolder.EXPONENTS, Csv.print(growth));

    ObjectNode data =
        Json.object().put("version", Versions.lightnet()).put("source", study.source());
    data.putArray("rows").addAll(plotted(trials.cases()));
    data.putArray("reference").addAll(plotted(trials.reference()));
    data.putArray("growth").addAll(growth.rows());
    if (comparison == null) {
      folder.delete(StudyFolder.REGRESSIONS);
    } else {
      folder.write(StudyFolder.REGRESSIONS, Csv.print(comparison.regressions()));
      data.putArray("regressions").addAll(comparison.regressions().rows());
    }
    folder.write(Page.FILE, PAGE.render(study.title(), data).getBytes(StandardCharsets.UTF_8));
    folder.write(ResultFolder.SUCCESS, new byte[0]);
  }

  private static List<ObjectNode> plotted(List<Trial> trials) {
    return trials.stream()
        .map(
            t ->
                Results.row(t)
                    .put("spanner", t.run().spannerGuarantee() != null)
                    .put("baseline", t.run().isBaseline()))
        .toList();
  }
}
