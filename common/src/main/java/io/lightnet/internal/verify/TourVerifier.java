package io.lightnet.internal.verify;

import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.Rows.Column;
import io.lightnet.internal.verify.parts.Boruvka;
import io.lightnet.internal.verify.parts.Homes;
import io.lightnet.internal.verify.parts.Neighbourhood;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Collections;
import java.util.Map;

/**
 * Checks that rows of (vertex, index, time) walk round a minimum spanning forest: each tree from
 * its root and back, over each edge twice, with children in order of id and times that add up.
 *
 * <p>Each step of the walk joins a visit of a vertex to the first or last visit of a child, so the
 * vertex checks it. The errors of a tree's steps are added up, which bounds the error of every
 * time.
 *
 * @param root the vertex at which its tree's tour must start, or -1
 */
public record TourVerifier(int root) implements Verifier {
  private static final int INDEX = 1;
  private static final int TIME = 2;

  /** The columns of a vertex's first visit are those of its rows, and its last visit's follow. */
  private static final int LAST = 2;

  /**
   * Rounding may cost a step this share of the tour's length, which is some units in the last
   * place.
   */
  private static final double ERROR_PER_STEP = 0x1p-50;

  @Override
  public Finding check(Evidence evidence) {
    Homes homes = evidence.homes();
    Breach breach = new Breach(homes);
    Boruvka trees = MstVerifier.treesOf(evidence, breach);
    if (breach.anywhere()) {
      return breach.finding();
    }
    Walk walk = new Walk(evidence, breach);
    Rows outerVisits = walk.outerVisits();
    if (breach.anywhere()) {
      return breach.finding();
    }
    Neighbourhood.visitAll(evidence.subgraph(), outerVisits, homes, walk::check);
    if (evidence.graph().holds(root) && walk.index(root, 0) != 0) {
      breach.at(root, "the tour does not start at {}", root);
    }
    if (breach.anywhere()) {
      return breach.finding();
    }
    walk.checkErrors(trees);
    return breach.orElse(new Finding(true, evidence.rows().size(), Map.of(), null));
  }

  /** The visits of one partition's vertices. */
  private static final class Walk {
    private final GraphPart forest;
    private final Rows rows;
    private final Homes homes;
    private final Breach breach;
    private final int[] firstRow;

    /** For each index, the errors in time of the steps to and from the vertex's children. */
    private final double[] errors;

    private final IntArrayList children = new IntArrayList();

    Walk(Evidence evidence, Breach breach) {
      forest = evidence.subgraph();
      rows = evidence.rows();
      homes = evidence.homes();
      this.breach = breach;
      firstRow = rows.offsetsIn(forest);
      errors = new double[forest.size()];
    }

    /** A row for each vertex, with its first and its last visit. */
    Rows outerVisits() {
      LongArrayList cells = new LongArrayList();
      for (int v = forest.first(); v < forest.end(); v++) {
        if (visits(v) == 0) {
          breach.at(v, "vertex {} has no visit", v);
          continue;
        }
        cells.add(v);
        for (int visit : new int[] {0, visits(v) - 1}) {
          cells.add(index(v, visit));
          cells.add(Double.doubleToRawLongBits(time(v, visit)));
        }
      }
      return new Rows(
          Collections.nCopies(1 + 2 * LAST, new Column("", Rows.Kind.INTEGER)),
          cells.toLongArray());
    }

    void check(Neighbourhood vertex) {
      int v = vertex.id();
      children.clear();
      for (int port = 0; port < vertex.degree(); port++) {
        if (vertex.integer(port, 0, INDEX) >= index(v, 0)) {
          children.add(port);
        }
      }
      boolean isRoot = children.size() == vertex.degree();
      if (isRoot ? index(v, 0) != 0 : children.size() != vertex.degree() - 1) {
        breach.at(
            v, "the first visit of vertex {} does not follow that of exactly one neighbour", v);
        return;
      } else if (visits(v) != children.size() + 1) {
        breach.at(v, "vertex {} has " + visits(v) + " visits, not " + (children.size() + 1), v);
        return;
      }
      children.sort((a, b) -> Integer.compare(vertex.neighbour(a), vertex.neighbour(b)));
      double error = isRoot ? Math.abs(time(v, 0)) : 0;
      for (int i = 0; i < children.size(); i++) {
        int port = children.getInt(i);
        if (vertex.integer(port, 0, INDEX) != index(v, i) + 1
            || index(v, i + 1) != vertex.integer(port, 0, LAST + INDEX) + 1) {
          breach.at(
              v,
              "the tour does not go from visit " + index(v, i) + " of {} round {} and back",
              v,
              vertex.neighbour(port));
          return;
        }
        error += Math.abs(vertex.real(port, 0, TIME) - time(v, i) - vertex.weight(port));
        error += Math.abs(time(v, i + 1) - vertex.real(port, 0, LAST + TIME) - vertex.weight(port));
      }
      errors[v - forest.first()] = error;
    }

    /** Adds up each tree's errors at the home of its id, and holds them against its length. */
    void checkErrors(Boruvka trees) {
      int[] sizes = trees.sizes();
      double[] lengths = new double[sizes.length];
      double[] sums = new double[sizes.length];
      double[] largest = new double[sizes.length];
      int[] culprits = new int[sizes.length];
      homes.peers().stream(
          errors.length,
          index -> {
            int v = forest.first() + index;
            WordBuffer batch = homes.to(trees.of(v));
            batch.add((long) trees.of(v) << Integer.SIZE | v);
            batch.add(Double.doubleToRawLongBits(errors[index]));
            batch.add(Double.doubleToRawLongBits(index(v, 0) == 0 ? time(v, visits(v) - 1) : 0));
            return 3;
          },
          (sender, words, end) -> {
            for (int at = 0; at < end; at += 3) {
              int tree = (int) (words[at] >>> Integer.SIZE) - forest.first();
              double error = Double.longBitsToDouble(words[at + 1]);
              sums[tree] += error;
              lengths[tree] += Double.longBitsToDouble(words[at + 2]);
              if (Double.compare(error, largest[tree]) > 0) {
                largest[tree] = error;
                culprits[tree] = (int) words[at];
              }
            }
          });
      for (int tree = 0; tree < sizes.length; tree++) {
        double slack = Math.max(TOLERANCE, 2 * ERROR_PER_STEP * sizes[tree]) * lengths[tree];
        if (!(sums[tree] <= slack && Double.isFinite(sums[tree]))) {
          breach.at(
              culprits[tree],
              "the times of the steps at vertex {} are off by " + largest[tree],
              culprits[tree]);
        }
      }
    }

    long index(int vertex, int visit) {
      return rows.integer(firstRow[vertex - forest.first()] + visit, INDEX);
    }

    private double time(int vertex, int visit) {
      return rows.real(firstRow[vertex - forest.first()] + visit, TIME);
    }

    private int visits(int vertex) {
      return firstRow[vertex - forest.first() + 1] - firstRow[vertex - forest.first()];
    }
  }
}
