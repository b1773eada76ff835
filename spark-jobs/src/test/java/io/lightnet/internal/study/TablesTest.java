package io.lightnet.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.congest.Network;
import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.mst.MinimumSpanningForest;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.input.InputAccount;
import io.lightnet.internal.input.NameTable;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.options.Preparation;
import io.lightnet.internal.job.Plan;
import io.lightnet.internal.job.Request;
import io.lightnet.internal.job.VerifyMode;
import io.lightnet.internal.report.Content;
import io.lightnet.internal.report.GraphSummary;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.verify.StretchVerifier;
import io.lightnet.internal.verify.Verifier;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t1", "\r=1", "'quoted"})
  void aFormulaIsGuardedAndReadsBack(String name) {
    assertThat(csv(name).replace("\"", "")).isEqualTo("name,value\n'" + name + ",-1.5\n");
    assertThat(readBack(name)).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,=1", "a;=1", "a\t=1", "a\n=1", "a\r=1", "a\r\n=1", "\"=1\"", "a\",=1"})
  void noTextCanBeginAnotherCell(String name) {
    assertThat(csv(name)).isEqualTo("name,value\n\"" + name.replace("\"", "\"\"") + "\",-1.5\n");
    assertThat(readBack(name)).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "#1", " Zürich ", "<script>alert(1)</script>"})
  void otherTextReadsBack(String name) {
    assertThat(readBack(name)).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource({"k,2", "stretch,4.5"})
  void theFitFindsAKnownPowerLawThroughTheMeansOfTheSeeds(String option, String value) {
    Request request =
        Request.parse(
            Request.entry(Catalogue.ofClassPath(), "light-spanner"), Map.of(option, value));
    List<Trial> trials = new ArrayList<>();
    for (int root : new int[] {2, 3, 10}) {
      int vertices = root * root * root;
      for (int noise : new int[] {-5, 5}) {
        var origin = new GraphSource.Generated(Family.FAN, vertices, null, null, 1);
        Case run =
            Case.of(new GraphSource("g", origin, List.of(), false), request, noise, Timing.ONCE);
        ObjectNode report = Json.object();
        report.putObject("graph").put("vertices", vertices);
        report.putObject("congest").put("rounds", 7 * root * root + noise);
        trials.add(new Trial(run, RunOutcome.OK, report, null, false));
      }
    }
    ObjectNode fit = ExponentFit.table(trials).rows().get(0);
    assertThat(fit.get("exponent").asDouble()).isCloseTo(2.0 / 3, within(1e-12));
    assertThat(fit.get("factor").asDouble()).isCloseTo(7, within(1e-9));
    assertThat(fit.get("theoremExponent").asDouble()).isCloseTo(0.6, within(1e-12));
    assertThat(ExponentFit.table(trials.subList(0, 2)).rows()).isEmpty();
  }

  /** The intervals are those of SciPy 1.17, by stats.t.interval. */
  @Test
  void theSummaryHasStudentsIntervalOverSeedsOrElseOverInstances() {
    List<Trial> seeds =
        IntStream.of(12, 15, 11, 19, 14).mapToObj(rounds -> mst(100, 1, rounds)).toList();
    List<Trial> instances =
        new ArrayList<>(
            List.of(
                mst(100, 1, 12),
                mst(100, 1, 15),
                mst(100, 2, 11),
                mst(100, 2, 19),
                mst(100, 3, 14)));
    instances.add(
        new Trial(
            seeds.get(0).run(),
            new RunOutcome(RunOutcome.Status.TIMEOUT, "late"),
            Json.object(),
            null,
            false));

    assertThat(roundsIn(seeds)).containsExactly(14.2, 10.33285945, 18.06714055, 1.0, 5.0, 0.0);
    assertThat(roundsIn(instances))
        .containsExactly(14.16666667, 12.26937515, 16.06395819, 3.0, 5.0, 1.0);
    assertThat(Means.table(Setting.of(seeds.subList(0, 1))).rows())
        .noneMatch(row -> row.has("error"));
  }

  /** The figures are those of SciPy 1.17, by stats.linregress. */
  @Test
  void anExponentHasItsErrorFromThreeSizesOn() {
    List<Trial> trials =
        List.of(mst(100, 1, 50), mst(200, 1, 66), mst(400, 1, 110), mst(800, 1, 140));
    ObjectNode fit = ExponentFit.table(trials).rows().get(0);

    assertThat(
            Stream.of("exponent", "standardError", "error")
                .mapToDouble(name -> fit.get(name).asDouble())
                .toArray())
        .containsExactly(new double[] {0.5193246076, 0.0519686516, 0.2236030608}, within(1e-9));
    assertThat(ExponentFit.table(trials.subList(0, 2)).rows().get(0).has("error")).isFalse();
  }

  private static List<Double> roundsIn(List<Trial> trials) {
    ObjectNode row =
        Means.table(Setting.of(trials)).rows().stream()
            .filter(one -> one.get("measure").asText().equals("rounds"))
            .findAny()
            .orElseThrow();
    return Stream.of("mean", "low", "high", "instances", "runs", "missing")
        .map(name -> row.get(name).asDouble())
        .toList();
  }

  private static Trial mst(int vertices, int instance, int rounds) {
    var origin = new GraphSource.Generated(Family.RANDOM, vertices, null, null, instance);
    Request request = Request.parse(Request.entry(Catalogue.ofClassPath(), "mst"), Map.of());
    ObjectNode report = Json.object();
    report.putObject("graph").put("vertices", vertices);
    report.putObject("congest").put("rounds", rounds);
    return new Trial(
        Case.of(new GraphSource("g", origin, List.of(), false), request, rounds, Timing.ONCE),
        RunOutcome.OK,
        report,
        null,
        false);
  }

  @Test
  void aResultInViolationIsNotWritten(@TempDir Path dir) {
    GraphPart graph = Family.COMPLETE.graph(30, 0, 1);
    var input =
        new InputFacts(
            GraphSummary.of(graph, 0, 0),
            InputAccount.of(Description.of("graphx"), Preparation.NONE, List.of()),
            "",
            0);
    Plan plan = new Plan("boast", Map.of(), new Boast(), "");
    RunOutcome verdict =
        new SmallGraph(graph, input, new Numbers(), null)
            .run(
                new SmallGraph.Task(
                    plan, 1, false, VerifyMode.EXACT, Timing.ONCE, dir.toString(), "run"),
                new Configuration(false));
    assertThat(verdict.status()).isEqualTo(RunOutcome.Status.VIOLATION);
    assertThat(verdict.error()).contains("above 1.0");
    assertThat(dir).isEmptyDirectory();
  }

  /** Promises a stretch that a spanning tree cannot have. */
  private record Boast() implements CongestConstruction {
    @Override
    public Outcome build(Network network) {
      return new MinimumSpanningForest().build(network);
    }

    @Override
    public Guarantee guarantee(int vertexCount) {
      return Guarantee.ofStretch(1);
    }

    @Override
    public Verifier verifier(int vertexCount, Map<String, Number> facts) {
      return new StretchVerifier(1);
    }
  }

  private record Numbers() implements NameTable {
    @Override
    public String name(int id) {
      return Integer.toString(id);
    }

    @Override
    public void appendTo(StringBuilder text, int id) {
      text.append(id);
    }
  }

  private static String csv(String name) {
    var columns =
        List.of(new Table.Column("name", Content.TEXT), new Table.Column("value", Content.REAL));
    Table table = new Table(columns, List.of(Json.object().put("name", name).put("value", -1.5)));
    return new String(Csv.print(table), StandardCharsets.UTF_8);
  }

  private static String readBack(String name) {
    var in = new ByteArrayInputStream(csv(name).getBytes(StandardCharsets.UTF_8));
    return Csv.parse(in).get(0).get("name").asText();
  }
}
