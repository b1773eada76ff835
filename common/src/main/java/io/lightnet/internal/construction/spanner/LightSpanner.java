package io.lightnet.internal.construction.spanner;

import io.lightnet.BadInputException;
import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.Spanner;
import io.lightnet.internal.construction.spanner.paper.GlobalSpanner;
import io.lightnet.internal.construction.spanner.paper.Parameters;
import io.lightnet.internal.construction.spanner.tuned.LocalSpanner;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.witness.Effort;
import io.lightnet.internal.protocol.witness.schedule.FilteredSpanner;
import io.lightnet.internal.sync.Synchronizer;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A spanner of stretch (2k-1)(1+epsilon), with O(k n^(1+1/k)) edges and lightness O(k n^(1/k)) for
 * a constant epsilon.
 *
 * <p>Source: Elkin, Filtser and Neiman, section 5. Cost: O(n^(1/2+1/(4k+2)) + D) rounds, times
 * logarithms.
 *
 * @param effort that of the tuned {@link LocalSpanner}, or null for the paper's {@link
 *     GlobalSpanner}
 * @param startsFromRequired whether the tuned one adds to the edges that the input marks as
 *     required
 */
public record LightSpanner(
    Parameters parameters, @Nullable Effort effort, boolean startsFromRequired) implements Spanner {
  private static final Option<Double> STRETCH =
      Option.between("stretch", "the stretch to keep", 1, Double.POSITIVE_INFINITY)
          .inPlaceOf(CommonOptions.K, CommonOptions.EPSILON);

  private static final Option<String> LOWEST_BUCKET =
      Option.choice(
          "lowest-bucket",
          "in the paper's variant, what spans the lightest edges (by default baswana-sen)",
          "baswana-sen",
          "clusters");

  private static final Option<String> EFFORT =
      Option.choice(
          "effort",
          "in the tuned variant, whether searches are rationed (normal, the default) or not",
          "normal",
          "high");

  /** One that starts from no edges. */
  public LightSpanner(Parameters parameters, @Nullable Effort effort) {
    this(parameters, effort, false);
  }

  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "light-spanner",
          "stretch (2k-1)(1+epsilon), sparse and light",
          "Elkin, Filtser and Neiman, section 5",
          STRETCH,
          CommonOptions.K,
          CommonOptions.EPSILON,
          CommonOptions.VARIANT,
          LOWEST_BUCKET,
          EFFORT,
          CommonOptions.KEEP);
    }

    @Override
    public LightSpanner create(Arguments arguments) {
      return of(arguments);
    }
  }

  private static LightSpanner of(Arguments arguments) {
    boolean tuned = CommonOptions.tuned(arguments);
    boolean split = arguments.get(LOWEST_BUCKET, "").equals("clusters");
    if (split && tuned) {
      throw new BadInputException("--lowest-bucket clusters needs --variant paper");
    }
    Effort effort = arguments.get(EFFORT, "").equals("high") ? Effort.HIGH : Effort.NORMAL;
    if (effort == Effort.HIGH && !tuned) {
      throw new BadInputException("--effort high needs --variant tuned");
    }
    boolean keeps = arguments.has(CommonOptions.KEEP);
    if (keeps && !tuned) {
      throw new BadInputException("--keep needs --variant tuned");
    }
    Parameters parameters =
        arguments.has(STRETCH)
            ? Parameters.ofStretch(arguments.get(STRETCH), CommonOptions.MOST_K)
            : Parameters.of(arguments.get(CommonOptions.K), arguments.get(CommonOptions.EPSILON));
    return new LightSpanner(
        split ? parameters.withLowestSplit() : parameters, tuned ? effort : null, keeps);
  }

  @Override
  public double stretch() {
    return parameters.stretch();
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    return effort != null
        ? FilteredSpanner.bytes(vertexCount, edgeCount, stretch(), effort)
        : 150.0 * vertexCount + 20.0 * edgeCount;
  }

  @Override
  public Outcome build(Network network) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network);
    Outcome spanner =
        effort != null
            ? new LocalSpanner(
                    parameters,
                    effort,
                    startsFromRequired ? Synchronizer.of(network).requiredEdges() : null)
                .build(network, bfs)
            : GlobalSpanner.build(network, bfs, parameters);
    return spanner.withFact("k", parameters.k()).withFact("epsilon", parameters.epsilon());
  }

  @Override
  public @Nullable String remark(Map<String, Number> facts) {
    if (effort == null) {
      return parameters.warning();
    }
    double searched = facts.getOrDefault(FilteredSpanner.SEARCHED_SHARE, 1).doubleValue();
    if (searched == 1) {
      return null;
    }
    return String.format(
        Locale.ROOT,
        "searches were sampled (%.0f%% ran), and about %.0f%% of the weight is needless; --effort high runs them all",
        Math.floor(100 * searched),
        100 * facts.getOrDefault(FilteredSpanner.NEEDLESS_SHARE, 0).doubleValue());
  }

  @Override
  public @Nullable RoundBound roundBound() {
    if (startsFromRequired) {
      // The searches among the required edges take as many rounds as their paths have hops.
      return null;
    }
    return new RoundBound("Õ(n^(1/2+1/(4k+2)) + D)", 0.5 + 1.0 / (4 * parameters.k() + 2));
  }
}
