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
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * A construction with checked options, to be run in a caller's session.
 *
 * @param listed the vertices of those options that have them at hand, in place of a text or a file
 * @param key that of its checkpoints, unless its options say all
 */
public record SessionRun(
    RunOptions options, Request request, Map<String, List<String>> listed, @Nullable String key) {
  /** One of the catalogue's constructions. */
  public static SessionRun of(Entry entry, RunOptions options) {
    return new SessionRun(options, Request.parse(entry, options.own()), Map.of(), null);
  }

  /** The same with other vertices at hand. */
  public SessionRun withListed(Map<String, List<String>> vertices) {
    return new SessionRun(options, request, vertices, key);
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
    return new SessionRun(options, request, Map.of(), key);
  }

  /**
   * Loads, builds and verifies. The caller guards the jobs, and closes the result, which takes the
   * source along.
   *
   * @param keep the edges to start from, unless they lie at the option's path
   */
  public SessionResult on(SessionJobs jobs, EdgeSource source, @Nullable EdgeSource keep) {
    EngineSettings settings = options.settings();
    Job job = null;
    try {
      job = jobs.load(source, settings, request.memoryNeed());
      job = job.forRun(request, options.seed(), keep == null ? null : keep.input());
      EndNames names = source.endNames();
      Plan plan = job.plan(request, listed, texts -> names == null ? texts : names.ofTexts(texts));
      Run<JavaRDD<ResultPart>> run =
          job.run(key == null ? plan : plan.withKey(key), options.seed(), options.verifyMode());
      String violation = run.report().violation();
      if (violation != null) {
        run.result().unpersist(false);
        throw new GuaranteeViolation(violation);
      }
      Engines.finished(jobs.spark(), settings);
      return new SessionResult(jobs.session(), job, run, source);
    } catch (Exception failure) {
      if (job != null) {
        job.close();
      }
      source.close();
      throw failure;
    } finally {
      if (keep != null) {
        keep.close();
      }
    }
  }
}
