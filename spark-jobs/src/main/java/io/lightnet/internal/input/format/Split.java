package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.ParsedSplit;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Malformed;
import java.io.IOException;
import java.io.Serializable;
import java.util.function.DoubleConsumer;
import org.apache.hadoop.conf.Configuration;

/** One task's share of a file: from a start to an end, in a unit that the reader chooses. */
public final class Split implements Serializable {
  private static final long serialVersionUID = 1;

  final InputFile file;
  final GraphReader reader;
  final long start;
  final long end;

  Split(InputFile file, GraphReader reader, long start, long end) {
    this.file = file;
    this.reader = reader;
    this.start = start;
    this.end = end;
  }

  static Split whole(InputFile file, GraphReader reader) {
    return new Split(file, reader, 0, Long.MAX_VALUE);
  }

  /**
   * Parses this split. A fault in it is part of the result, so that the driver can pick the first.
   */
  public ParsedSplit read(Configuration hadoop, DoubleConsumer shareDone) {
    EdgeBuffer out = new EdgeBuffer(shareDone);
    try {
      reader.read(this, hadoop, out);
    } catch (Malformed e) {
      out.log().fail(e);
    } catch (IOException e) {
      out.log().fail(InputFile.unreadable(e));
    }
    shareDone.accept(1);
    return out.finish();
  }
}
