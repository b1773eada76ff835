package io.lightnet.internal.construction.spanner.tuned;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.spanner.paper.GlobalSpanner;
import io.lightnet.internal.construction.spanner.paper.Parameters;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.witness.Effort;
import io.lightnet.internal.protocol.witness.schedule.FilteredSpanner;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The tuned light spanner: the {@link FilteredSpanner} if that is within the theorem, and otherwise
 * the paper's {@link GlobalSpanner}.
 *
 * @param required the edges to start from, at both ends, if there are any
 */
public record LocalSpanner(Parameters parameters, Effort effort, @Nullable PortSet required) {

  /** One that starts from no edges. */
  public LocalSpanner(Parameters parameters, Effort effort) {
    this(parameters, effort, null);
  }

  /** Builds the spanner. */
  public Outcome build(Network network, BfsTree bfs) {
    int k = parameters.k();
    return buildWithin(network, bfs, k * StrictMath.pow(network.vertexCount(), 1.0 / k));
  }

  /** The same, where the closing check allows this lightness, and as many edges for each vertex. */
  public Outcome buildWithin(Network network, BfsTree bfs, double lightness) {
    FilteredSpanner spanner =
        FilteredSpanner.build(network, bfs, parameters.stretch(), effort, lightness, required);
    if (spanner != null) {
      return parameters.outcome(spanner.edges(), 0).withFacts(spanner.facts());
    }
    Outcome fallback = GlobalSpanner.build(network, bfs, parameters).withFact("fallback", 1);
    if (required != null) {
      Ports.addAll(network, required, Objects.requireNonNull(fallback.edges()));
    }
    return fallback;
  }
}
