package io.lightnet.algorithm;

import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.paths.Exploration;
import java.io.Serializable;
import java.util.Objects;

/**
 * The exact shortest paths that each vertex knows to some sources, found by Bellman-Ford. A
 * vertex's paths are numbered from 0, in no particular order.
 */
public final class SourcePaths implements Serializable {
  private static final long serialVersionUID = 1;

  private final Exploration search;

  SourcePaths(Exploration search) {
    this.search = search;
  }

  /** The number of a vertex's paths. */
  public int count(Vertex vertex) {
    return search.hasReached(vertex) ? search.at(vertex).size() : 0;
  }

  /** The id of the source at which a path ends. */
  public int source(Vertex vertex, int path) {
    return (int) search.at(vertex).source(checked(vertex, path));
  }

  /** A path's length. */
  public double distance(Vertex vertex, int path) {
    return search.at(vertex).distance(checked(vertex, path));
  }

  /** The port on which a path begins; {@link Vertex#NONE} at its source. */
  public int port(Vertex vertex, int path) {
    return search.at(vertex).port(checked(vertex, path));
  }

  private int checked(Vertex vertex, int path) {
    return Objects.checkIndex(path, count(vertex));
  }
}
