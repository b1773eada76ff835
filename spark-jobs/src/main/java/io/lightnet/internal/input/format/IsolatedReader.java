package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.LineReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;

/** A result's vertices that have no edge: on each line a name, perhaps quoted as in CSV. */
public final class IsolatedReader extends LineReader {
  private static final long serialVersionUID = 1;

  public IsolatedReader() {
    super(Body.WHOLE_FILE);
  }

  /** A quoted name may span lines, so one task reads the file. */
  @Override
  protected boolean isParallel() {
    return false;
  }

  @Override
  protected void read(Split split, Lines lines, EdgeBuffer out) throws IOException {
    Fields fields = new Fields('\t');
    Slice name = new Slice();
    while (lines.next()) {
      fields.split(lines);
      if (fields.count() != 1) {
        throw new Malformed("expected one vertex, but found " + lines.line().quoted());
      }
      out.vertex(out.key(fields.get(0, name)));
    }
  }
}
