package io.lightnet.internal.sql;

import com.fasterxml.jackson.databind.JsonNode;
import io.lightnet.internal.api.EdgeSource;
import io.lightnet.internal.api.FrameSource;
import io.lightnet.internal.api.PathSource;
import io.lightnet.internal.api.RunOptions;
import io.lightnet.internal.api.SessionJobs;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.input.LoadedGraph;
import io.lightnet.internal.input.VertexNames;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.block.Position;
import io.lightnet.internal.output.NameType;
import io.lightnet.internal.rows.CachedRows;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * A graph in a request from Python: its {@code options}, and a {@code path} or a {@code table} with
 * perhaps {@code vertices}. A table that Python has made of one of its own objects has an {@code
 * origin}, which says how that object was read.
 */
record PythonGraph(SessionJobs jobs, JsonNode graph) {

  /** Its options, by their names without dashes. */
  Map<String, String> typed() {
    Map<String, String> typed = new LinkedHashMap<>();
    graph
        .path("options")
        .properties()
        .forEach(option -> typed.put(option.getKey(), option.getValue().asText()));
    return typed;
  }

  /** As the input of a run with some options. */
  EdgeSource asInput(RunOptions options) {
    if (graph.has("path")) {
      return PathSource.of(
          graph.path("path").asText(), options, jobs.spark().hadoopConfiguration());
    }
    EdgeSource source = FrameSource.of(table(), vertices(), options);
    return graph.has("origin") ? new FromObject(source, graph.path("origin")) : source;
  }

  /** As a subgraph of another, to be verified. */
  EdgeSource asSubgraph(EdgeSource whole) {
    RunOptions options = RunOptions.parse(typed());
    return graph.has("path")
        ? PathSource.ofSubgraph(
            graph.path("path").asText(), options, jobs.spark().hadoopConfiguration())
        : FrameSource.ofSubgraph(table(), vertices(), options, whole);
  }

  /** As the edges that must stay in another. A path comes as the option's value instead. */
  EdgeSource toKeep(EdgeSource whole) {
    return FrameSource.toKeep(table(), RunOptions.parse(typed()), whole);
  }

  private Dataset<Row> table() {
    return jobs.session().table(graph.path("table").asText());
  }

  private @Nullable Dataset<Row> vertices() {
    return graph.hasNonNull("vertices")
        ? jobs.session().table(graph.path("vertices").asText())
        : null;
  }

  /**
   * A table whose report is to speak of the object that it was made of.
   *
   * @param origin the {@code source}, {@code target} and {@code weight} that were used, {@code
   *     notes}, and {@code positions} as lists of a name, x and y
   */
  private record FromObject(EdgeSource table, JsonNode origin) implements EdgeSource {

    @Override
    public GraphInput input() {
      List<String> notes = new ArrayList<>();
      origin.path("notes").forEach(note -> notes.add(note.asText()));
      List<Position> positions = new ArrayList<>();
      origin
          .path("positions")
          .forEach(
              at ->
                  positions.add(
                      new Position(
                          at.path(0).asText(), at.path(1).asDouble(), at.path(2).asDouble())));
      Description how =
          Description.of("dataframe")
              .withColumns(
                  origin.path("source").asText(),
                  origin.path("target").asText(),
                  origin.path("weight").textValue());
      return table.input().describedAs(how, notes, positions);
    }

    @Override
    public NameType nameType(VertexNames names) {
      return table.nameType(names);
    }

    @Override
    public Optional<CachedRows> rows(
        SparkSession session, LoadedGraph loaded, JavaRDD<ResultPart> result) {
      return table.rows(session, loaded, result);
    }

    @Override
    public void close() {
      table.close();
    }
  }
}
