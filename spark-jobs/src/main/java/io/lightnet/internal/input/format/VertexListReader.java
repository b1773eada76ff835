package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.LineReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;

/** The .v file of LDBC Graphalytics: on each line a vertex, and perhaps its properties. */
public final class VertexListReader extends LineReader {
  private static final long serialVersionUID = 1;

  public VertexListReader() {
    super(Body.WHOLE_FILE);
  }

  @Override
  protected void read(Split split, Lines lines, EdgeBuffer out) throws IOException {
    Slice name = new Slice();
    while (lines.next()) {
      if (lines.line().takeWord(name) && name.at(0) != '#' && name.at(0) != '%') {
        out.vertex(out.key(name));
      }
    }
  }
}
