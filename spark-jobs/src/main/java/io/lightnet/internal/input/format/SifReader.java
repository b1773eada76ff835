package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.LineReader;
import io.lightnet.internal.input.reader.Source;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;

/**
 * Cytoscape's SIF: a vertex alone, or with a relation and its neighbours. Where there are tabs,
 * names may have spaces.
 */
public final class SifReader extends LineReader {
  private static final long serialVersionUID = 1;

  private final Weights weights;
  private final char delimiter;

  private SifReader(Weights weights, char delimiter) {
    super(Body.WHOLE_FILE);
    this.weights = weights;
    this.delimiter = delimiter;
  }

  /** Looks for tabs in the first lines. */
  public static SifReader open(Source source) throws IOException {
    boolean tabs = source.head().content().stream().anyMatch(line -> line.contains("\t"));
    return new SifReader(source.weights, tabs ? '\t' : Fields.BLANKS);
  }

  @Override
  protected void read(Split split, Lines lines, EdgeBuffer out) throws IOException {
    Fields fields = new Fields(delimiter, Limits.NEIGHBOURS);
    Slice field = new Slice();
    while (lines.next()) {
      Slice line = lines.line().trim();
      if (line.isEmpty() || line.at(0) == '#') {
        continue;
      }
      if (!fields.trySplit(line) || fields.filledCount() == 2) {
        throw new Malformed(
            "expected a vertex, a relation and vertices, but found " + line.quoted());
      }
      int u = out.key(fields.get(0, field));
      if (fields.filledCount() == 1) {
        out.vertex(u);
      } else if (!Double.isNaN(fields.get(1, field).number()) && !weights.ignored()) {
        out.log()
            .note(
                "Relations that are numbers were not read; --format edgelist --columns 1,3,2 takes them as weights.");
      }
      for (int i = 2; i < fields.filledCount(); i++) {
        if (!fields.get(i, field).isEmpty()) {
          out.edge(u, out.key(field), weights.unstated());
        }
      }
    }
  }
}
