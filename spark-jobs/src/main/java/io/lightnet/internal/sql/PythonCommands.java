package io.lightnet.internal.sql;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.api.EdgeSource;
import io.lightnet.internal.api.FrameSource;
import io.lightnet.internal.api.PathSource;
import io.lightnet.internal.api.RunOptions;
import io.lightnet.internal.api.SessionJobs;
import io.lightnet.internal.api.SessionResult;
import io.lightnet.internal.api.SessionRun;
import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.catalogue.Entry;
import io.lightnet.internal.catalogue.SharedOptions;
import io.lightnet.internal.engine.EngineFlags;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.input.UnknownVertexException;
import io.lightnet.internal.job.Claim;
import io.lightnet.internal.job.Job;
import io.lightnet.internal.job.Request;
import io.lightnet.internal.job.UserJars;
import io.lightnet.internal.option.OptionDefinition;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.rows.CachedRows;
import io.lightnet.internal.study.StudyJob;
import io.lightnet.internal.study.StudyRunner;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.SparkSession;

/**
 * What the Python package's functions do. A graph in a request is a {@code path}, or a {@code
 * table} with perhaps {@code vertices}. DataFrames go back as temporary views, named after the
 * request.
 */
record PythonCommands(SessionJobs jobs, JsonNode request, StudyRunner.Listener listener) {
  ObjectNode run() throws IOException {
    String command = request.path("command").asText();
    return switch (command) {
      case "vertexOptions" -> vertexOptions();
      case "build" -> build();
      case "read" -> read();
      case "verify" -> verify();
      case "study" -> study();
      default -> throw new IllegalArgumentException("there is no command " + command);
    };
  }

  /**
   * Which of a construction's options name vertices, and how, so that Python can name its nodes.
   */
  private ObjectNode vertexOptions() {
    Catalogue catalogue = UserJars.catalogue(request.path("jars").textValue(), this::hadoop);
    ObjectNode answer = Json.object();
    ObjectNode kinds = answer.putObject("options");
    for (OptionDefinition option :
        Request.entry(catalogue, request.path("construction").asText()).options()) {
      if (option.domain() instanceof OptionDefinition.Vertices kind) {
        kinds.put(option.name(), kind.name());
      }
    }
    return answer;
  }

  private ObjectNode build() throws IOException {
    RunOptions options = options(request.path("graph"));
    Map<String, List<String>> listed = new HashMap<>();
    request
        .path("listed")
        .properties()
        .forEach(
            list ->
                listed.put(
                    list.getKey(),
                    StreamSupport.stream(list.getValue().spliterator(), false)
                        .map(JsonNode::asText)
                        .toList()));
    Entry entry = options.entry(request.path("construction").asText(), hadoop());
    SessionRun run = SessionRun.of(entry, options, listed);
    try (SessionResult result = run.on(jobs, graph(options))) {
      listener.progress().working("finding the kept rows", Double.NaN);
      CachedRows rows = result.rows();
      Optional<CachedRows> vertices = result.vertices().map(CachedRows::of);
      ObjectNode answer = Json.object().put("page", result.page());
      answer.set("report", result.report().toJson());
      ArrayNode names = answer.putArray("vertexColumns");
      result.vertexColumns().stream()
          .filter(column -> column.kind() == Rows.Kind.VERTEX)
          .forEach(column -> names.add(column.name()));
      answer.put("graph", publish(rows, "graph"));
      return answer.put("vertices", vertices.map(table -> publish(table, "vertices")).orElse(null));
    }
  }

  private ObjectNode read() {
    RunOptions options = options(request.path("graph"));
    return Json.object().put("graph", publish(jobs.read(graph(options), options), "graph"));
  }

  private ObjectNode verify() {
    RunOptions options = options(request.path("graph"));
    String pairSources = options.own().remove(SharedOptions.PAIR_SOURCES.name());
    options.requireNoOwn("verify");
    Claim claim =
        new Claim(
            request.path("stretch").asDouble(),
            request.path("additive").asDouble(),
            options.verifyMode(),
            options.seed(),
            Claim.pairSources(pairSources));
    EdgeSource graph = graph(options);
    JsonNode part = request.path("subgraph");
    EdgeSource subgraph =
        part.has("path")
            ? PathSource.ofSubgraph(part.path("path").asText(), options(part), hadoop())
            : frames(part, options(part));
    try (Job job = jobs.load(graph, options)) {
      RunReport checked = claim.check(job, subgraph.input());
      return Json.object()
          .put("violation", checked.violation())
          .set("report", Claim.findings(checked));
    } catch (UnknownVertexException foreign) {
      return Json.object().put("violation", foreign.getMessage());
    }
  }

  private ObjectNode study() throws IOException {
    Duration interval =
        request.hasNonNull("checkpointInterval")
            ? EngineFlags.interval(request.path("checkpointInterval").asDouble())
            : EngineSettings.DEFAULT.checkpointInterval();
    StudyJob.Outcome outcome =
        StudyJob.of(
                request.path("file").asText(),
                request.path("output").asText(),
                request.path("baseline").textValue(),
                hadoop())
            .run(jobs.spark(), interval, listener);
    ObjectNode answer = StudyJob.toJson(outcome.trials());
    ArrayNode regressions = answer.putArray("regressions");
    if (outcome.comparison() != null) {
      outcome.comparison().describe().forEach(regressions::add);
    }
    return answer;
  }

  private EdgeSource graph(RunOptions options) {
    JsonNode graph = request.path("graph");
    return graph.has("path")
        ? PathSource.of(graph.path("path").asText(), options, hadoop())
        : frames(graph, options);
  }

  private EdgeSource frames(JsonNode graph, RunOptions options) {
    SparkSession session = jobs.session();
    String vertices = graph.path("vertices").textValue();
    return new FrameSource(
        session.table(graph.path("table").asText()),
        vertices == null ? null : session.table(vertices),
        options);
  }

  private String publish(CachedRows rows, String part) {
    String view = request.path("id").asText() + "_" + part;
    rows.frame().createOrReplaceTempView(view);
    return view;
  }

  private Configuration hadoop() {
    return jobs.spark().hadoopConfiguration();
  }

  private static RunOptions options(JsonNode graph) {
    Map<String, String> typed = new LinkedHashMap<>();
    graph
        .path("options")
        .properties()
        .forEach(option -> typed.put(option.getKey(), option.getValue().asText()));
    return RunOptions.parse(typed);
  }
}
