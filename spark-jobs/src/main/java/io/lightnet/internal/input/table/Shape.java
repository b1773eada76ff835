package io.lightnet.internal.input.table;

/** What the rows of a table stand for. */
public enum Shape {
  EDGES("edgelist", "each row is an edge"),
  MATRIX("matrix", "the table is an adjacency matrix"),
  LISTS("adjlist", "each row is a vertex with its neighbours"),
  POINTS("points", "each row is a point of a complete Euclidean graph");

  final String format;
  final String meaning;

  Shape(String format, String meaning) {
    this.format = format;
    this.meaning = meaning;
  }
}
