package io.lightnet.internal.engine.transport;

import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import java.util.stream.IntStream;

/** Adjacency lists as words of a batch: the degree, the weights, and the neighbours in pairs. */
public final class PackedLists {
  private PackedLists() {}

  /** The words of a list. */
  public static int words(int degree) {
    return 1 + degree + (degree + 1) / 2;
  }

  /** Appends a vertex's list, and returns the number of words. */
  public static int write(GraphPart graph, int id, WordBuffer batch) {
    int from = graph.firstArc(id);
    int degree = graph.endArc(id) - from;
    int at = batch.extend(words(degree));
    long[] words = batch.array;
    words[at++] = degree;
    for (int port = 0; port < degree; port++) {
      words[at++] = Double.doubleToRawLongBits(graph.weights()[from + port]);
    }
    for (int port = 0; port < degree; port += 2) {
      long second = graph.neighbours()[from + Math.min(port + 1, degree - 1)];
      words[at++] = second << Integer.SIZE | graph.neighbours()[from + port];
    }
    return words(degree);
  }

  /**
   * Copies the list that begins at an index into arrays of arcs, and returns the index after it.
   */
  public static int read(long[] words, int at, int[] neighbours, double[] weights, int firstArc) {
    int degree = (int) words[at];
    int pairs = at + 1 + degree;
    for (int port = 0; port < degree; port++) {
      weights[firstArc + port] = Double.longBitsToDouble(words[at + 1 + port]);
      neighbours[firstArc + port] = (int) (words[pairs + (port >> 1)] >>> (port * Integer.SIZE));
    }
    return at + words(degree);
  }

  /** Gives every partition the whole of a graph in parts. */
  public static GraphPart gather(GraphPart part, Peers peers) {
    if (peers.count() == 1) {
      return part;
    }
    long[] arcs = peers.share(part.arcCount());
    IdRanges ranges = new IdRanges(part.vertexCount(), peers.count());
    int[] nextId = IntStream.range(0, peers.count()).map(ranges::first).toArray();
    int[] nextArc = new int[peers.count() + 1];
    for (int peer = 0; peer < peers.count(); peer++) {
      nextArc[peer + 1] = Math.toIntExact(nextArc[peer] + arcs[peer]);
    }
    int[] offsets = new int[part.vertexCount() + 1];
    int[] neighbours = new int[nextArc[peers.count()]];
    double[] weights = new double[neighbours.length];
    peers.stream(
        part.size(),
        index -> {
          int words = 0;
          for (int peer = 0; peer < peers.count(); peer++) {
            words += write(part, part.first() + index, peers.to(peer));
          }
          return words;
        },
        (sender, words, end) -> {
          for (int at = 0; at < end; ) {
            int degree = (int) words[at];
            at = read(words, at, neighbours, weights, nextArc[sender]);
            nextArc[sender] += degree;
            offsets[++nextId[sender]] = nextArc[sender];
          }
        });
    peers.trim();
    return new GraphPart(part.vertexCount(), 0, offsets, neighbours, weights);
  }
}
