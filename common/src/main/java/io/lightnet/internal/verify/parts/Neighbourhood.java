package io.lightnet.internal.verify.parts;

import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One vertex with its edges, and with the rows of itself and its neighbours. A <i>port</i> numbers
 * an edge from 0, and {@link #SELF} stands for the vertex itself. The view moves on after each
 * visit.
 */
public final class Neighbourhood {
  /** In place of a port, the vertex itself. */
  public static final int SELF = -1;

  private final GraphPart graph;
  private final Rows rows;
  private final int[] firstRow;
  private final Consumer<Neighbourhood> visitor;

  /** The cells of a row that travel: all but the first, which is the vertex. */
  private final int width;

  /** The cells of the vertex's rows and then of each neighbour's, and where each one's begin. */
  private final LongArrayList cells = new LongArrayList();

  private final IntArrayList starts = new IntArrayList();
  private int id;

  private Neighbourhood(GraphPart graph, Rows rows, Consumer<Neighbourhood> visitor) {
    this.graph = graph;
    this.rows = rows;
    this.visitor = visitor;
    firstRow = rows.offsetsIn(graph);
    width = Math.max(0, rows.columns().size() - 1);
    id = graph.first() - 1;
  }

  /**
   * Visits this home's vertices in order, and holds the neighbours' rows of only a few at a time.
   */
  public static void visitAll(
      GraphPart graph, Rows rows, Homes homes, Consumer<Neighbourhood> visitor) {
    Neighbourhood view = new Neighbourhood(graph, rows, visitor);
    int ownMost = IntStream.range(0, graph.size()).map(view::rowsAt).max().orElse(0);
    int mostWords = 1 + ((int) homes.max(ownMost)) * view.width;
    view.moveOn();
    homes.ask(
        graph.arcCount(),
        arc -> graph.neighbours()[arc],
        arc -> mostWords,
        view::write,
        view::read);
  }

  /** The vertex's id. */
  public int id() {
    return id;
  }

  /** The number of ports. */
  public int degree() {
    return graph.degree(id);
  }

  /** A port's arc in the graph's part. */
  public int arc(int port) {
    return graph.firstArc(id) + Objects.checkIndex(port, degree());
  }

  /** The id at the other end of a port. */
  public int neighbour(int port) {
    return graph.neighbours()[arc(port)];
  }

  /** The weight of a port's edge. */
  public double weight(int port) {
    return graph.weights()[arc(port)];
  }

  /** The number of rows of the vertex at a port. */
  public int rows(int port) {
    return (starts.getInt(port + 2) - starts.getInt(port + 1)) / width;
  }

  /** A cell of whole numbers, in any column but the first. */
  public long integer(int port, int row, int column) {
    return cells.getLong(starts.getInt(port + 1) + row * width + column - 1);
  }

  /** A cell of vertices. */
  public int vertex(int port, int row, int column) {
    return (int) integer(port, row, column);
  }

  /** A cell of reals. */
  public double real(int port, int row, int column) {
    return Double.longBitsToDouble(integer(port, row, column));
  }

  private int rowsAt(int index) {
    return firstRow[index + 1] - firstRow[index];
  }

  private void write(int asked, WordBuffer words) {
    int index = asked - graph.first();
    int at = words.extend(1 + rowsAt(index) * width);
    words.array[at++] = (long) rowsAt(index) * width;
    for (int row = firstRow[index]; row < firstRow[index + 1]; row++) {
      for (int column = 1; column <= width; column++) {
        words.array[at++] = rows.cells()[row * (width + 1) + column];
      }
    }
  }

  private int read(int arc, long[] words, int at) {
    int count = (int) words[at];
    cells.addElements(cells.size(), words, at + 1, count);
    starts.add(cells.size());
    if (arc + 1 == graph.endArc(id)) {
      visitor.accept(this);
      moveOn();
    }
    return at + 1 + count;
  }

  /** Goes to the next vertex that has to wait for a neighbour, and visits those on the way. */
  private void moveOn() {
    while (++id < graph.end()) {
      cells.clear();
      starts.clear();
      starts.add(0);
      for (int row = firstRow[id - graph.first()]; row < firstRow[id - graph.first() + 1]; row++) {
        cells.addElements(cells.size(), rows.cells(), row * (width + 1) + 1, width);
      }
      starts.add(cells.size());
      if (degree() > 0) {
        return;
      }
      visitor.accept(this);
    }
  }
}
