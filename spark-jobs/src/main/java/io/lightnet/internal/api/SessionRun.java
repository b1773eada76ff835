package io.lightnet.internal.api;

import io.lightnet.Algorithm;
import io.lightnet.GuaranteeViolation;
import io.lightnet.internal.catalogue.Entry;
import io.lightnet.internal.catalogue.SharedOptions;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.job.Job;
import io.lightnet.internal.job.Plan;
import io.lightnet.internal.job.Request;
import io.lightnet.internal.job.Run;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.JavaRDD;

/**
 * A construction with checked options, to be run in a caller's session.
 *
 * @param planner looks up the vertices that the options name
 */
public record SessionRun(RunOptions options, Request request, Function<Job, Plan> planner) {
  /** One of the catalogue's constructions. */
  public static SessionRun of(Entry entry, RunOptions options) {
    return of(entry, options, Map.of());
  }

  /** The same, where options that name a file of vertices have those vertices at hand instead. */
  public static SessionRun of(Entry entry, RunOptions options, Map<String, List<String>> listed) {
    Request request = Request.parse(entry, options.own());
    return new SessionRun(options, request, job -> job.plan(request, listed));
  }

  /** An algorithm that the caller made. Its fields are its parameters, so they are in its key. */
  public static SessionRun of(String name, Algorithm algorithm, RunOptions options) {
    Request request = Request.parse(Entry.of(name, algorithm), options.own());
    boolean simulates = "simulate".equals(request.arguments().of(SharedOptions.SYNCHRONIZATION));
    Serializable bandwidth = request.arguments().of(SharedOptions.BANDWIDTH);
    String key =
        name
            + " "
            + UUID.nameUUIDFromBytes(SerializationUtils.serialize(algorithm))
            + (simulates ? " simulated" : "")
            + (bandwidth == null ? "" : " bandwidth " + bandwidth)
            + (request.shufflesIds() ? " shuffled" : "");
    return new SessionRun(options, request, job -> job.plan(request).withKey(key));
  }

  /** Loads, builds and verifies. The caller guards the jobs, and closes the result. */
  public SessionResult on(SessionJobs jobs, EdgeSource source) {
    EngineSettings settings = options.settings();
    Job job = jobs.load(source, settings, request.memoryNeed()).forRun(request, options.seed());
    try {
      Run<JavaRDD<ResultPart>> run =
          job.run(planner.apply(job), options.seed(), options.verifyMode());
      String violation = run.report().violation();
      if (violation != null) {
        run.result().unpersist(false);
        throw new GuaranteeViolation(violation);
      }
      Engines.finished(jobs.spark(), settings);
      return new SessionResult(jobs.session(), job, run, source);
    } catch (Exception failure) {
      job.close();
      throw failure;
    }
  }
}
