package io.lightnet.internal.generate;

import io.lightnet.internal.graph.GraphPart;

/**
 * The graph of Das Sarma et al. on which light networks need about sqrt n rounds, although its
 * diameter is O(log n): about sqrt n paths of sqrt n vertices, under a binary tree whose j-th leaf
 * has a spoke to the j-th vertex of every path.
 *
 * <p>The tree and the paths have unit edges. A spoke weighs n, but at either end of a path a coin
 * makes it weigh 1. The MST's weight depends on how many paths lost both tosses, and the two ends
 * can compare their coins only along the paths or through the top of the tree.
 *
 * <p>The tree comes first, numbered as a heap; then the paths, of which the last may be shorter.
 */
final class LowerBoundGraph {
  private LowerBoundGraph() {}

  static void emit(EdgeRange request, GraphPart.EdgeConsumer out) {
    int n = request.vertices();
    int columns = Math.max(1, (int) Math.sqrt(n));
    int firstLeaf = columns - 1;
    int treeSize = firstLeaf + columns;
    // The heap's deepest level holds the leftmost leaves.
    int leftmostLeaf = Integer.highestOneBit(treeSize) - 1;
    for (int u = request.first(); u < request.end(); u++) {
      if (u < firstLeaf) {
        out.accept(u, 2 * u + 1, 1);
        out.accept(u, 2 * u + 2, 1);
      } else if (u < treeSize) {
        int column = Math.floorMod(u - leftmostLeaf, columns);
        boolean atEnd = column == 0 || column == columns - 1;
        for (long v = (long) treeSize + column; v < n; v += columns) {
          out.accept(u, (int) v, atEnd && request.random((int) v, 0) < 0.5 ? 1 : n);
        }
      } else if ((u + 1 - treeSize) % columns != 0 && u + 1 < n) {
        out.accept(u, u + 1, 1);
      }
    }
  }
}
