package io.lightnet.internal.job;

import io.lightnet.internal.engine.barrier.InStep;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.input.Coordinates;
import io.lightnet.internal.input.LoadedGraph;
import io.lightnet.internal.input.NameTable;
import io.lightnet.internal.report.Drawing;
import io.lightnet.internal.report.GraphSummary;
import io.lightnet.internal.report.RunPage;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.verify.Sampling;
import io.lightnet.internal.verify.StretchVerifier;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** Gathers what a run's page shows beyond its report, at a bounded cost, and renders the page. */
public final class PageData {
  private static final double SAMPLED_EDGES = 1000;
  private static final int FEWEST_SAMPLED_VERTICES = 20;

  /** The sample shrinks where its searches would take more work than this, which is a second. */
  private static final double MOST_WORK = 2e8;

  private PageData() {}

  /** The page of a run on Spark. */
  static String page(RunReport report, LoadedGraph loaded, JavaRDD<ResultPart> result, InStep steps)
      throws IOException {
    JavaRDD<GraphPart> graph = loaded.graph().parts();
    Drawing.Size size = size(report);
    Coordinates coordinates = loaded.coordinates().orElse(null);
    Drawing drawing = null;
    if (isDrawn(report, coordinates)) {
      JavaRDD<Drawing.Piece> pieces =
          graph.zipPartitions(
              result,
              (share, part) ->
                  List.of(Drawing.Piece.of(size, share.next(), part.next())).iterator());
      drawing =
          new Drawing(size, pieces.collect(), coordinates, loaded.names().namesOf(named(size)));
    }
    List<double[]> samples = List.of();
    if (isVerifiedSpanner(report)) {
      samples =
          Verification.read(
              "writing",
              loaded.graph(),
              result,
              steps,
              sampling(report),
              double[].class,
              StretchVerifier::sampleRatios);
    }
    double[] stretches = samples.stream().flatMapToDouble(Arrays::stream).toArray();
    return render(report, stretches, drawing);
  }

  /** The page of a run on a whole graph in this JVM. */
  public static String page(
      RunReport report,
      GraphPart graph,
      NameTable names,
      @Nullable Coordinates coordinates,
      ResultPart result)
      throws IOException {
    Drawing.Size size = size(report);
    Drawing drawing = null;
    if (isDrawn(report, coordinates)) {
      List<String> shown = Arrays.stream(named(size)).mapToObj(names::name).toList();
      drawing =
          new Drawing(size, List.of(Drawing.Piece.of(size, graph, result)), coordinates, shown);
    }
    double[] stretches = {};
    if (isVerifiedSpanner(report)) {
      stretches =
          StretchVerifier.sampleRatios(Verification.evidence(graph, result, sampling(report)));
    }
    return render(report, stretches, drawing);
  }

  private static String render(RunReport report, double[] stretches, @Nullable Drawing drawing)
      throws IOException {
    String summary = report.about().summary();
    return RunPage.render(report.toJson(), summary.isEmpty() ? null : summary, stretches, drawing);
  }

  private static boolean isVerifiedSpanner(RunReport report) {
    return report.measured() != null && report.guarantee() != null && report.about().allPairs();
  }

  private static boolean isDrawn(RunReport report, @Nullable Coordinates coordinates) {
    return (coordinates != null || report.graph().vertices() <= Drawing.SMALL)
        && size(report).admits(report.result().edges());
  }

  private static Drawing.Size size(RunReport report) {
    return new Drawing.Size(report.graph().vertices(), report.graph().edges());
  }

  private static int[] named(Drawing.Size size) {
    return IntStream.range(0, size.vertices() <= Drawing.SMALL ? size.vertices() : 0).toArray();
  }

  private static Sampling sampling(RunReport report) {
    GraphSummary graph = report.graph();
    double fraction =
        Math.max(
            SAMPLED_EDGES / graph.edges(), (double) FEWEST_SAMPLED_VERTICES / graph.vertices());
    return new Sampling(Math.min(1, fraction), MOST_WORK, report.seed());
  }
}
