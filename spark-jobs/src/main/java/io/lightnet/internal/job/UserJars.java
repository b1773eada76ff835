package io.lightnet.internal.job;

import io.lightnet.BadInputException;
import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.code.JarLoader;
import io.lightnet.internal.input.plan.Glob;
import io.lightnet.internal.input.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Reads the jars that a user names. */
public final class UserJars {
  private UserJars() {}

  /** The catalogue with the jars at some Hadoop paths, separated by commas; without any if null. */
  public static Catalogue catalogue(@Nullable String paths, Supplier<Configuration> hadoop) {
    return paths == null
        ? Catalogue.ofClassPath()
        : catalogue(Stream.of(paths.split(",", -1)).map(String::strip).toList(), hadoop.get());
  }

  /** The catalogue with the jars at some Hadoop paths or globs. */
  public static Catalogue catalogue(List<String> paths, Configuration hadoop) {
    if (paths.isEmpty()) {
      return Catalogue.ofClassPath();
    }
    List<byte[]> jars = new ArrayList<>();
    for (String typed : paths) {
      try {
        Path path = InputFile.path(typed);
        FileSystem files = InputFile.fileSystem(path, hadoop);
        List<FileStatus> found = Glob.matches(files, path);
        if (found.isEmpty()) {
          throw new IOException("there is no such file");
        }
        for (FileStatus file : found) {
          jars.add(read(files, file));
        }
      } catch (IOException | IllegalArgumentException failure) {
        throw new BadInputException(
            "cannot read the jar '" + typed + "': " + failure.getMessage(), failure);
      }
    }
    return Catalogue.with(JarLoader.of(jars.toArray(byte[][]::new)));
  }

  @SuppressWarnings("deprecation") // Spark 3.5 has no other way to open a channel.
  private static byte[] read(FileSystem files, FileStatus file) throws IOException {
    if (file.isDirectory()) {
      throw new IOException("it is a folder; pack its classes with 'jar cf mine.jar -C FOLDER .'");
    }
    try (InputStream in = files.open(file.getPath())) {
      byte[] bytes = in.readAllBytes();
      // A class loader passes over a damaged jar without a word.
      try {
        new ZipFile(new SeekableInMemoryByteChannel(bytes)).close();
      } catch (IOException damaged) {
        throw new IOException("it is no jar, or is cut short", damaged);
      }
      return bytes;
    }
  }
}
