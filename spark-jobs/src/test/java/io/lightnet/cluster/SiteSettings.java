package io.lightnet.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;

/**
 * Settings that managed clusters have, with each of which a run must give the local run's result.
 */
record SiteSettings(TestBed bed) {
  private static final String MET = "the rendezvous is over";

  /** The second run may have any number of executors, but the cluster has room for only two. */
  void dynamicAllocation() throws Exception {
    bed.job(TestBed.SPANNER).withDynamicAllocation().run().expectAtBothExecutors(MET);
    bed.job(TestBed.TINY)
        .withDynamicAllocation()
        .without("spark.cores.max")
        .conf("spark.executor.memory", "3g")
        .conf("spark.scheduler.maxRegisteredResourcesWaitingTime", "10s")
        .option("partitions", 8)
        .run()
        .expectSaid("using 2 partitions, not 8")
        .expectAtBothExecutors(MET);
  }

  /** The Java API, under dynamic allocation and the strictest Kryo. */
  void callersSession() throws Exception {
    ClusterJob job = bed.job(TestBed.TINY).withDynamicAllocation();

    asApplication(job, SessionApplication.class)
        .conf("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
        .conf("spark.kryo.registrationRequired", true)
        .conf("spark.kryo.registrator", "io.lightnet.LightnetKryoRegistrator")
        .conf("spark.scheduler.maxRegisteredResourcesWaitingTime", "15s")
        .command(bed.input(TestBed.TINY) + " " + job.output)
        .run()
        .expectSaid("too few task slots (1) for 2 partitions")
        .expectAtBothExecutors(MET);
  }

  void noExecutor() throws Exception {
    for (ClusterJob job :
        List.of(bed.job(TestBed.TINY), bed.job(TestBed.TINY).withDynamicAllocation())) {
      job.conf("spark.executor.memory", "64g")
          .conf("spark.lightnet.executorWait", "9s")
          .submit()
          .expectExit(1)
          .expectSaid("waiting for executors: none is up")
          .expectSaid("no executor for 9 s; check that the cluster has room");
    }
  }

  /** The recipe must not clash with a site's collector, and a clash of the site's own is named. */
  void ownCollector() throws Exception {
    ClusterJob job = bed.job(TestBed.TINY).without("spark.executor.defaultJavaOptions");
    job.conf("spark.executor.extraJavaOptions", "-XX:+UseG1GC").run();
    job.conf("spark.executor.defaultJavaOptions", "-XX:+UseSerialGC")
        .conf("spark.lightnet.executorWait", "8s")
        .submit("--overwrite")
        .expectExit(1)
        .expectSaid("executors have died as they started (Command exited with code 1)");
  }

  /** The range's only port belongs to another program. */
  void noFreePort() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      bed.job(TestBed.TINY)
          .conf("spark.lightnet.exchangePorts", taken.getLocalPort())
          .submit()
          .expectExit(1)
          .expectSaid("cannot listen on 127.0.0.1 at port " + taken.getLocalPort());
    }
    bed.job(TestBed.TINY).conf("spark.lightnet.exchangePorts", "9-8").submit().expectExit(2);
  }

  void fractionalCores() throws Exception {
    if (Runtime.Version.parse(Packages.SPARK.replaceAll("(\\.0)+$", ""))
            .compareTo(Runtime.Version.parse("4.3"))
        < 0) {
      throw new Expect.Skipped(
          "Spark " + Packages.SPARK + " takes only whole numbers for spark.task.cpus");
    }
    bed.job(TestBed.TINY)
        .conf("spark.task.cpus", 0.5)
        .option("partitions", 4)
        .run()
        .expectNotSaid("not 4")
        .expectAtBothExecutors(MET);
  }

  /** No host can reach another's loopback. They share only the disk. */
  void separateHosts() throws Exception {
    Path disk = Files.createDirectories(bed.work.resolve(bed.fresh("shared")));
    Store shared =
        new Store() {
          @Override
          public FileSystem files() throws IOException {
            return FileSystem.getLocal(new Configuration()).getRawFileSystem();
          }

          @Override
          public org.apache.hadoop.fs.Path path(String name) {
            return new org.apache.hadoop.fs.Path(disk.resolve(name).toUri());
          }
        };
    try (Namespaces network = new Namespaces(bed.freshLog());
        Standalone cluster =
            new Standalone(bed.spark, disk.resolve("cluster"), List.of(), network.hosts())) {
      Submission run = new ClusterJob(bed, shared, TestBed.SPANNER).on(cluster).run();
      for (Host host : network.hosts().subList(1, 3)) {
        Expect.that(
            run.executorsThatSaid("bound to " + host.address()) == 1,
            "no exchange on " + host.address());
      }
      // Four executors, so that on each host the first port of the range is taken.
      run =
          new ClusterJob(bed, shared, TestBed.TINY)
              .on(cluster)
              .withDynamicAllocation()
              .conf("spark.cores.max", 4)
              .option("partitions", 4)
              .conf("spark.lightnet.exchangePorts", "41000-41001")
              .conf("spark.lightnet.bindAddress", "0.0.0.0")
              .run();
      run.expectAtBothExecutors(":41000, in the clear, bound to 0")
          .expectAtBothExecutors(":41001, in the clear, bound to 0");
    }
  }

  /** Spark counts an excluded executor's slots, and would wait an hour for them. */
  void excludedExecutor() throws Exception {
    asApplication(bed.job(TestBed.TINY), ExcludingApplication.class)
        .conf("spark.excludeOnFailure.enabled", true)
        .conf("spark.excludeOnFailure.application.maxFailedTasksPerExecutor", 1)
        .conf("spark.scheduler.maxRegisteredResourcesWaitingTime", "5s")
        .run()
        .expectSaid("using 1 partitions, not 2");
  }

  /** Dynamic allocation asks for only that share of the executors that the waiting tasks need. */
  void allocationRatio() throws Exception {
    bed.job(TestBed.TINY)
        .withDynamicAllocation()
        .conf("spark.dynamicAllocation.executorAllocationRatio", 0.3)
        .conf("spark.scheduler.maxRegisteredResourcesWaitingTime", "15s")
        .run()
        .expectNotSaid("not 2")
        .expectAtBothExecutors(MET);
  }

  private ClusterJob asApplication(ClusterJob job, Class<?> main) throws Exception {
    Path application = bed.work.resolve(bed.fresh("application") + ".jar");
    Expect.that(
        java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.out,
                    "cf",
                    application.toString(),
                    "-C",
                    bed.work.resolve("classes").toString(),
                    "io/lightnet/cluster")
            == 0,
        "cannot pack the application");
    return job.submitOption("--class", main.getName())
        .submitOption("--jars", application.toString());
  }
}
