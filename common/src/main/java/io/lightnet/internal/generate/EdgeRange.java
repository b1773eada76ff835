package io.lightnet.internal.generate;

import io.lightnet.internal.graph.Hashing;

/** Asks for the edges whose smaller end is from {@code first} to before {@code end}. */
record EdgeRange(int vertices, double degree, long key, int first, int end) {
  /** A uniform number in [0, 1) that depends on the key, the vertex and the draw alone. */
  double random(int vertex, long draw) {
    return Hashing.unit(Hashing.mix(Hashing.mix(key, vertex), draw));
  }
}
