package io.lightnet.internal.input.format;

import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.text.Malformed;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A vertex's name is its node's id, as labels are optional and may repeat, unless {@code --columns
 * label,label} asks for them.
 */
final class NodeLabels {
  private final boolean wanted;
  private final Map<String, String> labelOfId = new HashMap<>();
  private final Map<String, String> idOfLabel = new HashMap<>();

  NodeLabels(@Nullable String columns) {
    wanted = columns != null && EdgeColumns.parts(columns).get(0).equalsIgnoreCase("label");
  }

  boolean areWanted() {
    return wanted;
  }

  void add(String id, String label) {
    if (wanted) {
      if (!idOfLabel.computeIfAbsent(label, key -> id).equals(id)) {
        throw Malformed.file("two nodes have the same label, so labels cannot be their names");
      }
      labelOfId.put(id, label);
    }
  }

  String nameOf(String id) {
    return labelOfId.getOrDefault(id, id);
  }
}
