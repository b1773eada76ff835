package io.lightnet.internal.sql;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.BadInputException;
import io.lightnet.internal.api.EdgeSource;
import io.lightnet.internal.api.EndNames;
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
import io.lightnet.internal.output.OutputFormat;
import io.lightnet.internal.output.ResultFolder;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.rows.CachedRows;
import io.lightnet.internal.study.StudyJob;
import io.lightnet.internal.study.StudyRunner;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.apache.commons.lang3.EnumUtils;
import org.apache.hadoop.conf.Configuration;

/**
 * What the Python package's functions do. DataFrames go back as temporary views, named after the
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
   * Which of a construction's options name vertices or edges, and how, so that Python can name its
   * nodes.
   */
  private ObjectNode vertexOptions() {
    Catalogue catalogue = UserJars.catalogue(request.path("jars").textValue(), this::hadoop);
    ObjectNode answer = Json.object();
    ObjectNode kinds = answer.putObject("options");
    for (OptionDefinition option :
        Request.entry(catalogue, request.path("construction").asText()).options()) {
      if (option.domain() instanceof OptionDefinition.Vertices kind) {
        kinds.put(option.name(), kind.name());
      } else if (option.domain() instanceof OptionDefinition.Edges) {
        kinds.put(option.name(), "EDGES");
      }
    }
    return answer;
  }

  private ObjectNode build() throws IOException {
    PythonGraph given = graph("graph");
    Entry entry = RunOptions.entry(request.path("construction").asText(), given.typed(), hadoop());
    RunOptions options = RunOptions.parse(given.typed(), entry);
    SessionRun run = SessionRun.of(entry, options);
    JsonNode output = request.path("output");
    OutputFormat format = outputFormat(output.path("format").asText("tsv"));
    ResultFolder folder =
        output.isObject()
            ? ResultFolder.claim(
                output.path("path").asText(), hadoop(), output.path("overwrite").asBoolean())
            : null;
    if (folder != null) {
      folder.requireOutside(options.settings().checkpointDir(), "--checkpoint-dir");
      folder.requireOutside(options.settings().inspection().traceFile(), "--trace");
    }
    try (EdgeSource source = given.asInput(options);
        SessionResult result =
            run.withListed(listed(source))
                .on(
                    jobs,
                    source,
                    request.hasNonNull("keep") ? graph("keep").toKeep(source) : null)) {
      RunReport report = folder == null ? result.report() : result.write(folder, format);
      listener.progress().working("finding the kept rows", Double.NaN);
      CachedRows rows = result.rows();
      Optional<CachedRows> vertices = result.vertices().map(CachedRows::of);
      ObjectNode answer = Json.object().put("page", result.page());
      answer.set("report", report.toJson());
      ArrayNode names = answer.putArray("vertexColumns");
      result.vertexColumns().stream()
          .filter(column -> column.kind() == Rows.Kind.VERTEX)
          .forEach(column -> names.add(column.name()));
      answer.put("graph", publish(rows, "graph"));
      return answer.put("vertices", vertices.map(table -> publish(table, "vertices")).orElse(null));
    }
  }

  /**
   * The vertices that options name: as a list of names, or as a view of values that Spark has a
   * type for.
   */
  private Map<String, List<String>> listed(EdgeSource source) {
    Map<String, List<String>> listed = new HashMap<>();
    for (Map.Entry<String, JsonNode> option : request.path("listed").properties()) {
      JsonNode vertices = option.getValue();
      EndNames names = vertices.isArray() ? null : source.endNames();
      if (!vertices.isArray() && names == null) {
        throw new BadInputException(
            "these vertices are numbered, and so --" + option.getKey() + " takes numbers");
      }
      listed.put(
          option.getKey(),
          names == null
              ? StreamSupport.stream(vertices.spliterator(), false).map(JsonNode::asText).toList()
              : names.of(jobs.session().table(vertices.asText())));
    }
    return listed;
  }

  private static OutputFormat outputFormat(String name) {
    OutputFormat format = EnumUtils.getEnumIgnoreCase(OutputFormat.class, name);
    if (format == null) {
      throw new BadInputException(
          "output_format must be tsv, parquet, graphml or mtx, not '" + name + "'");
    }
    return format;
  }

  private ObjectNode read() {
    RunOptions options = RunOptions.parse(graph("graph").typed());
    return Json.object()
        .put("graph", publish(jobs.read(graph("graph").asInput(options), options), "graph"));
  }

  private ObjectNode verify() {
    RunOptions options = RunOptions.parse(graph("graph").typed());
    String pairSources = options.own().remove(SharedOptions.PAIR_SOURCES.name());
    options.requireNoOwn("verify");
    Claim claim =
        new Claim(
            request.path("stretch").asDouble(),
            request.path("additive").asDouble(),
            options.verifyMode(),
            options.seed(),
            Claim.pairSources(pairSources));
    try (EdgeSource graph = graph("graph").asInput(options);
        EdgeSource subgraph = graph("subgraph").asSubgraph(graph);
        Job job = jobs.load(graph, options)) {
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

  private PythonGraph graph(String field) {
    return new PythonGraph(jobs, request.path(field));
  }

  private String publish(CachedRows rows, String part) {
    String view = request.path("id").asText() + "_" + part;
    rows.frame().createOrReplaceTempView(view);
    return view;
  }

  private Configuration hadoop() {
    return jobs.spark().hadoopConfiguration();
  }
}
