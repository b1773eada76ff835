package io.lightnet.benchmarks;

import java.nio.file.Path;
import java.util.List;

/**
 * A process to measure.
 *
 * @param command what follows {@code lightnet build}, or {@link #JGRAPHT}
 * @param prefix the words before the program
 */
record Task(Path graph, String command, String heap, List<String> prefix) {
  static final String JGRAPHT = "JGraphT's greedy, stretch 3";
  static final String USUAL_HEAP = "8g";

  Task(Path graph, String command) {
    this(graph, command, USUAL_HEAP, List.of());
  }

  Task withHeap(String size) {
    return new Task(graph, command, size, prefix);
  }

  /** Confines the whole JVM, with its compiler and collector, to one core. It needs Linux. */
  Task pinned() {
    return new Task(graph, command, heap, List.of("taskset", "-c", "0"));
  }
}
