package io.lightnet.internal.verify.parts;

import io.lightnet.internal.engine.transport.PackedLists;
import io.lightnet.internal.graph.GraphPart;
import org.jspecify.annotations.Nullable;

/**
 * A graph and its subgraph, for searches that cover much of them. Where there is room, each
 * partition has whole copies and makes its own share of the searches. Else all make each together.
 *
 * @param all the line to all partitions
 * @param team the line to those that search together with this one
 * @param copy what gives the graphs' vertices their places; null where those are the ids
 */
public record SearchSpace(
    GraphPart graph, GraphPart subgraph, Homes all, Homes team, @Nullable WholeCopy copy) {

  /** Renumbering the copies takes as long as it saves a partition in about so many searches. */
  private static final int SEARCHES_TO_RENUMBER = 8;

  /**
   * Takes this partition's parts, the bytes that it may spend on copies, and about how many
   * searches all partitions will make.
   */
  public static SearchSpace of(
      GraphPart graph, GraphPart subgraph, Homes homes, long room, long searches) {
    long arcs = homes.sum((long) graph.arcCount() + subgraph.arcCount());
    if (!WholeCopy.fits(graph.vertexCount(), arcs, room, homes)) {
      return new SearchSpace(graph, subgraph, homes, homes, null);
    }
    Homes alone = Homes.alone(graph.vertexCount());
    if (searches < (long) SEARCHES_TO_RENUMBER * homes.peers().count()) {
      return new SearchSpace(
          PackedLists.gather(graph, homes.peers()),
          PackedLists.gather(subgraph, homes.peers()),
          homes,
          alone,
          null);
    }
    WholeCopy copy = WholeCopy.of(graph, homes);
    return new SearchSpace(copy.graph(), copy.alike(subgraph, homes), homes, alone, copy);
  }

  /** The first of so many searches that this partition takes part in. */
  public long firstOf(long searches) {
    return searches * (all.peers().self() % teams()) / teams();
  }

  /** The one after its last. */
  public long endOf(long searches) {
    return searches * (all.peers().self() % teams() + 1) / teams();
  }

  /** The id of the vertex at a place. */
  public int idAt(int place) {
    return copy == null ? place : copy.ids()[place];
  }

  /** The place of the vertex with an id. */
  public int placeOf(int id) {
    return copy == null ? id : copy.places()[id];
  }

  private int teams() {
    return all.peers().count() / team.peers().count();
  }
}
