package io.lightnet.internal.study;

import io.lightnet.internal.input.plan.Glob;
import io.lightnet.internal.input.text.InputFile;
import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** The files that a study names, relative to the folder of its own file. */
record StudyPaths(Path folder, Configuration hadoop) {
  /** The full form of a path or a glob, which must match something. */
  String existing(YamlValue value) {
    try {
      Path path = new Path(folder, InputFile.path(value.text()));
      if (Glob.matches(InputFile.fileSystem(path, hadoop), path).isEmpty()) {
        throw value.mistake(
            InputFile.label(path) + ": no such file or folder; paths are relative to the study");
      }
      return path.toString();
    } catch (IOException | IllegalArgumentException e) {
      throw value.mistake("'" + value.text() + "' is not a usable path: " + e.getMessage());
    }
  }
}
