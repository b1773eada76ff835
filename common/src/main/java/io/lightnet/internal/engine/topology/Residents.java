package io.lightnet.internal.engine.topology;

import io.lightnet.BadInputException;
import io.lightnet.internal.engine.placement.Placement;
import io.lightnet.internal.engine.transport.PackedLists;
import io.lightnet.internal.engine.transport.Peers;
import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.graph.IdSet;
import io.lightnet.internal.graph.PairSort;
import org.jspecify.annotations.Nullable;

/**
 * The vertices that run in this partition, each at a <i>place</i> in its arrays. They come from
 * their <i>homes</i>, the partitions whose ranges of ids hold them in the input and in the result.
 */
public final class Residents {
  /** The input's part, of which this partition is the home. */
  public final GraphPart home;

  /** For each vertex of {@link #home}, the partition in which it runs. */
  public final int[] hosts;

  /** For each place its first arc, and then the number of arcs. */
  public final int[] firstArc;

  /** The places in ascending order of id, and so by home. */
  public final int[] placeOfRank;

  /** For each home, the rank of its first resident here; and then the number of residents. */
  public final int[] firstRank;

  private final Peers peers;
  private final IdSet ids;

  /** Tells each partition which vertices it runs, and gives those that come here their places. */
  public Residents(GraphPart home, Placement placement, Peers peers) {
    this.home = home;
    this.peers = peers;
    hosts = placement.partitions();
    for (int i = 0; i < hosts.length; i++) {
      WordBuffer batch = peers.to(hosts[i]);
      batch.add((long) placement.keys()[i] << Integer.SIZE | (home.first() + i));
      batch.add(home.offsets()[i + 1] - home.offsets()[i]);
    }
    WordBuffer[] arrivals = peers.swap();
    firstRank = new int[arrivals.length + 1];
    for (int sender = 0; sender < arrivals.length; sender++) {
      firstRank[sender + 1] = firstRank[sender] + arrivals[sender].size / 2;
    }
    long[] members = Bits.none(home.vertexCount());
    long[] keys = new long[firstRank[arrivals.length]];
    long[] order = new long[keys.length];
    int[] degrees = new int[order.length];
    int rank = 0;
    for (WordBuffer batch : arrivals) {
      for (int at = 0; at < batch.size; at += 2) {
        Bits.set(members, (int) batch.array[at]);
        keys[rank] = batch.array[at] >>> Integer.SIZE;
        order[rank] = rank;
        degrees[rank++] = (int) batch.array[at + 1];
      }
    }
    ids = new IdSet(members);
    PairSort.sort(keys, order, order.length);
    placeOfRank = new int[order.length];
    firstArc = new int[order.length + 1];
    for (int place = 0; place < order.length; place++) {
      placeOfRank[(int) order[place]] = place;
      firstArc[place + 1] = firstArc[place] + degrees[(int) order[place]];
      if (firstArc[place + 1] < 0) {
        throw new BadInputException("a partition has over 2^31 arcs; use more partitions");
      }
    }
  }

  public int size() {
    return placeOfRank.length;
  }

  /** The place of an id, or -1 if it runs elsewhere. */
  int placeOf(int id) {
    int rank = ids.rank(id);
    return rank < 0 ? rank : placeOfRank[rank];
  }

  /** Each place's id. */
  int[] ids() {
    int[] byRank = ids.stream().toArray();
    int[] byPlace = new int[byRank.length];
    for (int rank = 0; rank < byRank.length; rank++) {
      byPlace[placeOfRank[rank]] = byRank[rank];
    }
    return byPlace;
  }

  /** Asks the homes of some ids, which ascend, where they run. */
  int[] hostsOf(int[] wanted) {
    IdRanges homes = new IdRanges(home.vertexCount(), peers.count());
    for (int id : wanted) {
      peers.to(homes.partOf(id)).add(id);
    }
    WordBuffer[] questions = peers.swap();
    for (int asker = 0; asker < questions.length; asker++) {
      for (int i = 0; i < questions[asker].size; i++) {
        peers.to(asker).add(hosts[(int) questions[asker].array[i] - home.first()]);
      }
    }
    int[] found = new int[wanted.length];
    int count = 0;
    for (WordBuffer answers : peers.swap()) {
      for (int i = 0; i < answers.size; i++) {
        found[count++] = (int) answers.array[i];
      }
    }
    return found;
  }

  /** The residents' adjacency lists by place: a copy of the neighbours' ids, and the weights. */
  record Arcs(int[] neighbours, double[] weights) {}

  /** Moves every adjacency list from its home to its place. */
  Arcs fetchArcs() {
    boolean unmoved = isUnmoved();
    Arcs arcs =
        unmoved
            ? new Arcs(home.neighbours().clone(), home.weights())
            : new Arcs(new int[firstArc[size()]], new double[firstArc[size()]]);
    int[] nextRank = firstRank.clone();
    peers.stream(
        unmoved ? 0 : hosts.length,
        index ->
            hosts[index] == peers.self()
                ? copyList(index, placeOfRank[nextRank[hosts[index]]++], arcs)
                : PackedLists.write(home, home.first() + index, peers.to(hosts[index])),
        (sender, words, end) -> {
          for (int at = 0; at < end; ) {
            int place = placeOfRank[nextRank[sender]++];
            at = PackedLists.read(words, at, arcs.neighbours, arcs.weights, firstArc[place]);
          }
        });
    return arcs;
  }

  /** A bit for each arc by place, set if its edge is required; null if the input names none. */
  public long @Nullable [] fetchRequired() {
    long[] atHome = home.required();
    if (atHome == null) {
      return null;
    }
    long[] bits = Bits.none(firstArc[size()]);
    peers.stream(
        hosts.length,
        index -> {
          int id = home.first() + index;
          int end = home.endArc(id);
          int words = 0;
          for (int arc = Bits.next(atHome, home.firstArc(id), end);
              arc < end;
              arc = Bits.next(atHome, arc + 1, end)) {
            peers.to(hosts[index]).add((long) id << Integer.SIZE | (arc - home.firstArc(id)));
            words++;
          }
          return words;
        },
        (sender, words, end) -> {
          for (int at = 0; at < end; at++) {
            Bits.set(bits, firstArc[placeOf((int) (words[at] >>> Integer.SIZE))] + (int) words[at]);
          }
        });
    return bits;
  }

  private boolean isUnmoved() {
    boolean unmoved = size() == hosts.length;
    for (int i = 0; unmoved && i < hosts.length; i++) {
      unmoved = hosts[i] == peers.self() && placeOfRank[i] == i;
    }
    return unmoved;
  }

  private int copyList(int index, int place, Arcs arcs) {
    int from = home.offsets()[index];
    int degree = home.offsets()[index + 1] - from;
    System.arraycopy(home.neighbours(), from, arcs.neighbours, firstArc[place], degree);
    System.arraycopy(home.weights(), from, arcs.weights, firstArc[place], degree);
    return degree;
  }
}
