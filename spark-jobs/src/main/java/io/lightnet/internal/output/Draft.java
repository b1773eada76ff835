package io.lightnet.internal.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.IntFunction;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.SerializableConfiguration;

/** A result being written. Nobody sees it before {@link #commit}; closing deletes what is left. */
public final class Draft implements AutoCloseable {
  private final ResultFolder owner;
  private final FileSystem fs;
  private final Configuration conf;
  private final Path root;
  private final Path result;

  Draft(ResultFolder owner, FileSystem fs, Configuration conf, Path root) throws IOException {
    this.owner = owner;
    this.fs = fs;
    this.conf = conf;
    this.root = root;
    this.result = new Path(root, ResultFolder.FRESH);
    try {
      fs.mkdirs(result);
      // The age of a draft is that of its newest file, so it needs one from the start.
      fs.create(new Path(root, "begun")).close();
    } catch (IOException failure) {
      fs.delete(root, true);
      throw failure;
    }
  }

  /** Prints one element as text. */
  @FunctionalInterface
  public interface Printer<T> extends Serializable {
    /** Appends the element's lines. */
    void print(T element, TextSink text) throws IOException;
  }

  /** Writes one element as a file. */
  @FunctionalInterface
  public interface FileWriter<T> extends Serializable {
    /** Writes the element's bytes. */
    void write(T element, OutputStream out) throws IOException;
  }

  /** Opens a file, by its path within the result. */
  public TextSink create(String name) throws IOException {
    return new TextSink(fs.create(path(name), false));
  }

  /** Writes a small file, by its path within the result. */
  public void write(String name, String text) throws IOException {
    try (TextSink file = create(name)) {
      file.line().append(text);
    }
  }

  /** Marks the result as whole and puts it in place. */
  public void commit() throws IOException {
    owner.commit(root);
  }

  @Override
  public void close() throws IOException {
    owner.discard(root);
  }

  /** The name of a partition's file within a folder of the result. */
  public static String partName(String folder, int partition) {
    return partName(folder, partition, "tsv");
  }

  private static String partName(String folder, int partition, String extension) {
    return String.format(Locale.ROOT, "%s/part-%05d.%s", folder, partition, extension);
  }

  Path path(String name) {
    return new Path(result, name);
  }

  /** Has each task write its one element to a part file of a folder. */
  <T> void writeParts(String folder, JavaRDD<T> elements, Printer<T> printer) throws IOException {
    writeFiles(folder, elements, asText(printer), part -> "tsv");
  }

  /** The same for files of any kind, with the extension of each. */
  public <T> void writeFiles(
      String folder, JavaRDD<T> elements, FileWriter<T> writer, IntFunction<String> extension)
      throws IOException {
    List<Path> pieces = pieces(elements, writer);
    fs.mkdirs(path(folder));
    for (int p = 0; p < pieces.size(); p++) {
      HadoopPaths.rename(fs, pieces.get(p), path(partName(folder, p, extension.apply(p))));
    }
  }

  /** Has each task print its one element, and streams the pieces into one file in order. */
  <T> void append(TextSink file, JavaRDD<T> elements, Printer<T> printer) throws IOException {
    for (Path piece : pieces(elements, asText(printer))) {
      try (InputStream in = fs.open(piece)) {
        file.copy(in);
      }
      fs.delete(piece, false);
    }
  }

  private static <T> FileWriter<T> asText(Printer<T> printer) {
    return (element, out) -> {
      try (TextSink text = new TextSink(out)) {
        printer.print(element, text);
      }
    };
  }

  /** Every attempt of a task writes a file of its own, and the one that Spark accepts is used. */
  private <T> List<Path> pieces(JavaRDD<T> elements, FileWriter<T> writer) throws IOException {
    Path scratch = new Path(root, "pieces");
    fs.mkdirs(scratch);
    SerializableConfiguration taskConf = new SerializableConfiguration(conf);
    List<Path> pieces =
        elements
            .map(
                element -> {
                  Path piece = new Path(scratch, UUID.randomUUID().toString());
                  try (OutputStream out =
                      HadoopPaths.fileSystem(piece, taskConf.value()).create(piece)) {
                    writer.write(element, CloseShieldOutputStream.wrap(out));
                  }
                  return piece.getName();
                })
            .collect()
            .stream()
            .map(name -> new Path(scratch, name))
            .toList();
    for (Path piece : pieces) {
      if (!fs.exists(piece)) {
        throw new IOException(
            "the driver cannot see what the executors wrote; put --output on a shared file system");
      }
    }
    return pieces;
  }
}
