package io.lightnet.internal.protocol.witness;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.EdgeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Objects;

/**
 * Edges that wait for another edge at one of their ends, their <i>cover</i>, which would complete a
 * witness.
 *
 * @param notes at the end that knows the cover, each edge's port and then its cover's
 * @param holders the vertices with notes
 */
public record Covers(PartialSpanner spanner, Var<IntArrayList> notes, Flag holders)
    implements Serializable {
  private static final MessageType WITNESSED = new MessageType(0);

  /** Makes its variables. */
  public Covers(Network network, PartialSpanner spanner) {
    this(spanner, network.newVar(), network.newFlag());
  }

  /** Notes an edge, at most once between two calls of {@link #settle}. */
  public void note(Vertex vertex, int port, int coverPort) {
    IntArrayList own = vertex.getOrCreate(notes, () -> new IntArrayList(2));
    own.add(port);
    own.add(coverPort);
    vertex.set(holders, true);
  }

  /** In one round, drops the deferred edges whose covers have joined the spanner. */
  public void settle(Network network, EdgeSet deferred) {
    network.exchange(
        "Covers.settle",
        holders,
        holder -> {
          IntArrayList own = Objects.requireNonNull(holder.get(notes));
          for (int i = 0; i < own.size(); i += 2) {
            if (holder.has(spanner.edges(), own.getInt(i + 1))) {
              drop(holder, own.getInt(i), deferred);
            }
          }
          holder.set(notes, null);
          holder.set(holders, false);
        },
        (vertex, inbox) -> {
          while (inbox.next()) {
            deferred.remove(vertex, inbox.port());
          }
        });
  }

  private void drop(Vertex vertex, int port, EdgeSet deferred) {
    if (spanner.order().owns(vertex, port)) {
      deferred.remove(vertex, port);
    } else {
      vertex.send(port, WITNESSED);
    }
  }
}
