package io.lightnet.internal.sql;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.sql.SparkSession;

/**
 * The latest results of each session. A view holds its result, but a Spark Connect client's
 * DataFrame is resolved anew for every action, and would run its construction each time.
 */
final class RecentResults {
  static final int MOST_IN_A_SESSION = 8;

  /** As long as a Connect server keeps an idle session. */
  private static final Duration KEPT = Duration.ofHours(1);

  /** In the order of their last use. */
  private final Map<Key, Kept> results = new LinkedHashMap<>();

  private record Key(SparkSession session, Map<String, String> options) {}

  private record Kept(FutureTask<SqlResult> result, long used) {}

  /**
   * The result for some options, which name their inputs by content. Callers that come together
   * share one run. A result that Spark has lost is built again.
   */
  SqlResult get(SparkSession session, Map<String, String> options, Callable<SqlResult> build) {
    Key key = new Key(session, options);
    SqlResult result = get(key, build);
    if (!result.isWhole()) {
      forget(key);
      return get(key, build);
    }
    return result;
  }

  private SqlResult get(Key key, Callable<SqlResult> build) {
    FutureTask<SqlResult> result = claim(key, build);
    result.run();
    try {
      return result.get();
    } catch (ExecutionException failed) {
      forget(key);
      return ExceptionUtils.rethrow(failed.getCause());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was cancelled");
    }
  }

  private synchronized FutureTask<SqlResult> claim(Key key, Callable<SqlResult> build) {
    long now = System.nanoTime();
    Kept earlier = results.remove(key);
    results
        .entrySet()
        .removeIf(
            entry ->
                now - entry.getValue().used() > KEPT.toNanos()
                    || entry.getKey().session().sparkContext().isStopped());
    List<Key> own =
        results.keySet().stream().filter(other -> other.session().equals(key.session())).toList();
    if (own.size() >= MOST_IN_A_SESSION) {
      results.remove(own.get(0));
    }
    Kept kept = new Kept(earlier == null ? new FutureTask<>(build) : earlier.result(), now);
    results.put(key, kept);
    return kept.result();
  }

  private synchronized void forget(Key key) {
    results.remove(key);
  }
}
