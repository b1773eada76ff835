package io.lightnet.internal.input.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.SplitLog;
import io.lightnet.internal.input.reader.AttributedEdges;
import io.lightnet.internal.input.reader.Axes;
import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * Node-link JSON, as NetworkX, D3, Cytoscape and the JSON Graph Format write it. Jackson streams it
 * twice: for the nodes and for how links refer to them, and then for the links.
 */
public record NodeLinkReader(Weights weights, @Nullable String columns) implements GraphReader {
  private static final JsonMapper MAPPER =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
  private static final Set<String> CONTAINERS = Set.of("graph", "graphs", "elements");
  private static final List<String> INNER =
      List.of("data", "attributes", "properties", "metadata", "position");
  private static final List<String> NODE_NAMES = List.of("id", "key", "name", "label");

  @Override
  public void read(Split split, Configuration hadoop, EdgeBuffer out) throws IOException {
    Nodes nodes = new Nodes(out);
    Ends ends = new Ends(columns);
    walk(split, hadoop, out.log(), nodes::add, link -> ends.take(link).forEach(nodes::survey));
    boolean byPosition = nodes.areMeantByPosition();
    AttributedEdges edges = new AttributedEdges(weights, columns, out);
    boolean directed =
        walk(
            split,
            hadoop,
            out.log(),
            node -> {},
            link -> {
              List<JsonNode> both = ends.take(link);
              Map<String, String> values = new LinkedHashMap<>();
              link.forEach(
                  (name, value) ->
                      values.put(name, value.isValueNode() ? value.asText() : value.toString()));
              edges.add(
                  nodes.key(both.get(0), byPosition),
                  nodes.key(both.get(1), byPosition),
                  true,
                  values,
                  out.log().lines());
            });
    edges.direct(directed);
    edges.finish();
  }

  /** Visits the nodes and links, and says whether those are directed. */
  private static boolean walk(
      Split split,
      Configuration hadoop,
      SplitLog log,
      Consumer<Map<String, JsonNode>> nodes,
      Consumer<Map<String, JsonNode>> links)
      throws IOException {
    try (InputStream in = split.file.open(hadoop, 0);
        JsonParser json = MAPPER.createParser(in)) {
      Lists lists = new Lists(json, log, nodes, links);
      json.nextToken();
      lists.container(true);
      if (json.nextToken() != null) {
        throw Malformed.file("the file has more than one JSON value; put the links into one list");
      }
      if (lists.linkLists != 1) {
        throw Malformed.file(
            lists.linkLists == 0
                ? "this JSON has no list 'links' or 'edges', so it is not node-link data"
                : "this JSON has several lists of links; save each graph in a file of its own");
      }
      return lists.directed;
    } catch (JsonProcessingException e) {
      long line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
      throw new Malformed(
          line,
          "the JSON is damaged or cut short: "
              + String.valueOf(e.getOriginalMessage()).lines().findFirst().orElse(""));
    }
  }

  private static String name(JsonNode id) {
    if (id.isFloatingPointNumber() && id.asDouble() == (double) id.asLong()) {
      return Long.toString(id.asLong());
    }
    return id.isValueNode() ? id.asText() : id.toString();
  }

  /** Finds the lists of nodes and links, and gives each element as one flat map. */
  private static final class Lists {
    private final JsonParser json;
    private final SplitLog log;
    private final Consumer<Map<String, JsonNode>> nodes;
    private final Consumer<Map<String, JsonNode>> links;
    int linkLists;

    /** Links lead from a source to a target unless the file denies it. */
    boolean directed = true;

    Lists(
        JsonParser json,
        SplitLog log,
        Consumer<Map<String, JsonNode>> nodes,
        Consumer<Map<String, JsonNode>> links) {
      this.json = json;
      this.log = log;
      this.nodes = nodes;
      this.links = links;
    }

