package io.lightnet.internal.sql;

import io.lightnet.BadInputException;
import io.lightnet.internal.api.EdgeSource;
import io.lightnet.internal.api.FrameSource;
import io.lightnet.internal.api.PathSource;
import io.lightnet.internal.api.RunOptions;
import io.lightnet.internal.api.SessionJobs;
import io.lightnet.internal.api.SessionRun;
import io.lightnet.internal.catalogue.Entry;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.input.plan.Listing;
import io.lightnet.internal.option.OptionDefinition;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.sources.RelationProvider;
import org.jspecify.annotations.Nullable;

/**
 * The data source {@code lightnet}. Unlike a table-valued function it needs no extension of the
 * session, only the jar. The construction runs when the source is resolved, as its result decides
 * the schema.
 */
public final class LightnetSource implements RelationProvider, DataSourceRegister {
  private static final RecentResults RECENT = new RecentResults();

  /** Spark refuses to look up what is not shaped like this. */
  private static final Pattern TABLE_NAME = Pattern.compile("(\\w+|`[^`]+`)(\\.(\\w+|`[^`]+`))*");

  /** Spark makes one for each look-up. */
  public LightnetSource() {}

  @Override
  public String shortName() {
    return "lightnet";
  }

  @Override
  public BaseRelation createRelation(
      SQLContext context, scala.collection.immutable.Map<String, String> parameters) {
    Map<String, String> typed = new TreeMap<>();
    parameters.foreach(
        option -> typed.put(option._1().toLowerCase(Locale.ROOT).replace('_', '-'), option._2()));
    SqlResult.Part part =
        SqlResult.Part.named(Objects.requireNonNullElse(typed.remove("part"), "rows"));
    SparkSession session = context.sparkSession();
    String view = typed.remove("result");
    if (view == null) {
      return build(session, typed).part(part);
    }
    if (!typed.isEmpty()) {
      throw new BadInputException(
          "beside result, lightnet takes only part, and not " + typed.keySet().iterator().next());
    }
    return resultOf(session, view).part(part);
  }

  private static SqlResult build(SparkSession session, Map<String, String> typed) {
    Map<String, String> key = new TreeMap<>(typed);
    String construction = typed.remove("construction");
    String table = typed.remove("table");
    String vertices = typed.remove("vertices");
    String path = typed.remove("path");
    if (construction == null) {
      throw new BadInputException(
          "lightnet needs the option construction, such as 'light-spanner'");
    }
    if ((table == null) == (path == null) || (vertices != null && table == null)) {
      throw new BadInputException(
          "lightnet needs either the option table, perhaps with vertices, or the option path");
    }
    SessionJobs jobs = new SessionJobs(session);
    Configuration hadoop = jobs.spark().hadoopConfiguration();
    Entry entry = RunOptions.entry(construction, typed, hadoop);
    RunOptions options = RunOptions.parse(typed, entry);
    SessionRun run = SessionRun.of(entry, options);
    key.put("construction", construction + " " + entry.code());
    return jobs.guard(
        () -> {
          try (EdgeSource source =
                  table == null
                      ? PathSource.of(Objects.requireNonNull(path), options, hadoop)
                      : FrameSource.of(
                          session.table(table),
                          vertices == null ? null : session.table(vertices),
                          options);
              EdgeSource keep = tableToKeep(session, run, source)) {
            key.put(table == null ? "path" : "table", source.digest());
            for (OptionDefinition option : entry.options()) {
              String file = typed.get(option.name());
              if (file != null && option.namesFile()) {
                key.put(
                    option.name(),
                    keep != null && option.equals(CommonOptions.KEEP_DEFINITION)
                        ? keep.digest()
                        : Listing.stamps(file, hadoop).toString());
              }
            }
            return RECENT.get(
                session, key, () -> SqlResult.of(run.on(jobs, source, keep), session));
          }
        });
  }

  /** The option {@code keep} names a table if there is one of that name, and else a path. */
  private static @Nullable EdgeSource tableToKeep(
      SparkSession session, SessionRun run, EdgeSource graph) {
    String name = run.request().keep();
    return name != null && TABLE_NAME.matcher(name).matches() && session.catalog().tableExists(name)
        ? FrameSource.toKeep(session.table(name), run.options(), graph)
        : null;
  }

  private static SqlResult resultOf(SparkSession session, String view) {
    var leaves = session.table(view).queryExecution().analyzed().collectLeaves();
    if (leaves.size() == 1
        && leaves.apply(0) instanceof LogicalRelation leaf
        && leaf.relation() instanceof SqlResult.Relation relation) {
      return relation.result();
    }
    throw new BadInputException(
        "result must name a view that was made USING lightnet, and " + view + " is none");
  }
}
