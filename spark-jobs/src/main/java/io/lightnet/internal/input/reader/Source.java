package io.lightnet.internal.input.reader;

import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.text.Head;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** A file that the driver is about to make a reader for. */
public final class Source {
  public final InputFile file;
  public final InputOptions options;
  public final Weights weights;
  public final Configuration hadoop;
  public final Consumer<String> notes;

  /** Whether other files hold more of the graph. */
  public final boolean isPart;

  /** What all files of an input must agree on, by the advice to give if they do not. */
  public final Map<String, String> assumptions = new LinkedHashMap<>();

  private @Nullable Head head;
  private @Nullable Description description;

  /** Prepares to read a file. */
  public Source(
      InputFile file,
      InputOptions options,
      boolean isPart,
      Configuration hadoop,
      Consumer<String> notes) {
    this.file = file;
    this.options = options;
    this.weights = Weights.of(options);
    this.isPart = isPart;
    this.hadoop = hadoop;
    this.notes = notes;
  }

  /** The file's first lines. */
  public Head head() throws IOException {
    if (head == null) {
      head = Head.of(file, hadoop);
    }
    return head;
  }

  /** Records how the file is read. */
  public void describe(Description how) {
    description = how;
  }

  /** How the file is read; null for one that holds only vertices. */
  public @Nullable Description description() {
    return description;
  }

  /** Records whether the column of weights is empty, and warns if so. */
  public void weightsAreEmpty(boolean empty, String column) {
    if (empty && !weights.ignored()) {
      notes.accept(weights.emptyWarning("column " + column));
    }
    if (!weights.ignored() && weights.fallback() == null) {
      assumptions.put(
          "--default-weight W supplies those that are missing", empty ? "no weights" : "weights");
    }
  }

  /** Makes a reader from the file's first lines, and gives a fault in them its line. */
  public GraphReader parseHeader(HeaderParser parser) throws IOException {
    try (Lines lines = file.lines(hadoop, 0)) {
      try {
        return parser.parse(lines, weights);
      } catch (Malformed e) {
        throw e.in(file.label(), lines.number());
      }
    }
  }

  /** Reads a header. */
  public interface HeaderParser {
    GraphReader parse(Lines lines, Weights weights) throws IOException;
  }
}
