package io.lightnet.internal.input.reader;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.ParsedSplit;
import io.lightnet.internal.input.block.SplitLog;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;

/** One task's share of a file: from a start to an end, in a unit that the reader chooses. */
@DefaultSerializer(JavaSerializer.class)
public final class Split implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int BYTES_FOR_AN_EDGE = 16;

  /** The most edges of a complete graph that one task makes. */
  public static final long LARGEST_SHARE = 4_000_000;

  public final InputFile file;
  public final GraphReader reader;
  public final long start;
  public final long end;

  public Split(InputFile file, GraphReader reader, long start, long end) {
    this.file = file;
    this.reader = reader;
    this.start = start;
    this.end = end;
  }

  public static Split whole(InputFile file, GraphReader reader) {
    return new Split(file, reader, 0, Long.MAX_VALUE);
  }

  /**
   * Shares of edges that a file only implies. A split's start is its number, and its end the count
   * of all.
   */
  public static List<Split> ofCompleteGraph(
      InputFile file, GraphReader reader, long edges, long bytes) {
    long share = Math.min(LARGEST_SHARE, Math.max(edges / 64, bytes / BYTES_FOR_AN_EDGE));
    long count = edges / Math.max(1, share) + 1;
    return LongStream.range(0, count).mapToObj(i -> new Split(file, reader, i, count)).toList();
  }

  /** Lets a parser read the whole file's lines, and records in which one it stopped. */
  public void readLines(Configuration hadoop, SplitLog log, LineParser parser) throws IOException {
    try (Lines lines = file.lines(hadoop, 0)) {
      try {
        parser.read(lines);
      } finally {
        log.setLines(lines.number());
      }
    }
  }

  /** Reads a file from its first line. */
  public interface LineParser {
    void read(Lines lines) throws IOException;
  }

  /**
   * Parses this split. A fault in it is part of the result, so that the driver can pick the first.
   */
  public ParsedSplit read(Configuration hadoop, boolean invertWeights, DoubleConsumer shareDone) {
    EdgeBuffer out = new EdgeBuffer(invertWeights, shareDone);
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
