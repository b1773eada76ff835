package io.lightnet.internal.study;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The graphs of a study that are instances of one thing, so that means are taken over them.
 *
 * @param traits what tells it from the other groups of its name, such as the size and the degree
 */
record GraphGroup(String name, Map<String, Serializable> traits, boolean unweighted) {
  /** The trait of the number of vertices. */
  static final String SIZE = "n";

  /** The wider group in which a trait varies. */
  GraphGroup without(String trait) {
    Map<String, Serializable> others = new LinkedHashMap<>(traits);
    others.remove(trait);
    return new GraphGroup(name, others, unweighted);
  }

  /** The traits in words. */
  String details() {
    return (Case.words(traits) + (unweighted ? " unweighted" : "")).strip();
  }

  String label() {
    return details().isEmpty() ? name : name + " " + details();
  }
}
