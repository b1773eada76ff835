package io.lightnet.internal.job;

import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.input.Coordinates;
import io.lightnet.internal.input.LoadedGraph;
import io.lightnet.internal.input.NameTable;
import io.lightnet.internal.report.Drawing;
import io.lightnet.internal.report.Page;
import io.lightnet.internal.report.RunPage;
import io.lightnet.internal.report.RunReport;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** Gathers the drawing for a run's page, at a bounded cost, and renders the page. */
public final class PageData {
  private PageData() {}

  /** The page of a run on Spark. */
  static String page(
      RunReport report, LoadedGraph loaded, JavaRDD<ResultPart> result, Page.Scripts scripts)
      throws IOException {
    Drawing.Size size = size(report);
    Coordinates coordinates = loaded.coordinates().orElse(null);
    Drawing drawing = null;
    if (isDrawn(report, coordinates)) {
      JavaRDD<Drawing.Piece> pieces =
          loaded
              .graph()
              .parts()
              .zipPartitions(
                  result,
                  (share, part) ->
                      List.of(Drawing.Piece.of(size, share.next(), part.next(), id -> id))
                          .iterator());
      drawing =
          new Drawing(size, pieces.collect(), coordinates, loaded.names().namesOf(named(size)));
    }
    return RunPage.render(report, drawing, scripts);
  }

  /**
   * The page of a run on a whole graph in this JVM.
   *
   * @param idInGraph takes the result's ids, which may be shuffled, to the graph's
   */
  public static String page(
      RunReport report,
      GraphPart graph,
      NameTable names,
      @Nullable Coordinates coordinates,
      ResultPart result,
      IntUnaryOperator idInGraph,
      Page.Scripts scripts)
      throws IOException {
    Drawing.Size size = size(report);
    Drawing drawing = null;
    if (isDrawn(report, coordinates)) {
      List<String> shown = Arrays.stream(named(size)).mapToObj(names::name).toList();
      drawing =
          new Drawing(
              size, List.of(Drawing.Piece.of(size, graph, result, idInGraph)), coordinates, shown);
    }
    return RunPage.render(report, drawing, scripts);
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
}
