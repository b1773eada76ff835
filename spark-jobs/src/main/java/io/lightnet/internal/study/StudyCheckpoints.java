package io.lightnet.internal.study;

import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.checkpoint.CheckpointFolder;
import io.lightnet.internal.job.Job;
import java.io.IOException;
import java.time.Duration;
import java.util.OptionalInt;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The checkpoints of a study's large runs, in {@code checkpoints/GRAPH/RUN} of its folder. RUN
 * changes with the input too, so a run never meets the checkpoint of another.
 */
record StudyCheckpoints(StudyFolder folder, Configuration hadoop, Duration interval) {
  private static final String ROOT = "checkpoints";

  /** Divides a graph as it was divided for a run that was interrupted, so that it can resume. */
  EngineSettings settingsToLoad(GraphSource graph) throws IOException {
    Path runs = runsOn(graph);
    FileSystem files = runs.getFileSystem(hadoop);
    if (files.exists(runs)) {
      for (FileStatus run : files.listStatus(runs)) {
        if (partitionsOf(run.getPath()).isPresent()) {
          return settings(run.getPath());
        }
      }
    }
    return EngineSettings.DEFAULT;
  }

  /** The settings of a run. Checkpoints for another division of the graph are of no use to it. */
  EngineSettings settingsToRun(GraphSource graph, String place, Job job) {
    Path own = folderOf(graph, place, job);
    int partitions = job.loaded().graph().ranges().parts();
    if (partitionsOf(own).orElse(partitions) != partitions) {
      new CheckpointFolder(own.toString(), hadoop).clear();
    }
    return settings(own);
  }

  /** Whether a run has left any. */
  boolean exist(GraphSource graph, String place, Job job) throws IOException {
    Path own = folderOf(graph, place, job);
    return own.getFileSystem(hadoop).exists(own);
  }

  /** Removes them all, once no run is left to resume. */
  void clear() throws IOException {
    folder.path(ROOT).getFileSystem(hadoop).delete(folder.path(ROOT), true);
  }

  private Path folderOf(GraphSource graph, String place, Job job) {
    return new Path(runsOn(graph), StudyFolder.digest(place + "\n" + job.input().fingerprint()));
  }

  private Path runsOn(GraphSource graph) {
    return folder.path(ROOT + "/" + StudyFolder.nameOf(graph));
  }

  private OptionalInt partitionsOf(Path run) {
    return new CheckpointFolder(run.toString(), hadoop).partitions();
  }

  private EngineSettings settings(Path run) {
    return EngineSettings.DEFAULT
        .withCheckpointDir(run.toString())
        .withCheckpointInterval(interval);
  }
}
