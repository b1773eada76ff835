package io.lightnet.internal.output;

import io.lightnet.BadInputException;
import io.lightnet.internal.graph.GraphPart.EdgeConsumer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FsStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.jspecify.annotations.Nullable;

/** One edge list on the vertices 0 to n - 1, which appears whole or not at all. */
public final class GeneratedFile {
  private static final String HEADER = "# lightnet vertices ";

  private final Path target;
  private final FileSystem fs;
  private final @Nullable CompressionCodec codec;

  private GeneratedFile(Path target, Configuration conf) throws IOException {
    this.target = target;
    this.fs = HadoopPaths.fileSystem(target, conf);
    this.codec = new CompressionCodecFactory(conf).getCodec(target);
  }

  /** Streams the edges to a path, compressed if its name asks for it, and returns their number. */
  public static long write(
      String path,
      Configuration conf,
      boolean overwrite,
      GeneratedSize size,
      Consumer<EdgeConsumer> edges)
      throws IOException {
    size.requireWithinLimits();
    if (path.matches(".*\\.(zst|lz4|snappy|deflate|xz|zip)")) {
      throw new BadInputException("generate compresses only as .gz or .bz2, not as " + path);
    }
    GeneratedFile file = new GeneratedFile(HadoopPaths.resolve(path, conf), conf);
    if (file.fs.exists(file.target) && !(overwrite && file.isGenerated())) {
      throw new BadInputException(
          "the output '%s' already exists; --overwrite replaces only a file that generate wrote"
              .formatted(path));
    }
    size.requireRoom(file.freeBytes(), file.codec != null);
    Path draft = HadoopPaths.newDraft(file.target);
    OutputStream out;
    try {
      out = file.fs.create(draft, false);
    } catch (IOException e) {
      throw HadoopPaths.cannotWrite(path, e);
    }
    try {
      long count = file.print(out, size.vertices(), edges);
      if (overwrite) {
        file.fs.delete(file.target, false);
      }
      HadoopPaths.rename(file.fs, draft, file.target);
      return count;
    } finally {
      file.fs.delete(draft, false);
    }
  }

  /** The room on the target's file system, or no limit where that is not known. */
  private long freeBytes() {
    try {
      Path folder = target.getParent();
      while (!folder.isRoot() && !fs.exists(folder)) {
        folder = folder.getParent();
      }
      FsStatus status = fs.getStatus(folder);
      return status.getCapacity() > 0 ? status.getRemaining() : Long.MAX_VALUE;
    } catch (IOException | UnsupportedOperationException unknown) {
      return Long.MAX_VALUE;
    }
  }

  private long print(OutputStream out, int vertices, Consumer<EdgeConsumer> edges)
      throws IOException {
    long[] count = {0};
    try (TextSink text = new TextSink(codec == null ? out : codec.createOutputStream(out))) {
      text.line().append(HEADER).append(vertices).append('\n');
      edges.accept(
          (u, v, weight) -> {
            StringBuilder line = text.line().append(u).append('\t').append(v).append('\t');
            TextSink.appendReal(line, weight).append('\n');
            count[0]++;
          });
    }
    return count[0];
  }

  private boolean isGenerated() {
    byte[] header = HEADER.getBytes(StandardCharsets.UTF_8);
    try (InputStream raw = fs.open(target);
        InputStream in = codec == null ? raw : codec.createInputStream(raw)) {
      return Arrays.equals(in.readNBytes(header.length), header);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
