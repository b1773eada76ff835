package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.univocity.parsers.common.TextParsingException;
import io.lightnet.BadInputException;
import io.lightnet.internal.Failures;
import io.lightnet.internal.report.Content;
import io.lightnet.internal.report.Json;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** The results of an earlier study, to which this one's are held. */
public final class Baseline {
  private static final String STATUS = "status";
  private static final String OK = RunOutcome.Status.OK.label();

  private final Map<List<String>, ObjectNode> rows = new HashMap<>();
  private final Tolerances tolerances;

  private Baseline(List<ObjectNode> earlier, Tolerances tolerances) {
    earlier.forEach(row -> rows.put(Results.key(row), row));
    this.tolerances = tolerances;
  }

  /**
   * What a comparison found.
   *
   * @param regressions a row for each measure of a run that got worse
   * @param compared the runs that both studies have
   * @param added the runs that only this study has
   * @param dropped the runs that only the baseline has
   * @param changedInputs the compared runs whose graph is no longer the same
   */
  public record Comparison(
      Table regressions, int compared, int added, int dropped, int changedInputs) {
    /** Each regression in words. */
    public List<String> describe() {
      return regressions.rows().stream().map(Baseline::describe).toList();
    }
  }

  /** Reads the finished study in a folder, which must have a run in common with this one. */
  public static Baseline read(String folder, Study study, Configuration hadoop) {
    Baseline baseline;
    try (InputStream in = StudyFolder.openResults(folder, hadoop)) {
      List<ObjectNode> earlier = Csv.parse(in);
      earlier.forEach(row -> requireNumbers(row, study.tolerances()));
      baseline = new Baseline(earlier, study.tolerances());
    } catch (IOException | IllegalArgumentException | TextParsingException e) {
      throw new BadInputException(
          "cannot use --baseline '" + folder + "': " + Failures.describe(e), e);
    }
    if (study.cases().stream().allMatch(run -> baseline.rowOf(run) == null)) {
      throw new BadInputException(
          "--baseline '" + folder + "' has no run in common with this study");
    }
    return baseline;
  }

  /** Holds each run to the same run of the baseline. */
  public Comparison compare(List<Trial> trials) {
    List<ObjectNode> regressions = new ArrayList<>();
    Set<List<String>> matched = new HashSet<>();
    int compared = 0;
    int changedInputs = 0;
    for (Trial trial : trials) {
      ObjectNode now = Results.row(trial);
      ObjectNode before = rowOf(trial.run());
      if (before != null) {
        compared++;
        matched.add(Results.key(before));
        changedInputs +=
            differ(before.path("inputFingerprint"), now.path("inputFingerprint")) ? 1 : 0;
        regressions.addAll(regressions(trial.run(), before, now));
      }
    }
    List<Table.Column> columns = new ArrayList<>(Results.IDENTITY);
    columns.addAll(Table.columns(Content.TEXT, "measure", "baseline", "current"));
    columns.add(new Table.Column("tolerance", Content.REAL));
    return new Comparison(
        new Table(columns, regressions),
        compared,
        trials.size() - compared,
        rows.size() - matched.size(),
        changedInputs);
  }

  private @Nullable ObjectNode rowOf(Case run) {
    ObjectNode row = rows.get(Results.key(run.identity()));
    return row != null ? row : rows.get(Results.key(run.former().identity()));
  }

  private List<ObjectNode> regressions(Case run, ObjectNode before, ObjectNode now) {
    List<ObjectNode> found = new ArrayList<>();
    if (before.path(STATUS).asText().equals(OK) && !now.path(STATUS).asText().equals(OK)) {
      found.add(regression(run, STATUS, before.path(STATUS), now.path(STATUS)));
    }
    tolerances
        .shares()
        .forEach(
            (measure, share) -> {
              double was = before.path(measure).asDouble(Double.NaN);
              if (tolerances.exceeded(measure, was, now.path(measure).asDouble(Double.NaN))) {
                found.add(
                    regression(run, measure, Json.scalar(was), now.path(measure))
                        .put("tolerance", share));
              }
            });
    return found;
  }

  private static ObjectNode regression(Case run, String measure, JsonNode before, JsonNode now) {
    ObjectNode row = run.identity().put("measure", measure);
    row.set("baseline", before);
    row.set("current", now);
    return row;
  }

  private static String describe(ObjectNode regression) {
    String change =
        "%s: %s went from %s to %s"
            .formatted(
                Results.describe(regression),
                regression.path("measure").asText(),
                Table.text(regression.path("baseline")),
                Table.text(regression.path("current")));
    if (!regression.has("tolerance")) {
      return change;
    }
    BigDecimal percent =
        BigDecimal.valueOf(regression.path("tolerance").asDouble()).movePointRight(2);
    return change + ", past its tolerance of " + percent.stripTrailingZeros().toPlainString() + "%";
  }

  private static boolean differ(JsonNode before, JsonNode now) {
    return !before.asText().isEmpty() && !now.asText().isEmpty() && !before.equals(now);
  }

  /** A damaged baseline must not pass for one that nothing falls behind. */
  private static void requireNumbers(ObjectNode row, Tolerances tolerances) {
    for (String measure : tolerances.shares().keySet()) {
      String cell = row.path(measure).asText();
      if (!row.has(measure)
          || (!cell.isEmpty() && Double.isNaN(NumberUtils.toDouble(cell, Double.NaN)))) {
        throw new IllegalArgumentException("its column " + measure + " is missing or damaged");
      }
    }
  }
}
