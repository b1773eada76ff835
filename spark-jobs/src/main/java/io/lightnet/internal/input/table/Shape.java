package io.lightnet.internal.input.table;

/** What the rows of a table stand for. */
public enum Shape {
  EDGES("edgelist", "each row is an edge"),
  MATRIX("matrix", "the table is an adjacency matrix"),
  DISTANCES("distances", "the table is a matrix in which a zero is an edge"),
  TWO_MODE("two-mode", "the rows and the columns are two kinds of vertices"),
  LISTS("adjlist", "each row is a vertex with its neighbours"),
  POINTS("points", "each row is a point of a complete graph");

  final String format;
  final String meaning;

  Shape(String format, String meaning) {
    this.format = format;
    this.meaning = meaning;
  }
}
