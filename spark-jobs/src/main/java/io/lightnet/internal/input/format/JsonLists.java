package io.lightnet.internal.input.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.lightnet.internal.input.block.SplitLog;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Malformed;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** Finds the nodes and links in a JSON file, and gives each as one flat map. */
final class JsonLists {

  private static final JsonMapper MAPPER =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
  private static final Set<String> CONTAINERS = Set.of("graph", "graphs", "elements");
  private static final List<String> INNER =
      List.of("data", "attributes", "properties", "metadata", "position");

  /** NetworkX's longest link as a list has two ends, a key and attributes. */
  private static final int LONGEST_LINK = 4;

  private final SplitLog log;
  private final boolean hasColumns;
  private final Visitor nodes;
  private final Visitor links;
  private final @Nullable List<String> nodeNames;
  private int linkLists;

  /** Links lead from a source to a target unless the file denies it. */
  private boolean directed = true;

  /** Takes a node or a link. The values of a link that is a list have the keys 1, 2 and so on. */
  interface Visitor extends Consumer<Map<String, JsonNode>> {}

  /**
   * Prepares one pass over a file.
   *
   * @param hasColumns whether the user has said where a link's ends are
   * @param nodeNames those of all nodes in their order; without them, {@code adjacency} is skipped
   */
  JsonLists(
      SplitLog log,
      boolean hasColumns,
      Visitor nodes,
      Visitor links,
      @Nullable List<String> nodeNames) {
    this.log = log;
    this.hasColumns = hasColumns;
    this.nodes = nodes;
    this.links = links;
    this.nodeNames = nodeNames;
  }

  /** Visits the nodes and links, and says whether those are directed. */
  boolean read(InputFile file, Configuration hadoop) throws IOException {
    try (InputStream in = file.open(hadoop, 0);
        JsonParser json = MAPPER.createParser(in)) {
      if (json.nextToken() == JsonToken.START_ARRAY) {
        linkLists++;
        list(json, this::bareElement);
      } else {
        container(json);
      }
      if (json.nextToken() != null) {
        throw Malformed.file("the file has more than one JSON value; put the links into one list");
      }
    } catch (JsonProcessingException e) {
      long line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
      throw new Malformed(
          line,
          "the JSON is damaged or cut short: "
              + String.valueOf(e.getOriginalMessage()).lines().findFirst().orElse(""));
    }
    if (linkLists != 1) {
      throw Malformed.file(
          linkLists == 0
              ? "this JSON has no list 'links' or 'edges', so it is not node-link data"
              : "this JSON has several lists of links; save each graph in a file of its own");
    }
    return directed;
  }

  private void container(JsonParser json) throws IOException {
    if (json.isExpectedStartArrayToken()) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        container(json);
      }
    } else if (json.isExpectedStartObjectToken()) {
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        field(json, json.getText().toLowerCase(Locale.ROOT));
      }
    }
  }

  private void field(JsonParser json, String name) throws IOException {
    boolean array = json.nextToken() == JsonToken.START_ARRAY;
    if (array && (name.equals("links") || name.equals("edges") || name.equals("elements"))) {
      linkLists++;
      list(json, name.equals("elements") ? this::element : links);
    } else if (array && name.equals("adjacency") && linkLists == 0) {
      linkLists++;
      adjacency(json);
    } else if (name.equals("nodes") && json.currentToken().isStructStart()) {
      list(json, nodes);
    } else if (name.equals("directed") && json.currentToken().isBoolean()) {
      directed = json.getBooleanValue();
    } else if (CONTAINERS.contains(name)) {
      container(json);
    } else {
      json.skipChildren();
    }
  }

  /** Cytoscape's flat list has nodes too, which lack an end. */
  private void element(Map<String, JsonNode> flat) {
    boolean isNode =
        flat.containsKey("data")
            && flat.containsKey("id")
            && EdgeColumns.namedEnds(List.copyOf(flat.keySet())).isEmpty();
    JsonNode group = flat.getOrDefault("group", MAPPER.nullNode());
    (isNode && !group.asText().equals("edges") ? nodes : links).accept(flat);
  }

  /** With no key above them, lists may as well be points, neighbours or the rows of a matrix. */
  private void bareElement(Map<String, JsonNode> flat) {
    JsonNode second = flat.get("2");
    if (second != null && !hasColumns) {
      throw new Malformed(
          second.asDouble() % 1 != 0 || flat.size() > 3
              ? "this is a list of lists of numbers, and that layout is not supported"
              : "this is a list of lists; give --columns "
                  + String.join(",", flat.keySet())
                  + " if each is an edge");
    }
    element(flat);
  }

  /** NetworkX's {@code adjacency_data} has a list of neighbours for each node in turn. */
  private void adjacency(JsonParser json) throws IOException {
    if (nodeNames == null) {
      json.skipChildren();
      return;
    }
    for (int node = 0; json.nextToken() != JsonToken.END_ARRAY; node++) {
      if (node == nodeNames.size() || !json.isExpectedStartArrayToken()) {
        throw Malformed.file("'adjacency' is not a list of neighbours for each node");
      }
      JsonNode source = MAPPER.getNodeFactory().textNode(nodeNames.get(node));
      list(
          json,
          link -> {
            JsonNode target = link.remove("id");
            if (target == null) {
              throw new Malformed("a neighbour in 'adjacency' is no object with an id");
            }
            link.put("source", source);
            link.put("target", target);
            links.accept(link);
          });
    }
  }

  /** Reads an array, or an object whose keys are the ids. */
  private void list(JsonParser json, Visitor visitor) throws IOException {
    while (!json.nextToken().isStructEnd()) {
      Map<String, JsonNode> flat = new LinkedHashMap<>();
      if (json.currentToken() == JsonToken.FIELD_NAME) {
        flat.put("id", MAPPER.getNodeFactory().textNode(json.getText()));
        json.nextToken();
      }
      log.setLines(json.currentLocation().getLineNr());
      JsonNode element = Objects.requireNonNullElse(MAPPER.readTree(json), MAPPER.nullNode());
      if (!element.isObject() && visitor.equals(nodes)) {
        flat.putIfAbsent("id", element);
      } else if (element.isArray()) {
        addValues(element, flat);
      }
      addFields(element, flat);
      INNER.forEach(inner -> addFields(element.path(inner), flat));
      visitor.accept(flat);
    }
  }

  private static void addValues(JsonNode link, Map<String, JsonNode> flat) {
    if (link.size() > LONGEST_LINK) {
      throw new Malformed(
          "a link is a list of " + link.size() + " values, and that layout is not supported");
    }
    boolean hasAttributes = link.size() > 2 && link.get(link.size() - 1).isObject();
    for (int i = 0; i < (hasAttributes ? 2 : link.size()); i++) {
      flat.put(Integer.toString(i + 1), link.get(i));
    }
    if (hasAttributes) {
      addFields(link.get(link.size() - 1), flat);
    }
  }

  private static void addFields(JsonNode object, Map<String, JsonNode> flat) {
    object.fieldNames().forEachRemaining(name -> flat.putIfAbsent(name, object.path(name)));
  }
}
