package io.lightnet.internal.input.reader;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.input.text.InputFile;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/**
 * The complete graph of some points. Each task makes its share of the edges.
 *
 * @param coordinates those of the first point, then those of the second, and so on
 * @param onSphere whether they are longitudes and latitudes, between which great circles count
 */
public record PointReader(
    List<String> names, double[] coordinates, int dimensions, boolean onSphere, Weights weights)
    implements GraphReader {

  /** The Earth's mean radius, as the IUGG gives it. */
  private static final double EARTH_KILOMETRES = 6371.0088;

  @Override
  public List<Split> splits(InputFile file, long bytes) {
    return Split.ofCompleteGraph(file, this, size().edges(), bytes);
  }

  @Override
  public GraphSize declaredSize(InputFile file) {
    return size();
  }

  /** The size of the graph. */
  public GraphSize size() {
    long edges = names.size() * (names.size() - 1L) / 2;
    return new GraphSize(names.size(), edges, edges);
  }

  @Override
  public void read(Split split, Configuration hadoop, EdgeBuffer out) {
    read(split.start, split.end, out);
  }

  /** Makes one of so many shares of the edges. */
  public void read(long share, long shares, EdgeBuffer out) {
    out.undirected(true);
    double[] units = onSphere ? unitVectors() : new double[0];
    int[] keys = names.stream().mapToInt(out::key).toArray();
    int end = Declared.firstRowOfShare(keys.length, share + 1, shares);
    for (int u = Declared.firstRowOfShare(keys.length, share, shares); u < end; u++) {
      out.vertex(keys[u]);
      out.log()
          .position(
              names.get(u),
              coordinates[u * dimensions],
              dimensions > 1 ? coordinates[u * dimensions + 1] : 0);
      for (int v = 0; v < u; v++) {
        out.edge(
            keys[v],
            keys[u],
            weights.check(onSphere ? arc(units, u, v) : norm(coordinates, dimensions, u, v, -1)));
      }
    }
  }

  /**
   * Unlike an arc cosine or a haversine, this keeps its digits both for near points and for
   * opposite ones.
   */
  private static double arc(double[] units, int u, int v) {
    return 2
        * EARTH_KILOMETRES
        * StrictMath.atan2(norm(units, 3, u, v, -1), norm(units, 3, u, v, 1));
  }

  /** The length of one vector plus or minus another. */
  private static double norm(double[] vectors, int dimensions, int u, int v, double sign) {
    double sum = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double part = vectors[u * dimensions + axis] + sign * vectors[v * dimensions + axis];
      sum += part * part;
    }
    return Math.sqrt(sum);
  }

  private double[] unitVectors() {
    double[] units = new double[3 * names.size()];
    for (int u = 0; u < names.size(); u++) {
      double longitude = Math.toRadians(coordinates[2 * u]);
      double latitude = Math.toRadians(coordinates[2 * u + 1]);
      units[3 * u] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
      units[3 * u + 1] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
      units[3 * u + 2] = StrictMath.sin(latitude);
    }
    return units;
  }
}
