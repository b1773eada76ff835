package io.lightnet.internal.protocol.witness;

import io.lightnet.congest.Vertex;
import java.io.Serializable;

/**
 * The edges that one step of the filter tries to settle, together with those deferred so far.
 *
 * @param lowestRank the step takes the slice's edges whose owners have at least this rank
 * @param shuffledUpTo edges up to this weight have waited long, and go first, by their hashes. That
 *     breaks chains in which each edge waits for the one before it
 */
public record Wave(double lowestRank, double shuffledUpTo) implements Serializable {
  /** An edge's place in the order of this step, lowest first. */
  public long key(PartialSpanner spanner, Vertex vertex, int port) {
    boolean shuffled = vertex.weight(port) <= shuffledUpTo;
    return spanner.order().key(vertex, port, shuffled);
  }
}
