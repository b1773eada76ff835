package io.lightnet.internal.input.table;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.input.reader.Declared;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.InputFile;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/**
 * The complete Euclidean graph of some points. Each task makes its share of the edges.
 *
 * @param coordinates those of the first point, then those of the second, and so on
 */
record PointReader(List<String> names, double[] coordinates, int dimensions, Weights weights)
    implements GraphReader {
  @Override
  public List<Split> splits(InputFile file, long bytes) {
    return Split.ofCompleteGraph(file, this, edges(), bytes);
  }

  @Override
  public GraphSize declaredSize(InputFile file) {
    return new GraphSize(names.size(), edges(), edges());
  }

  @Override
  public void read(Split split, Configuration hadoop, EdgeBuffer out) {
    int[] keys = names.stream().mapToInt(out::key).toArray();
    int end = Declared.firstRowOfShare(keys.length, split.start + 1, split.end);
    for (int u = Declared.firstRowOfShare(keys.length, split.start, split.end); u < end; u++) {
      out.vertex(keys[u]);
      out.log()
          .position(
              names.get(u),
              coordinates[u * dimensions],
              dimensions > 1 ? coordinates[u * dimensions + 1] : 0);
      for (int v = 0; v < u; v++) {
        out.edge(keys[v], keys[u], weights.check(distance(u, v)));
      }
    }
  }

  private double distance(int u, int v) {
    double sum = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double gap = coordinates[u * dimensions + axis] - coordinates[v * dimensions + axis];
      sum += gap * gap;
    }
    return Math.sqrt(sum);
  }

  private long edges() {
    return names.size() * (names.size() - 1L) / 2;
  }
}
