package io.lightnet.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.input.InputAccount;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.block.NamedEdge;
import io.lightnet.internal.input.options.Distance;
import io.lightnet.internal.input.reader.Points;
import java.util.Objects;

/** A report's {@code input} object. */
public final class InputJson {
  private InputJson() {}

  /** An account under the report's names. */
  public static ObjectNode of(InputAccount account) {
    Description how = account.description();
    ObjectNode json =
        Json.object()
            .put("path", account.path())
            .put("format", how.format())
            .put("files", account.files())
            .put("delimiter", how.delimiter())
            .put("header", how.header());
    json.putObject("columns")
        .put("source", how.source())
        .put("target", how.target())
        .put("weight", how.weight());
    json.put("invertWeights", account.preparation().invertWeights())
        .put("largestComponent", account.preparation().largestComponent())
        .put("directed", account.preparation().directed());
    if (how.format().equals(Points.FORMAT)) {
      json.put(
          "distance",
          Objects.requireNonNullElse(account.preparation().distance(), Distance.EUCLIDEAN).label());
    }
    ArrayNode edges = json.putArray("firstEdges");
    for (NamedEdge edge : account.firstEdges()) {
      edges
          .addObject()
          .put("source", edge.source())
          .put("target", edge.target())
          .put("weight", edge.weight());
    }
    account.notes().forEach(json.putArray("notes")::add);
    return json;
  }
}
