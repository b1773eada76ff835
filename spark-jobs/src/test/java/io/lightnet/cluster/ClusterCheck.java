package io.lightnet.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The program behind {@code submit/check-cluster}, which describes its arguments. */
public final class ClusterCheck {
  private static final List<String> SHORT_FORM =
      List.of("stranger-and-kill", "truncate-checkpoint", "session", "fractional-cores", "kills");

  private final Map<String, Integer> numbers =
      new HashMap<>(Map.of("--seed", 1, "--moments", 3, "--kills", 3, "--vertices", 1_000_000));

  private final List<Check> checks =
      List.of(
          once("client-mode", bed -> new Deployments(bed).clientMode()),
          once("cluster-mode", bed -> new Deployments(bed).clusterMode()),
          once("encrypted", bed -> new Deployments(bed).encrypted()),
          once("kryo", bed -> new Deployments(bed).kryo()),
          once("graphx", bed -> new Deployments(bed).graphx()),
          once("too-few-slots", bed -> new Deployments(bed).tooFewSlots()),
          once("two-jobs", bed -> new Deployments(bed).twoJobsAtOnce()),
          once("stranger", bed -> new Deployments(bed).stranger()),
          seeded("kill-before-rendezvous", Faults::killBeforeRendezvous),
          seeded("kill-mid-round", Faults::killMidRound),
          seeded("kill-mid-checkpoint", Faults::killMidCheckpoint),
          seeded("kill-dynamic", Faults::killUnderDynamicAllocation),
          seeded("freeze", Faults::freeze),
          seeded("kill-driver", Faults::killDriver),
          seeded("truncate-checkpoint", Faults::truncateCheckpoint),
          once("stranger-and-kill", bed -> faults(bed, 0).strangerAndKill()),
          once("kill-without-checkpoints", bed -> faults(bed, 0).killWithoutCheckpoints()),
          once("other-input", bed -> faults(bed, 0).otherInput()),
          once("kill-while-writing", bed -> new OutputFaults(bed).killWhileWriting()),
          once("full-disk", bed -> new OutputFaults(bed).fullDisk()),
          once("lose-worker", bed -> faults(bed, 0).loseWorker()),
          once("no-free-port", bed -> new SiteSettings(bed).noFreePort()),
          once("dynamic-allocation", bed -> new SiteSettings(bed).dynamicAllocation()),
          once("allocation-ratio", bed -> new SiteSettings(bed).allocationRatio()),
          once("excluded-executor", bed -> new SiteSettings(bed).excludedExecutor()),
          once("session", bed -> new SiteSettings(bed).callersSession()),
          once("no-executor", bed -> new SiteSettings(bed).noExecutor()),
          once("collector", bed -> new SiteSettings(bed).ownCollector()),
          once("fractional-cores", bed -> new SiteSettings(bed).fractionalCores()),
          once("namespaces", bed -> new SiteSettings(bed).separateHosts()),
          once("exit-codes", bed -> new ExitCodes(bed).onStandalone()),
          once("kubernetes", bed -> new ExitCodes(bed).onKubernetes()),
          once("yarn", bed -> new OnYarn(bed).bothDeployModes()),
          once("yarn-without-spark", bed -> new OnYarn(bed).commandsWithoutSpark()),
          once("yarn-exit-codes", bed -> new ExitCodes(bed).onYarn()),
          once("yarn-kill-driver", bed -> new OnYarn(bed).killDriver()),
          once("s3", bed -> new OnS3(bed).overwrite()),
          once("s3-checkpoints", bed -> new OnS3(bed).damagedCheckpoint()),
          once("s3-launcher", bed -> new OnS3(bed).studyFromTheLauncher()),
          once("study", bed -> new ClusterStudy(bed).fillsTheSlotsAndResumes()),
          once("kills", bed -> new Kills(bed, random(0)).run(numbers.get("--kills"))),
          once("benchmark", bed -> new Benchmark(bed, numbers.get("--vertices")).run()));

  private interface Action<T> {
    void on(T subject) throws Exception;
  }

  private record Check(String name, Action<TestBed> action) {}

  private ClusterCheck() {}

  /** Takes the project's folder, the scratch folder, and the script's own arguments. */
  public static void main(String[] args) throws Exception {
    ClusterCheck program = new ClusterCheck();
    List<String> names = program.parse(List.of(args).subList(2, args.length).iterator());
    if (names.isEmpty() || !program.allNames().containsAll(names)) {
      System.err.println("name short, full, or some of: " + String.join(" ", program.allNames()));
      System.exit(2);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(ClusterCheck::stopEverything));
    TestBed bed = new TestBed(Path.of(args[0]), Path.of(args[1]));
    System.out.println("Spark " + Packages.SPARK + " on Java " + Runtime.version().feature());
    for (String name : names) {
      long start = System.nanoTime();
      try {
        program.checks.get(program.allNames().indexOf(name)).action().on(bed);
      } catch (Expect.Skipped skipped) {
        System.out.println("SKIPPED " + name + ": " + skipped.getMessage());
        continue;
      } catch (Exception | AssertionError failure) {
        System.out.println("FAILED " + name);
        failure.printStackTrace(System.out);
        System.exit(1);
      }
      System.out.printf("ok %s (%d s)%n", name, (System.nanoTime() - start) / 1_000_000_000);
    }
    System.exit(0);
  }

  private List<String> parse(Iterator<String> words) {
    List<String> names = new ArrayList<>();
    while (words.hasNext()) {
      String word = words.next();
      if (numbers.containsKey(word) && words.hasNext()) {
        numbers.put(word, Integer.valueOf(words.next()));
      } else if (word.equals("short")) {
        numbers.put("--moments", 1);
        names.addAll(SHORT_FORM);
      } else if (word.equals("full")) {
        names.addAll(allNames());
        names.remove("benchmark");
      } else {
        names.add(word);
      }
    }
    return names;
  }

  private List<String> allNames() {
    return checks.stream().map(Check::name).toList();
  }

  private Faults faults(TestBed bed, int moment) {
    return new Faults(bed, random(moment));
  }

  private Random random(int moment) {
    // Consecutive seeds give a Random nearly the same first number, so they are spread out.
    return new Random((numbers.get("--seed") * 1000L + moment) * 0x9E3779B97F4A7C15L);
  }

  private static Check once(String name, Action<TestBed> action) {
    return new Check(name, action);
  }

  private Check seeded(String name, Action<Faults> action) {
    return new Check(
        name,
        bed -> {
          for (int moment = 0; moment < numbers.get("--moments"); moment++) {
            action.on(faults(bed, moment));
          }
        });
  }

  /** Ends this program's own descendants, and waits until its children are gone. */
  private static void stopEverything() {
    List<ProcessHandle> children = ProcessHandle.current().children().toList();
    ProcessHandle.current().descendants().toList().forEach(ProcessHandle::destroyForcibly);
    children.forEach(child -> child.onExit().join());
  }
}
