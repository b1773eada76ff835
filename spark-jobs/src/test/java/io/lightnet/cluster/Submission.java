package io.lightnet.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/** One call of SparkSubmit, with the driver and the executors that it brings about. */
final class Submission {
  private final ClusterManager cluster;
  private final List<Path> earlierLogs;
  private final Process submit;
  private final Child client;

  Submission(
      ClusterManager cluster, List<String> command, Map<String, String> environment, Path log)
      throws IOException {
    this.cluster = cluster;
    this.earlierLogs = cluster.logs();
    this.submit = Child.start(command, environment, log);
    this.client = new Child(submit.toHandle(), log);
  }

  /** The process of SparkSubmit, which in client mode is the driver. */
  Child client() {
    return client;
  }

  List<Path> executorLogs() throws IOException {
    return newLogs().stream().filter(log -> !cluster.isDriver(log)).toList();
  }

  /** The logs of drivers on a worker: one in cluster mode, else none. */
  List<Path> driverLogs() throws IOException {
    return newLogs().stream().filter(cluster::isDriver).toList();
  }

  /** Waits until the executor on worker 0 or 1 has started. */
  Child executor(int worker) throws Exception {
    awaitWhileRunning("two executors", () -> executors().size() >= 2);
    return executors().get(worker);
  }

  /** Polls until the condition holds, and fails if the job ends first. */
  void awaitWhileRunning(String what, Callable<Boolean> condition) throws Exception {
    Child.await(
        what,
        () -> {
          boolean running = submit.isAlive();
          boolean holds = condition.call();
          Expect.that(holds || running, "the job ended before " + what + "; " + client.logFile());
          return holds;
        });
  }

  /** Freezes an executor at a moment when its log passes a test. */
  void freezeWhen(Child executor, String moment, Predicate<String> test) throws Exception {
    awaitWhileRunning(
        moment,
        () -> {
          if (!test.test(executor.log())) {
            return false;
          }
          executor.freeze();
          boolean still = test.test(executor.log());
          if (!still) {
            executor.thaw();
          }
          return still;
        });
  }

  /** Waits for the end, and expects an exit code. */
  Submission expectExit(int code) throws Exception {
    Child.await("the end of " + client.logFile(), () -> !submit.isAlive());
    Expect.that(
        submit.exitValue() == code,
        "exit code %d, not %d: %s".formatted(submit.exitValue(), code, lastLines()));
    return this;
  }

  /** Waits for the end without a deadline, as a benchmark needs. */
  Submission awaitEnd() throws InterruptedException {
    submit.waitFor();
    return this;
  }

  /** What the driver printed, wherever it ran. */
  String said() throws IOException {
    StringBuilder text = new StringBuilder(client.log());
    driverLogs().forEach(log -> text.append(Child.read(log)));
    return text.toString();
  }

  Submission expectSaid(String words) throws IOException {
    Expect.that(said().contains(words), "the driver did not say '" + words + "': " + lastLines());
    return this;
  }

  private String lastLines() throws IOException {
    List<String> lines = said().lines().toList();
    return client.logFile()
        + "\n"
        + String.join("\n", lines.subList(Math.max(0, lines.size() - 8), lines.size()));
  }

  List<Child> executors() throws IOException {
    return executorLogs().stream().flatMap(log -> cluster.writerOf(log).stream()).toList();
  }

  private List<Path> newLogs() throws IOException {
    List<Path> logs = new ArrayList<>(cluster.logs());
    logs.removeAll(earlierLogs);
    return logs;
  }

  /** How many executors have logged some words. */
  long executorsThatSaid(String words) throws IOException {
    return executorLogs().stream().filter(log -> Child.read(log).contains(words)).count();
  }

  Submission expectAtBothExecutors(String words) throws IOException {
    Expect.that(
        executorsThatSaid(words) == 2,
        "two executors should have logged '" + words + "': " + lastLines());
    return this;
  }

  Submission expectNotSaid(String words) throws IOException {
    Expect.that(!said().contains(words), "the driver said '" + words + "': " + lastLines());
    return this;
  }
}
