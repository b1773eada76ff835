package io.lightnet.internal.input.reader;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Lines;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** A format whose lines after the header can be read in parallel. A line is where it begins. */
public abstract class LineReader implements GraphReader {
  private static final long serialVersionUID = 1;

  protected final Body body;

  protected LineReader(Body body) {
    this.body = body;
  }

  /** Reads the lines of one split. */
  protected abstract void read(Split split, Lines lines, EdgeBuffer out) throws IOException;

  @Override
  public final void read(Split split, Configuration hadoop, EdgeBuffer out) throws IOException {
    withLines(split, hadoop, out, lines -> read(split, lines, out));
  }

  /** Hands a parser the lines of one split. */
  protected final void withLines(
      Split split, Configuration hadoop, EdgeBuffer out, Split.LineParser parser)
      throws IOException {
    boolean first = split.start <= body.offset;
    try (Lines lines = split.file.lines(hadoop, first ? body.offset : split.start - 1)) {
      try {
        if (!first) {
          lines.skipPartialLine();
        }
        lines.stopAt(split.end);
        if (split.file.isSplittable()) {
          double length = Math.max(1, Math.min(split.end, split.file.length()) - split.start);
          lines.watch(offset -> out.reportShare(Math.max(0, offset - split.start) / length));
        }
        parser.read(lines);
      } finally {
        out.log().setLines(lines.number());
      }
    }
  }

  @Override
  public final List<Split> splits(InputFile file, long bytes) {
    long size = file.length() - body.offset;
    long count = isParallel() && file.isSplittable() ? Math.max(1, (size + bytes - 1) / bytes) : 1;
    List<Split> splits = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      long end = i + 1 == count ? Long.MAX_VALUE : body.offset + size * (i + 1) / count;
      splits.add(new Split(file, this, body.offset + size * i / count, end));
    }
    return splits;
  }

  @Override
  public final long headerLines() {
    return body.linesBefore;
  }

  /** Whether a line can be understood without those before it. */
  protected boolean isParallel() {
    return true;
  }

  /** Whether a split is the only one of its file. */
  protected final boolean isWhole(Split split) {
    return split.start <= body.offset && split.end == Long.MAX_VALUE;
  }

  /** Where the header ends. */
  public record Body(long offset, long linesBefore) implements Serializable {
    public static final Body WHOLE_FILE = new Body(0, 0);

    /** The body begins with the current line. */
    public static Body from(Lines lines) {
      return new Body(lines.lineOffset(), lines.number() - 1);
    }

    /** The body begins after the current line. */
    public static Body after(Lines lines) {
      return new Body(lines.offset(), lines.number());
    }
  }
}
