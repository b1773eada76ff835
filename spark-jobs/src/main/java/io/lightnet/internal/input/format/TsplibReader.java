package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Lines;
import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;

/**
 * TSPLIB 95. A file of points stands for a complete graph: each task reads all the points, and
 * makes its share of the edges.
 */
record TsplibReader(Weights weights, long impliedEdges) implements GraphReader {
  private static final int BYTES_FOR_AN_EDGE = 16;
  private static final long LARGEST_SHARE = 4_000_000;

  static TsplibReader open(Lines lines, Weights weights) throws IOException {
    return new TsplibReader(weights, new TsplibParser(lines, weights).impliedEdges());
  }

  /** A split's start is its number, and its end the count of all. */
  @Override
  public List<Split> splits(InputFile file, long bytes) {
    long share = Math.min(LARGEST_SHARE, Math.max(impliedEdges / 64, bytes / BYTES_FOR_AN_EDGE));
    long count = impliedEdges / Math.max(1, share) + 1;
    return LongStream.range(0, count).mapToObj(i -> new Split(file, this, i, count)).toList();
  }

  @Override
  public GraphSize declaredSize(InputFile file) {
    int points = (int) Math.ceil(Math.sqrt(2.0 * impliedEdges));
    return new GraphSize(points, impliedEdges, impliedEdges);
  }

  @Override
  public void read(Split split, Configuration hadoop, EdgeBuffer out) throws IOException {
    try (Lines lines = split.file.lines(hadoop, 0)) {
      try {
        new TsplibParser(lines, weights).read((int) split.start, (int) split.end, out);
      } finally {
        out.log().setLines(lines.number());
      }
    }
  }
}
