package io.lightnet.internal.study;

import io.lightnet.internal.output.HadoopPaths;
import io.lightnet.internal.report.Page;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Keeps the scripts of the runs' pages in the folder {@code pages} of a study, each once. A file is
 * named after its content, so a page of any version goes on finding its own.
 *
 * @param study the study's folder
 */
record SharedScripts(String study, Configuration hadoop) implements Page.Scripts {
  @Override
  public String store(String script) throws IOException {
    byte[] bytes = script.getBytes(StandardCharsets.UTF_8);
    String name = "pages/" + UUID.nameUUIDFromBytes(bytes) + ".js";
    Path file = new Path(study, name);
    FileSystem fs = HadoopPaths.fileSystem(file, hadoop);
    if (!fs.exists(file)) {
      Path draft = HadoopPaths.newDraft(file);
      try {
        try (OutputStream out = fs.create(draft, false)) {
          out.write(bytes);
        }
        // Another run may have written the same in the meantime.
        if (!fs.rename(draft, file) && !fs.exists(file)) {
          throw new IOException("cannot write " + file);
        }
      } finally {
        fs.delete(draft, false);
      }
    }
    // A run's folder is runs/GRAPH/RUN.
    return "../../../" + name;
  }
}
