package io.lightnet.internal.construction.rulingset;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.Rows.Column;
import io.lightnet.internal.graph.Rows.Kind;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.RulerForest;
import io.lightnet.internal.protocol.RulingSet;
import io.lightnet.internal.verify.RulingSetVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.List;
import java.util.Map;

/**
 * The construction {@code ruling-set}: a {@link RulingSet} of all vertices, each vertex's nearest
 * ruler, and the forest of the paths to them. It counts hops and pays no heed to weights.
 */
public record RulingSetOfGraph(int separation, int levels) implements CongestConstruction {
  private static final Option<Integer> SEPARATION =
      Option.whole("separation", "the fewest hops between two rulers", 1, Integer.MAX_VALUE)
          .withDefault("3");
  private static final Option<Integer> LEVELS =
      Option.whole(
              "levels",
              "the digits of an id; more take fewer rounds, and cover less tightly",
              1,
              Long.SIZE)
          .withDefault("3");

  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "ruling-set",
          "rulers s hops apart, with every vertex within levels*(s-1) of one; deterministic",
          "Grossman and Parter, lemma 6; Elkin and Matar, section 2.2",
          SEPARATION,
          LEVELS);
    }

    @Override
    public RulingSetOfGraph create(Arguments arguments) {
      return new RulingSetOfGraph(arguments.get(SEPARATION), arguments.get(LEVELS));
    }
  }

  private static final List<Column> COLUMNS =
      List.of(
          new Column("vertex", Kind.VERTEX),
          new Column("ruler", Kind.VERTEX),
          new Column("hops", Kind.INTEGER));

  @Override
  public Outcome build(Network network) {
    RulingSet plan = plan(network.vertexCount());
    network.phase("ruling-set");
    Flag rulers = plan.select(network, null);
    network.phase("territories");
    RulerForest rulerForest = plan.rulerForest(network, rulers);
    return Outcome.of(Ports.of(network, rulerForest.parent()))
        .withFact("coveringRadius", plan.radius())
        .withRows(
            COLUMNS,
            (vertex, row) ->
                row.vertex(vertex.id())
                    .vertex(vertex.get(rulerForest.ruler()))
                    .integer(vertex.get(rulerForest.hops())));
  }

  @Override
  public RoundBound roundBound() {
    return new RoundBound("O(n^(1/levels))", 1.0 / levels);
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return new RulingSetVerifier(separation, plan(vertexCount).radius());
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    return 100.0 * vertexCount + edgeCount / 4.0;
  }

  /** No path has n edges, so a separation of n already leaves one ruler in each component. */
  private RulingSet plan(int vertexCount) {
    return RulingSet.of(vertexCount, Math.min(separation, Math.max(1, vertexCount)), levels);
  }
}
