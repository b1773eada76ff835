package io.lightnet.internal.engine.topology;

import io.lightnet.BadInputException;
import io.lightnet.internal.engine.transport.Peers;
import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.IdSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Turns the neighbours' ids of a partition's arcs into the routes of a {@link Topology}. */
public final class TopologyBuilder {
  /** A list up to this long is quicker to scan than to search. */
  private static final int SHORT_LIST = 48;

  private final Residents residents;
  private final Peers peers;
  private final int places;
  private final int[] firstArc;
  private final double[] weights;
  private final int[] routes;
  private final IntArrayList ids;
  private final LongArrayList addresses = new LongArrayList();

  /** The neighbours that run in other partitions. Their targets follow the places, by id. */
  private final IdSet ghosts;

  /** The targets for further ranges of ports, by the address of the first port. */
  private final Long2IntOpenHashMap portRanges = new Long2IntOpenHashMap();

  private final int portBits;

  private TopologyBuilder(Residents residents, Peers peers, long allArcs) {
    this.residents = residents;
    this.peers = peers;
    places = residents.size();
    firstArc = residents.firstArc;
    if (Topology.maxDegree(firstArc) >= 1 << Address.PORT_BITS
        || places > 1 << Address.PLACE_BITS
        || peers.count() > 1 << Address.PARTITION_BITS) {
      throw new BadInputException(
          "the limits are 2^26 edges at a vertex, 2^26 vertices in a partition and 4096 partitions");
    }
    Residents.Arcs arcs = residents.fetchArcs();
    weights = arcs.weights();
    routes = arcs.neighbours();
    long[] elsewhere = Bits.none(residents.home.vertexCount());
    for (int place = 0; place < places; place++) {
      findPlaces(place, elsewhere);
    }
    ghosts = new IdSet(elsewhere);
    int[] ghostIds = ghosts.stream().toArray();
    ids = IntArrayList.wrap(residents.ids());
    ids.addElements(places, ghostIds);
    for (int host : residents.hostsOf(ghostIds)) {
      addresses.add(Address.of(host, 0, 0));
    }
    portBits = portBits(ids.size(), routes.length, allArcs);
  }

  /** Builds this partition's topology, together with the peers. */
  public static Topology build(Residents residents, Peers peers, long allArcs) {
    return new TopologyBuilder(residents, peers, allArcs).connect();
  }

  /** The most bits that leave room for every target, however many ranges of ports the hubs need. */
  private static int portBits(int vertices, int arcs, long allArcs) {
    int bits = Address.PORT_BITS;
    while (bits > 0 && vertices + Math.min(arcs, allArcs >> bits) > 1L << (Integer.SIZE - bits)) {
      bits--;
    }
    return bits;
  }

  /** Replaces each id by its place, or by its complement if it has none here. */
  private void findPlaces(int place, long[] elsewhere) {
    for (int arc = firstArc[place]; arc < firstArc[place + 1]; arc++) {
      int id = routes[arc];
      int there = residents.placeOf(id);
      if (there < 0) {
        Bits.set(elsewhere, id);
      }
      routes[arc] = there < 0 ? ~id : there;
    }
  }

  private Topology connect() {
    for (int arc = 0; arc < routes.length; arc++) {
      routes[arc] =
          (routes[arc] < 0 ? places + ghosts.rank(~routes[arc]) : routes[arc]) << portBits;
    }
    peers.stream(places, this::connect, this::hear);
    peers.trim();
    return new Topology(
        peers.self(),
        firstArc,
        weights,
        routes,
        portBits,
        ids.toIntArray(),
        addresses.toLongArray());
  }

  /** Joins a place's arcs to those of later places, and tells other partitions of the rest. */
  private int connect(int place) {
    int self = peers.self();
    int words = 0;
    for (int arc = firstArc[place]; arc < firstArc[place + 1]; arc++) {
      int target = routes[arc] >>> portBits;
      int port = arc - firstArc[place];
      if (target >= places) {
        int host = Address.partition(addresses.getLong(target - places));
        if (host != self) {
          WordBuffer batch = peers.to(host);
          batch.add((long) ids.getInt(target) << Integer.SIZE | ids.getInt(place));
          batch.add(Double.doubleToRawLongBits(weights[arc]));
          batch.add(Address.of(self, place, port));
          words += 3;
        }
      } else if (target > place) {
        int back = findArc(target, place, weights[arc]);
        setPort(back, Address.of(self, place, port));
        setPort(arc, Address.of(self, target, back - firstArc[target]));
      }
    }
    return words;
  }

  private void hear(int sender, long[] words, int end) {
    for (int at = 0; at < end; at += 3) {
      int place = residents.placeOf((int) (words[at] >>> Integer.SIZE));
      int ghost = ghosts.rank((int) words[at]);
      long there = words[at + 2];
      addresses.set(ghost, Address.of(sender, Address.place(there), 0));
      setPort(findArc(place, places + ghost, Double.longBitsToDouble(words[at + 1])), there);
    }
  }

  /** Completes a route that so far holds only its neighbour's target. */
  private void setPort(int arc, long address) {
    int low = Address.port(address) & ((1 << portBits) - 1);
    if (low != Address.port(address)) {
      int target = portRanges.putIfAbsent(address - low, ids.size());
      if (target == portRanges.defaultReturnValue()) {
        target = ids.size();
        ids.add(ids.getInt(routes[arc] >>> portBits));
        addresses.add(address - low);
      }
      routes[arc] = target << portBits;
    }
    routes[arc] |= low;
  }

  /** A place's arc to a target, whose route is not complete yet. */
  private int findArc(int from, int to, double weight) {
    int low = firstArc[from];
    int end = firstArc[from + 1];
    while (end - low > SHORT_LIST) {
      int arc = (low + end) >>> 1;
      if (weights[arc] < weight
          || (weights[arc] == weight && ids.getInt(routes[arc] >>> portBits) <= ids.getInt(to))) {
        low = arc;
      } else {
        end = arc;
      }
    }
    for (int arc = low; arc < end; arc++) {
      if (routes[arc] == to << portBits) {
        return arc;
      }
    }
    throw new IllegalStateException(
        "edge " + ids.getInt(to) + " - " + ids.getInt(from) + " has one end");
  }
}
