package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Lines;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/**
 * TSPLIB 95. A file of points stands for a complete graph: each task reads all the points, and
 * makes its share of the edges.
 */
public record TsplibReader(Weights weights, long impliedEdges) implements GraphReader {
  public static TsplibReader open(Lines lines, Weights weights) throws IOException {
    return new TsplibReader(weights, new TsplibParser(lines, weights).impliedEdges());
  }

  @Override
  public List<Split> splits(InputFile file, long bytes) {
    return Split.ofCompleteGraph(file, this, impliedEdges, bytes);
  }

  @Override
  public GraphSize declaredSize(InputFile file) {
    int points = (int) Math.ceil(Math.sqrt(2.0 * impliedEdges));
    return new GraphSize(points, impliedEdges, impliedEdges);
  }

  @Override
  public void read(Split split, Configuration hadoop, EdgeBuffer out) throws IOException {
    split.readLines(
        hadoop,
        out.log(),
        lines -> new TsplibParser(lines, weights).read((int) split.start, (int) split.end, out));
  }
}
