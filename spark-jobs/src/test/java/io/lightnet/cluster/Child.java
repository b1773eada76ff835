package io.lightnet.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process that the check started, directly or through a worker, and its log. */
record Child(ProcessHandle process, Path logFile) {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static final Pattern PID = Pattern.compile("^\\S+ (\\d+) ", Pattern.MULTILINE);

  /** Only a hang takes this long, even on a busy machine. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  static Process start(List<String> command, Map<String, String> environment, Path log)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(log.getParent().toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(SPARK|HADOOP|YARN|AWS|LIGHTNET)_.*|KUBECONFIG"));
    builder.environment().putAll(environment);
    return builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Polls until the condition holds. */
  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      Expect.that(System.nanoTime() < deadline, "waited in vain for " + what);
      Thread.sleep(10);
    }
  }

  /** The one among some processes whose id is in a log's lines. */
  static Optional<Child> writing(Path log, Stream<ProcessHandle> candidates) {
    Matcher pid = PID.matcher(read(log));
    return pid.find()
        ? candidates
            .filter(child -> child.pid() == Long.parseLong(pid.group(1)))
            .findAny()
            .map(child -> new Child(child, log))
        : Optional.empty();
  }

  /** Runs a tool to its end, and says whether it succeeded. */
  static boolean succeeds(Path log, String... command) throws InterruptedException {
    try {
      return start(List.of(command), Map.of(), log).waitFor() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  static String read(Path file) {
    try {
      return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  String log() {
    return read(logFile);
  }

  int count(String text) {
    return log().split(Pattern.quote(text), -1).length - 1;
  }

  /** Waits for a pattern in the log, and returns its first group. */
  String awaitLog(String regex) throws Exception {
    Pattern pattern = Pattern.compile(regex);
    await(
        "'" + regex + "' in " + logFile, () -> !process.isAlive() || pattern.matcher(log()).find());
    Matcher match = pattern.matcher(log());
    Expect.that(match.find(), "the process ended without '" + regex + "' in " + logFile);
    return match.group(1);
  }

  void freeze() throws Exception {
    signal("STOP");
  }

  void thaw() throws Exception {
    signal("CONT");
  }

  /** Kills the process and all that it started, with no chance to clean up. */
  void kill() {
    List<ProcessHandle> all = new ArrayList<>(List.of(process));
    process.descendants().forEach(all::add);
    all.forEach(ProcessHandle::destroyForcibly);
  }

  private void signal(String name) throws Exception {
    if (process.isAlive()) {
      new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor();
    }
  }
}
