package io.lightnet.internal.study;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Names the settings of a study as briefly as tells them apart: by the options that vary within a
 * construction.
 */
final class MethodNames {
  /** By construction, the options that all of its runs share. */
  private final Map<String, Map<String, Serializable>> fixed = new LinkedHashMap<>();

  MethodNames(List<Setting> settings) {
    for (Setting setting : settings) {
      Map<String, Serializable> options = setting.run().options();
      fixed
          .computeIfAbsent(setting.run().construction(), name -> new LinkedHashMap<>(options))
          .entrySet()
          .retainAll(options.entrySet());
    }
  }

  Map<String, Map<String, Serializable>> fixed() {
    return fixed;
  }

  /** The options of a setting that some other setting of its construction does not share. */
  Map<String, Serializable> varying(Setting setting) {
    Map<String, Serializable> options = new LinkedHashMap<>(setting.run().options());
    options.keySet().removeAll(fixed.getOrDefault(setting.run().construction(), Map.of()).keySet());
    return options;
  }

  String of(Setting setting) {
    return without(setting, option -> false);
  }

  /** The name of the curve along which some options change. */
  String without(Setting setting, Predicate<Map.Entry<String, Serializable>> changing) {
    Map<String, Serializable> options = varying(setting);
    options.entrySet().removeIf(changing);
    return (setting.run().construction() + " " + Case.words(options)).strip();
  }
}