    void container(boolean root) throws IOException {
      if (root && json.isExpectedStartArrayToken()) {
        linkLists++;
        list(links);
      } else if (json.isExpectedStartArrayToken()) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          container(false);
        }
      } else if (json.isExpectedStartObjectToken()) {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
          field(json.getText().toLowerCase(Locale.ROOT));
        }
      }
    }

    private void field(String name) throws IOException {
      boolean array = json.nextToken() == JsonToken.START_ARRAY;
      if (array && (name.equals("links") || name.equals("edges"))) {
        linkLists++;
        list(links);
      } else if (name.equals("nodes") && json.currentToken().isStructStart()) {
        list(nodes);
      } else if (name.equals("directed") && json.currentToken().isBoolean()) {
        directed = json.getBooleanValue();
      } else if (CONTAINERS.contains(name)) {
        container(false);
      } else {
        json.skipChildren();
      }
    }

    /** Reads an array, or an object whose keys are the ids. */
    private void list(Consumer<Map<String, JsonNode>> visitor) throws IOException {
      while (!json.nextToken().isStructEnd()) {
        Map<String, JsonNode> flat = new LinkedHashMap<>();
        if (json.currentToken() == JsonToken.FIELD_NAME) {
          flat.put("id", MAPPER.getNodeFactory().textNode(json.getText()));
          json.nextToken();
        }
        log.setLines(json.currentLocation().getLineNr());
        JsonNode element = Objects.requireNonNullElse(MAPPER.readTree(json), MAPPER.nullNode());
        if (!element.isObject()) {
          flat.putIfAbsent("id", element);
        }
        addFields(element, flat);
        for (String inner : INNER) {
          if (element.path(inner).isObject()) {
            addFields(element.path(inner), flat);
          }
        }
        visitor.accept(flat);
      }
    }

    private static void addFields(JsonNode object, Map<String, JsonNode> flat) {
      object.fieldNames().forEachRemaining(name -> flat.putIfAbsent(name, object.path(name)));
    }
  }

  /** The keys of a link's ends: those of --columns, or the usual ones that the first link has. */
  private static final class Ends {
    private List<String> keys;

    Ends(@Nullable String columns) {
      keys = columns == null ? List.of() : EdgeColumns.parts(columns).subList(0, 2);
    }

    /** Takes the two ends out of a link. */
    List<JsonNode> take(Map<String, JsonNode> link) {
      boolean standard = keys.equals(List.of("source", "target")) && !link.containsKey("source");
      List<String> own = keys.isEmpty() || standard ? detect(List.copyOf(link.keySet())) : keys;
      keys = own;
      List<JsonNode> ends = new ArrayList<>();
      for (String key : own) {
        JsonNode end = link.remove(key);
        if (end == null || end.isNull()) {
          throw new Malformed("the link has no " + Slice.quoted(key));
        }
        // After a layout, D3 has the nodes themselves here.
        ends.add(NODE_NAMES.stream().filter(end::has).map(end::path).findFirst().orElse(end));
      }
      return ends;
    }

    private static List<String> detect(List<String> names) {
      int source = ColumnNames.source(names);
      int target = ColumnNames.target(names);
      if (source == ColumnNames.NONE || target == ColumnNames.NONE) {
        throw new Malformed(
            "a link must be an object with a source and a target; --columns SOURCE,TARGET[,WEIGHT] names other keys");
      }
      return List.of(names.get(source), names.get(target));
    }
  }

  /** The nodes. D3 and old versions of NetworkX refer to them by their position in the list. */
  private static final class Nodes {
    private final EdgeBuffer out;
    private final List<String> names = new ArrayList<>();
    private final Set<String> known = new HashSet<>();
    private final Set<String> ends = new LinkedHashSet<>();
    private int lastPosition = -1;

    Nodes(EdgeBuffer out) {
      this.out = out;
    }

    void add(Map<String, JsonNode> node) {
      Map<String, JsonNode> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      anyCase.putAll(node);
      String name =
          NODE_NAMES.stream()
              .map(anyCase::get)
              .filter(Objects::nonNull)
              .map(NodeLinkReader::name)
              .findFirst()
              .orElse(Integer.toString(names.size()));
      names.add(name);
      known.add(name);
      Axes axes = new Axes();
      node.forEach((key, value) -> axes.offer(key, Slice.of(value.asText())));
      axes.report(name, out.log());
    }

    void survey(JsonNode end) {
      ends.add(name(end));
      lastPosition =
          Math.max(lastPosition, end.isInt() && end.asInt() >= 0 ? end.asInt() : Integer.MAX_VALUE);
    }

    /** Decides, once all ends are surveyed, and adds the vertices. */
    boolean areMeantByPosition() {
      Optional<String> stranger = ends.stream().filter(end -> !known.contains(end)).findFirst();
      boolean byPosition = stranger.isPresent() && lastPosition < names.size();
      if (byPosition) {
        out.log()
            .note(
                "Links were read as giving positions in the list of nodes, as they do not give names.");
      } else if (stranger.isPresent()
          && !names.isEmpty()
          && ends.stream().anyMatch(known::contains)) {
        out.log()
            .note(
                "Some links end at vertices that the list of nodes lacks, such as "
                    + Slice.quoted(stranger.get())
                    + ".");
      } else if (stranger.isPresent() && !names.isEmpty()) {
        throw Malformed.file(
            "a link ends at "
                + Slice.quoted(stranger.get())
                + ", which is neither the id nor the position of a node");
      }
      if (byPosition && known.size() < names.size()) {
        out.log()
            .note("Two nodes have one name, so vertices are named by their positions, from 0.");
        for (int i = 0; i < names.size(); i++) {
          names.set(i, Integer.toString(i));
        }
      }
      names.forEach(name -> out.vertex(out.key(name)));
      return byPosition;
    }

    int key(JsonNode end, boolean byPosition) {
      return out.key(byPosition ? names.get(end.asInt()) : name(end));
    }
  }
}
