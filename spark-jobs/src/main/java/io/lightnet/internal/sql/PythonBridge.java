package io.lightnet.internal.sql;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.Versions;
import io.lightnet.internal.report.Json;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.RelationProvider;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructType;

/**
 * The Python package's way in. A data source is the one thing that classic and Spark Connect
 * clients can both call with nothing but the jar. The request is JSON in an option. The answer is
 * JSON in the metadata of the schema, and not in a row, because reading a row takes a task slot and
 * a running construction holds them all. A failure is an answer too, so that no Java stack reaches
 * the user.
 */
public final class PythonBridge implements RelationProvider {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Map<String, PythonCall> RUNNING = new ConcurrentHashMap<>();

  /** Spark makes one for each look-up. */
  public PythonBridge() {}

  @Override
  public BaseRelation createRelation(
      SQLContext context, scala.collection.immutable.Map<String, String> parameters) {
    String answer;
    try {
      answer =
          answer(context.sparkSession(), JSON.readTree(parameters.apply("request"))).toString();
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
    StructType schema =
        new StructType()
            .add(
                "answer",
                DataTypes.StringType,
                true,
                new MetadataBuilder().putString("json", answer).build());
    return new BaseRelation() {
      @Override
      public SQLContext sqlContext() {
        return context;
      }

      @Override
      public StructType schema() {
        return schema;
      }
    };
  }

  private static ObjectNode answer(SparkSession session, JsonNode request) {
    String version = request.path("version").asText();
    if (!version.equals(Versions.lightnet())) {
      return PythonCall.error(
          "failed",
          "the Python package is lightnet %s, but the session has the jar of %s"
              .formatted(version, Versions.lightnet()));
    }
    String id = request.path("id").asText();
    if (request.path("command").asText().equals("poll")) {
      PythonCall call = RUNNING.get(id);
      return call == null ? Json.object() : call.poll(request.path("cancel").asBoolean());
    }
    // A Connect client repeats a request whose connection broke, and then waits for the same call.
    PythonCall call = RUNNING.computeIfAbsent(id, key -> new PythonCall(session, request));
    try {
      return call.answer();
    } finally {
      RUNNING.remove(id);
    }
  }
}
