package io.lightnet.internal.construction.additive.tuned;

import static io.lightnet.congest.Vertex.NONE;
import static io.lightnet.internal.construction.additive.tuned.SourceSet.WORDS;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Flooding;
import java.io.Serializable;
import java.util.Objects;

/**
 * Buys edges until the spanner takes each source of a batch to each later centre in at most {@link
 * #SLACK} hops more than the graph takes it to that centre's cluster.
 *
 * <p>A message is a {@link SourceSet}, so all sources share one breadth-first search in the spanner
 * and one in the graph. A centre that a source reaches too early in the graph sends an order back
 * along a shortest path. Cost: 3 D + O(1) rounds, and on each edge a message for each distinct
 * distance of the sources.
 *
 * @param first the number of the batch's first centre
 * @param orders the sources from which a centre needs a path
 */
record BatchPaths(
    Centres centres,
    int first,
    Flag sources,
    Var<Arrivals> arrivals,
    Var<Parents> parents,
    Var<long[]> orders,
    Flag buyers)
    implements Serializable {

  /** What is left of the surplus of 6 after the ways to and from the centres. */
  static final int SLACK = 3;

  /**
   * An order ends at the first vertex to which the spanner is at most this much longer. That is the
   * most that keeps the slack, as a centre is one hop beyond its cluster.
   */
  private static final int DETOUR = SLACK - 1;

  /**
   * The centres, and what a batch needs to know of them.
   *
   * @param number each centre's number in its component; {@link Vertex#NONE} at other vertices
   * @param members each centre's ports to the members of its cluster
   * @param searched the ports to centres, and to all that a shortest path may pass
   * @param spanner the spanner so far, at both ends
   * @param diameter a bound on the hops of a shortest path
   */
  record Centres(
      Flag all, IntVar number, PortSet members, PortSet searched, PortSet spanner, int diameter)
      implements Serializable {}

  /** Serves the centres from one number up to another, at most {@link SourceSet#CAPACITY}. */
  static void buy(Network network, Centres centres, int from, int to) {
    try (Scope local = network.scope()) {
      Flag sources = local.newFlag();
      network.forEach(
          centres.all,
          v -> v.set(sources, v.get(centres.number) >= from && v.get(centres.number) < to));
      BatchPaths batch =
          new BatchPaths(
              centres,
              from,
              sources,
              local.newVar(),
              local.newVar(),
              local.newVar(),
              local.newFlag());
      network.phase("spanner-bfs");
      network.runExactly(new Search(batch, true), batch.depth());
      network.phase("graph-bfs");
      network.runExactly(new Search(batch, false), batch.depth());
      network.phase("path-buying");
      network.runExactly(new Buying(batch), centres.diameter);
    }
  }

  private int depth() {
    return centres.diameter + SLACK;
  }

  /** Notes a parent for each new source to which the spanner is long. Its own edges come first. */
  private void chooseParents(Vertex vertex, Inbox inbox, long[] fresh, Arrivals known) {
    long[] unclaimed = new long[WORDS];
    for (int word = 0; word < WORDS; word++) {
      unclaimed[word] =
          fresh[word] == 0 ? 0 : fresh[word] & ~known.within((int) vertex.round() + DETOUR, word);
    }
    if (SourceSet.isEmpty(unclaimed)) {
      return;
    }
    Parents own = vertex.getOrCreate(parents, Parents::new);
    for (inbox.rewind(); inbox.next(); ) {
      if (vertex.has(centres.spanner, inbox.port())) {
        own.claim(inbox, unclaimed);
      }
    }
    for (inbox.rewind(); !SourceSet.isEmpty(unclaimed) && inbox.next(); ) {
      own.claim(inbox, unclaimed);
    }
    if (vertex.is(centres.all)) {
      chooseOrders(vertex, inbox, fresh, known);
    }
  }

  /** A source that comes through a member has reached the cluster one hop earlier. */
  private void chooseOrders(Vertex centre, Inbox inbox, long[] fresh, Arrivals known) {
    long[] throughMembers = new long[WORDS];
    for (inbox.rewind(); inbox.next(); ) {
      if (centre.has(centres.members, inbox.port())) {
        SourceSet.add(inbox, throughMembers);
      }
    }
    int allowed = (int) centre.round() + SLACK;
    for (int word = 0; word < WORDS; word++) {
      long served =
          known.within(allowed - 1, word) | (known.within(allowed, word) & ~throughMembers[word]);
      long needed =
          fresh[word] & ~served & SourceSet.before(centre.get(centres.number) - first, word);
      if (needed != 0) {
        centre.getOrCreate(orders, () -> new long[WORDS])[word] |= needed;
        centre.set(buyers, true);
      }
    }
  }

  /** Breadth-first search from all sources, in the spanner or in the graph. */
  private record Search(BatchPaths batch, boolean inSpanner) implements Protocol {
    @Override
    public Flag starters() {
      return batch.sources;
    }

    @Override
    public void start(Vertex source) {
      long[] own = SourceSet.of(source.get(batch.centres.number) - batch.first);
      arrive(source, own);
      passOn(source, own, NONE);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      long[] fresh = new long[WORDS];
      int onlySender = NONE;
      for (boolean first = true; inbox.next(); first = false) {
        SourceSet.add(inbox, fresh);
        onlySender = first ? inbox.port() : NONE;
      }
      Arrivals known = arrive(vertex, fresh);
      if (SourceSet.isEmpty(fresh)) {
        return;
      }
      if (inSpanner) {
        known.setHops(fresh, (int) vertex.round());
      } else {
        batch.chooseParents(vertex, inbox, fresh, known);
      }
      passOn(vertex, fresh, onlySender);
    }

    private Arrivals arrive(Vertex vertex, long[] sources) {
      Arrivals known = vertex.getOrCreate(batch.arrivals, Arrivals::new);
      known.arrive(inSpanner ? Arrivals.IN_SPANNER : Arrivals.IN_GRAPH, sources);
      return known;
    }

    private void passOn(Vertex vertex, long[] sources, int except) {
      if (vertex.round() < batch.depth()) {
        Centres centres = batch.centres;
        Flooding.toAll(
            vertex,
            inSpanner ? centres.spanner : centres.searched,
            port -> {
              if (port != except && (!inSpanner || vertex.has(centres.searched, port))) {
                SourceSet.send(vertex, port, sources);
              }
            });
      }
    }
  }

  /** Orders that cross one edge in one round share a message, so none waits. */
  private record Buying(BatchPaths batch) implements Protocol {
    @Override
    public Flag starters() {
      return batch.buyers;
    }

    @Override
    public void start(Vertex centre) {
      passOn(centre, Objects.requireNonNull(centre.get(batch.orders)));
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      long[] sources = new long[WORDS];
      while (inbox.next()) {
        SourceSet.add(inbox, sources);
        vertex.add(batch.centres.spanner, inbox.port());
      }
      passOn(vertex, sources);
    }

    private void passOn(Vertex vertex, long[] sources) {
      Parents own = vertex.get(batch.parents);
      if (own != null) {
        own.order(vertex, sources, batch.centres.spanner);
      }
    }
  }
}
