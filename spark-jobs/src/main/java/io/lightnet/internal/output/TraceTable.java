package io.lightnet.internal.output;

import io.lightnet.BadInputException;
import io.lightnet.congest.MessageType;
import io.lightnet.internal.engine.trace.TracedMessage;
import io.lightnet.internal.input.plan.OwnOutputs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** The file of {@code --trace}: tab-separated, with a header. It appears whole or not at all. */
public final class TraceTable {
  private static final String HEADER =
      OwnOutputs.TRACE_COLUMNS
          + IntStream.rangeClosed(1, MessageType.MAX_WORDS)
              .mapToObj(word -> "\tword" + word)
              .collect(Collectors.joining())
          + "\n";

  private final FileSystem fs;
  private final Path target;

  private TraceTable(FileSystem fs, Path target) {
    this.fs = fs;
    this.target = target;
  }

  /** Takes a path that is free or holds an earlier trace, and where a file can be made. */
  public static TraceTable claim(String path, Configuration hadoop) {
    try {
      FileSystem fs = HadoopPaths.fileSystem(new Path(path), hadoop);
      TraceTable table = new TraceTable(fs, fs.makeQualified(new Path(path)));
      if (fs.exists(table.target) && !table.isTrace()) {
        throw new IOException("it exists, and is no earlier trace");
      }
      Path probe = HadoopPaths.newDraft(table.target);
      fs.create(probe, false).close();
      fs.delete(probe, false);
      return table;
    } catch (IOException | IllegalArgumentException failure) {
      throw new BadInputException(
          "cannot write to --trace '" + path + "': " + failure.getMessage(), failure);
    }
  }

  /** Writes a row for each message. */
  public void write(Collection<TracedMessage> messages, IntFunction<String> nameOf)
      throws IOException {
    Path draft = HadoopPaths.newDraft(target);
    try {
      try (TextSink text = new TextSink(fs.create(draft, false))) {
        text.line().append(HEADER);
        messages.forEach(message -> print(message, nameOf, text.line()));
      }
      fs.delete(target, false);
      HadoopPaths.rename(fs, draft, target);
    } finally {
      fs.delete(draft, false);
    }
  }

  private static void print(TracedMessage message, IntFunction<String> nameOf, StringBuilder line) {
    line.append(message.round());
    for (String text :
        List.of(
            message.phase(),
            message.protocol(),
            nameOf.apply(message.from()),
            nameOf.apply(message.to()))) {
      Tsv.appendText(line.append('\t'), text);
    }
    line.append('\t').append(message.tag());
    for (Number word : message.words()) {
      if (word instanceof Double real) {
        TextSink.appendReal(line.append('\t'), real);
      } else {
        line.append('\t').append(word);
      }
    }
    line.append("\t".repeat(MessageType.MAX_WORDS - message.words().length)).append('\n');
  }

  private boolean isTrace() throws IOException {
    byte[] header = HEADER.getBytes(StandardCharsets.UTF_8);
    if (fs.getFileStatus(target).isDirectory()) {
      return false;
    }
    try (InputStream in = fs.open(target)) {
      return Arrays.equals(in.readNBytes(header.length), header);
    }
  }
}
