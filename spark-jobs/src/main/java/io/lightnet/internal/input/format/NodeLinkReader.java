package io.lightnet.internal.input.format;

import com.fasterxml.jackson.databind.JsonNode;
import io.lightnet.internal.input.block.EdgeBuffer;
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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * Node-link JSON, as NetworkX, D3, Cytoscape and the JSON Graph Format write it. Jackson streams it
 * twice: for the nodes and for how links refer to them, and then for the links.
 */
public record NodeLinkReader(Weights weights, @Nullable String columns) implements GraphReader {

  private static final List<String> NODE_NAMES = List.of("id", "key", "name", "label");

  @Override
  public void read(Split split, Configuration hadoop, EdgeBuffer out) throws IOException {
    Nodes nodes = new Nodes(out);
    Ends ends = new Ends(columns);
    new JsonLists(
            out.log(),
            columns != null,
            nodes::add,
            link -> ends.take(link).forEach(nodes::survey),
            null)
        .read(split.file, hadoop);
    boolean byPosition = nodes.areMeantByPosition();
    AttributedEdges edges = new AttributedEdges(weights, columns, out);
    JsonLists.Visitor links =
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
        };
    edges.direct(
        new JsonLists(out.log(), columns != null, node -> {}, links, nodes.names)
            .read(split.file, hadoop));
    edges.finish();
  }

  private static String name(JsonNode id) {
    if (id.isFloatingPointNumber() && id.asDouble() == (double) id.asLong()) {
      return Long.toString(id.asLong());
    }
    return id.isValueNode() ? id.asText() : id.toString();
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
      for (List<String> exact : List.of(List.of("source", "target"), List.of("1", "2"))) {
        if (names.containsAll(exact)) {
          return exact;
        }
      }
      int source = ColumnNames.source(names);
      int target = ColumnNames.target(names);
      if (source == ColumnNames.NONE || target == ColumnNames.NONE) {
        throw new Malformed(
            names.size() > 1
                ? EdgeColumns.unknownEnds(names, "")
                : "expected a link with a source and a target; this layout is not supported");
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
              .map(key -> node.getOrDefault(key, anyCase.get(key)))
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
