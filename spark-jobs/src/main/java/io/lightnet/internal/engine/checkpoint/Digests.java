package io.lightnet.internal.engine.checkpoint;

import io.lightnet.internal.Versions;
import io.lightnet.internal.code.CodeDigest;
import io.lightnet.internal.engine.partition.PartitionEngine;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The SHA-256 digests that tie a checkpoint to its run and to the code that wrote it. */
final class Digests {

  /** The packages whose classes decide what a checkpoint holds and how it is replayed. */
  private static final List<String> CODE =
      List.of(
          "algorithm",
          "congest",
          "internal/construction",
          "internal/engine",
          "internal/graph",
          "internal/protocol",
          "internal/sync");

  /** The packages below those that only start a run, and carry its batches and files. */
  private static final Pattern CARRIERS =
      Pattern.compile(".*/internal/engine/(barrier|checkpoint|graphx|launch)/.*");

  private Digests() {}

  static String of(String text) {
    return CodeDigest.of(List.of(text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Digests the class files of the model, the engine and the constructions. Where a class loader
   * hides its files it digests the version, and the replay's own check has to notice any other
   * change.
   */
  static String ofBuild() {
    CodeSource source = PartitionEngine.class.getProtectionDomain().getCodeSource();
    if (source == null || !"file".equals(source.getLocation().getProtocol())) {
      return of(Versions.lightnet());
    }
    try {
      Path home = Path.of(source.getLocation().toURI());
      if (Files.isDirectory(home)) {
        return ofClasses(home);
      }
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        return ofClasses(jar.getPath("/"));
      }
    } catch (IOException | URISyntaxException failure) {
      throw new IllegalStateException("cannot read lightnet's own classes: " + failure, failure);
    }
  }

  static String ofClasses(Path root) throws IOException {
    List<byte[]> classes = new ArrayList<>();
    for (String name : CODE) {
      Path folder = root.resolve("io/lightnet/" + name);
      if (Files.isDirectory(folder)) {
        try (Stream<Path> all = Files.walk(folder)) {
          for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
            if (!CARRIERS.matcher(file.toUri().toString()).matches()) {
              classes.add(Files.readAllBytes(file));
            }
          }
        }
      }
    }
    return CodeDigest.of(classes);
  }
}
