package io.lightnet.internal.construction.net;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.PathOptions;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.Rows.Column;
import io.lightnet.internal.graph.Rows.Kind;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.paths.Net;
import io.lightnet.internal.protocol.paths.PathMethod;
import io.lightnet.internal.protocol.paths.Paths;
import io.lightnet.internal.verify.NetVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.List;
import java.util.Map;

/**
 * The construction {@code net}: a {@link Net} that covers within (1+delta)r and whose points are
 * more than r/(1+delta) apart.
 */
public record NetOfRadius(double radius, double delta, PathMethod method)
    implements CongestConstruction {
  private static final Option<Double> RADIUS =
      Option.between("radius", "the net's radius", 0, Double.POSITIVE_INFINITY).mandatory();
  private static final Option<Double> DELTA =
      Option.between("delta", "the slack in covering and separation", 0, 1).withDefault("0.5");

  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "net",
          "covers within (1+delta)r, separated by more than r/(1+delta)",
          "Elkin, Filtser and Neiman, section 6",
          RADIUS,
          DELTA,
          PathOptions.PATHS);
    }

    @Override
    public NetOfRadius create(Arguments arguments) {
      return new NetOfRadius(
          arguments.get(RADIUS), arguments.get(DELTA), PathOptions.method(arguments));
    }
  }

  private static final List<Column> COLUMNS =
      List.of(
          new Column("vertex", Kind.VERTEX),
          new Column("netPoint", Kind.VERTEX),
          new Column("distance", Kind.REAL));

  @Override
  public Outcome build(Network network) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network);
    network.phase("net");
    Paths paths = Paths.of(network, bfs, method, delta);
    Net net = Net.build(network, paths, vertex -> true, radius, covering());
    return Outcome.of(null)
        .withRows(
            COLUMNS,
            (vertex, row) ->
                row.vertex(vertex.id()).vertex(net.point(vertex)).real(net.distance(vertex)))
        .withFact("netPoints", network.count(net.points()));
  }

  @Override
  public RoundBound roundBound() {
    return PathOptions.roundBound(method);
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return new NetVerifier(covering(), radius / (1 + delta));
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    return (50.0 + Net.BYTES) * vertexCount + method.stateBytes(vertexCount);
  }

  @Override
  public String memoryAdvice() {
    return PathOptions.memoryAdvice(method);
  }

  private double covering() {
    return (1 + delta) * radius;
  }
}
