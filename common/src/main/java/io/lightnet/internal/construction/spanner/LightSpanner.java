package io.lightnet.internal.construction.spanner;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.BadInputException;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.Arguments;
import io.lightnet.internal.construction.Entry;
import io.lightnet.internal.construction.Option;
import io.lightnet.internal.construction.Spanner;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.mst.MstAndTour;
import io.lightnet.internal.protocol.witness.Slices;
import io.lightnet.internal.protocol.witness.WitnessFilter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A spanner of stretch (2k-1)(1+epsilon), with O(k n^(1+1/k)) edges and lightness O(k n^(1/k)) for
 * a constant epsilon.
 *
 * <p>Source: Elkin, Filtser and Neiman, section 5. Cost: O(n^(1/2+1/(4k+2)) + D) rounds, times
 * logarithms.
 *
 * @param stretch the guarantee, which is at least (2k-1)(1+epsilon) but for rounding
 * @param tuned whether to try the {@link LocalSpanner} first, and else to pass each class through
 *     the {@link WitnessFilter} before the paper's step
 * @param splitsLowest whether the lowest bucket is spanned class by class, as in remark 1
 */
public record LightSpanner(
    double stretch, int k, double epsilon, boolean tuned, boolean splitsLowest) implements Spanner {
  private static final Option STRETCH =
      Option.of("stretch", "the stretch to keep", new Option.Between(1, Double.POSITIVE_INFINITY))
          .inPlaceOf(Option.K, Option.EPSILON);

  private static final Option LOWEST_BUCKET =
      Option.of(
          "lowest-bucket",
          "in the paper's variant, what spans the lightest edges (by default baswana-sen)",
          new Option.Choice(List.of("baswana-sen", "clusters")));

  /** A stretch leaves at least this epsilon if it can, since the bounds grow as it shrinks. */
  private static final double LEAST_EPSILON = 0.1;

  private static final double MOST_EPSILON = 3;
  private static final int MOST_K = 1000;

  /** The catalogue's entry. */
  public static final Entry ENTRY =
      new Entry(
          "light-spanner",
          "stretch (2k-1)(1+epsilon), sparse and light",
          "Elkin, Filtser and Neiman, section 5",
          List.of(STRETCH, Option.K, Option.EPSILON, Option.VARIANT, LOWEST_BUCKET),
          LightSpanner::of);

  /** Takes the paper's parameters. */
  public LightSpanner(int k, double epsilon, boolean tuned) {
    this((2.0 * k - 1) * (1 + epsilon), k, epsilon, tuned, false);
  }

  private static LightSpanner of(Arguments arguments) {
    boolean tuned = arguments.tuned();
    boolean split =
        arguments.has(LOWEST_BUCKET) && arguments.word(LOWEST_BUCKET).equals("clusters");
    if (split && tuned) {
      throw new BadInputException("--lowest-bucket clusters needs --variant paper");
    }
    LightSpanner plain =
        arguments.has(STRETCH)
            ? ofStretch(arguments.real(STRETCH), tuned)
            : new LightSpanner(arguments.whole(Option.K), arguments.real(Option.EPSILON), tuned);
    // For k = 1, the bound of remark 1 allows every edge.
    return new LightSpanner(plain.stretch, plain.k, plain.epsilon, tuned, split && plain.k > 1);
  }

  /** Takes a stretch above 1, and picks the largest k that leaves a fair epsilon. */
  public static LightSpanner ofStretch(double stretch, boolean tuned) {
    int k = (int) Math.max(1, Math.min(MOST_K, (stretch / (1 + LEAST_EPSILON) + 1) / 2 + 1e-9));
    return new LightSpanner(
        stretch, k, Math.min(MOST_EPSILON, stretch / (2 * k - 1) - 1), tuned, false);
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    // Fitted to the live heap. The less slack the stretch leaves, the longer are the sketches.
    double slack = Math.max(1, stretch - 1);
    return tuned
        ? 380.0 * vertexCount + 32.0 * edgeCount / slack / slack
        : 150.0 * vertexCount + 20.0 * edgeCount;
  }

  @Override
  public Outcome build(Network network) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network);
    if (!tuned) {
      return buildGlobally(network, bfs, null);
    }
    LocalSpanner local = LocalSpanner.survey(network, bfs, stretch);
    PortSet edges =
        local.build(network, stretch, k * StrictMath.pow(network.vertexCount(), 1.0 / k));
    return edges == null
        ? buildGlobally(network, bfs, local).withFact("fallback", 1)
        : outcome(edges, 0).withFact("fallback", 0);
  }

  /** Section 5; with a survey, each class first passes the filter. */
  private Outcome buildGlobally(Network network, BfsTree bfs, @Nullable LocalSpanner local) {
    network.phase("bfs-tree");
    MstAndTour trees = MstAndTour.build(network, bfs.centred(network), NONE);
    PortSet spanner = trees.mst().edges();
    Slices filter =
        local == null ? null : local.filterAlong(network, trees.tour(), spanner, stretch);
    return outcome(spanner, new WeightClasses(network, this, trees, filter).span());
  }

  private Outcome outcome(PortSet spanner, int retries) {
    return Outcome.of(spanner)
        .withFact("innerEpsilon", innerEpsilon())
        .withFact("retries", retries);
  }

  /**
   * The paper's epsilon e. With t = 2k-1, section 5.1 gives stretch (1+e)(t + (t+1)e); this sets it
   * equal to t(1+epsilon), less a margin for rounding at the borders of the classes.
   */
  double innerEpsilon() {
    double t = 2.0 * k - 1;
    double linear = 2 * t + 1;
    double root = Math.sqrt(linear * linear + 4 * (t + 1) * t * epsilon);
    return Math.max(Double.MIN_NORMAL, 2 * t * epsilon / (linear + root) * (1 - 1e-9));
  }
}
