package io.lightnet.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Multiplies lists out. */
final class CartesianProduct {
  /** The most runs of a study, and so the most combinations of an entry. */
  static final int MOST = 100_000;

  private CartesianProduct() {}

  /** Every choice of one item from each of an entry's values, by key. The last varies fastest. */
  static List<Map<String, YamlValue>> of(YamlValue entry, List<YamlValue> axes) {
    List<Map<String, YamlValue>> choices = List.of(Map.of());
    for (YamlValue axis : axes) {
      List<YamlValue> items = axis.each();
      requireFew(entry, (long) choices.size() * items.size());
      List<Map<String, YamlValue>> longer = new ArrayList<>();
      for (Map<String, YamlValue> choice : choices) {
        for (YamlValue item : items) {
          Map<String, YamlValue> extended = new LinkedHashMap<>(choice);
          extended.put(axis.key(), item);
          longer.add(extended);
        }
      }
      choices = longer;
    }
    return choices;
  }

  static void requireFew(YamlValue entry, long runs) {
    if (runs > MOST) {
      throw entry.mistake("the lists multiply out to more than " + MOST + " runs; split the study");
    }
  }
}
