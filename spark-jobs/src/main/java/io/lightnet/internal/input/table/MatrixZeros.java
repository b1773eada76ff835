package io.lightnet.internal.input.table;

import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.input.block.SplitLog;
import io.lightnet.internal.input.text.Malformed;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;

/**
 * Tells whether the zeros off a matrix's diagonal may be distances. Two samples at distance 0 are
 * equally far from every other, which two vertices without an edge seldom are.
 */
final class MatrixZeros {

  private final int size;
  private final BitSet zeros = new BitSet();

  /** For each vertex, a hash of its other entries with their places. */
  private final long[] hashes;

  private final DoubleSummaryStatistics others = new DoubleSummaryStatistics();

  MatrixZeros(int size) {
    this.size = size;
    hashes = new long[size];
  }

  /** Takes an entry off the diagonal. */
  void add(int row, int column, double value) {
    if (value == 0) {
      zeros.set(row * size + column);
    } else {
      others.accept(value);
      hashes[row] += Hashing.mix(column, Double.doubleToLongBits(value));
      hashes[column] += Hashing.mix(row, Double.doubleToLongBits(value));
    }
  }

  /** Asks if they look like distances and no flag has spoken, and notes them if they are few. */
  void judge(boolean mayAsk, SplitLog log) {
    if (zeros.isEmpty() || others.getCount() == 0) {
      return;
    }
    boolean twins = zeros.stream().allMatch(cell -> hashes[cell / size] == hashes[cell % size]);
    // With one weight, that is so in every star and every complete bipartite graph.
    boolean weighted = others.getMin() < others.getMax();
    String advice = "--format distances if a zero is an edge of length 0";
    if (twins && weighted && mayAsk) {
      throw Malformed.file(
          "the zeros lie between identical rows, as in a matrix of distances; give "
              + advice
              + "; or --format matrix if it is no edge");
    }
    if ((twins && others.getMax() != 1) || (weighted && zeros.cardinality() < others.getCount())) {
      log.note("The zeros off the diagonal were read as no edge. Give " + advice + ".");
    }
  }
}
