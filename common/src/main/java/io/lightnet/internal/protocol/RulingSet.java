package io.lightnet.internal.protocol;

import io.lightnet.BadInputException;
import io.lightnet.congest.Inbox;
import io.lightnet.congest.Local;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Bits;
import java.io.Serializable;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Picks rulers among some members, deterministically: any two rulers are at least {@code
 * separation} hops apart, and every member is within {@link #radius} hops of one.
 *
 * <p>Source: Grossman and Parter, lemma 6; Elkin and Matar, theorem 2.2. An id is read as {@code
 * levels} digits, and each level gives every value of its digit a turn. In its turn a candidate
 * knocks out the candidates of later turns that are too close. So survivors that are too close
 * agree in every digit, and a level moves a member's cover by less than the separation.
 *
 * <p>Cost: exactly {@link #rounds} rounds, whatever the diameter.
 *
 * @param separation the least number of hops between two rulers
 * @param levels the number of digits
 * @param base the number of values of a digit
 * @param id each member's id, not negative. Members with the same id may both rule, however close
 * @param edges the edges that count, held by both ends; null means all
 */
public record RulingSet(
    long separation, int levels, long base, Local.LongValue id, @Nullable PortSet edges)
    implements Serializable {
  private static final MessageType KNOCK = new MessageType(0);

  /** Odd, so that multiplying by it permutes the numbers of any width. */
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  /** Leaves room to add other protocols' rounds to the count. */
  private static final long MAX_ROUNDS = Long.MAX_VALUE / 1024;

  /** Plans for the vertices' own ids, in at most the given number of levels. */
  public static RulingSet of(int vertexCount, long separation, int levels) {
    return ofIds(Vertex::id, Math.max(0, vertexCount - 1), separation, levels);
  }

  /**
   * Plans for ids that are only known to have some number of bits, with as many more levels as keep
   * the turns of a level. Ranks are scattered over that range, so that nothing rests on their
   * order. With no more bits than n has, the ids are the ranks.
   */
  public static RulingSet ofBits(int vertexCount, int bits, long separation, int levels) {
    int ownBits = Bits.width(Math.max(1, vertexCount - 1));
    if (bits <= ownBits) {
      return of(vertexCount, separation, levels);
    }
    long largest = (1L << bits) - 1;
    int more = (levels * bits + ownBits - 1) / ownBits;
    return ofIds(vertex -> (vertex.id() * SCATTER) & largest, largest, separation, more);
  }

  /**
   * Plans for ids from 0 to {@code largestId}, in at most the given number of levels. With a level
   * for each bit, this is the classic (t, t log n)-ruling set.
   */
  public static RulingSet ofIds(Local.LongValue id, long largestId, long separation, int levels) {
    if (separation < 1 || levels < 1 || largestId < 0) {
      throw new IllegalArgumentException("separation and levels start at 1, and ids at 0");
    }
    long base = smallestBase(largestId, Math.min(levels, Long.SIZE));
    int digits = 0;
    for (long rest = largestId; rest > 0; rest /= base) {
      digits++;
    }
    if ((double) digits * (base - 1) * (separation - 1) > (double) MAX_ROUNDS) {
      throw new BadInputException(
          "a ruling set of separation "
              + separation
              + " in "
              + levels
              + " levels takes more rounds than can be counted; use more levels");
    }
    return new RulingSet(separation, digits, base, id, null);
  }

  /** The same plan, with hops counted over some edges only, which both ends hold. */
  public RulingSet over(PortSet someEdges) {
    return new RulingSet(separation, levels, base, id, someEdges);
  }

  /** Every member is within this many hops of a ruler. */
  public long radius() {
    return levels * (separation - 1);
  }

  /**
   * The length of the schedule of {@link #select}. The last turn of a level has nobody to knock.
   */
  public long rounds() {
    return radius() * (base - 1);
  }

  /** Returns a new flag of the rulers among the members, or among all vertices if that is null. */
  public Flag select(Network network, @Nullable Flag members) {
    Flag candidates = network.newFlag();
    network.forEach(members, vertex -> vertex.set(candidates, true));
    long unit = 1;
    for (int level = 0; level < levels && separation > 1; level++, unit *= base) {
      try (Scope local = network.scope()) {
        network.runExactly(new Level(this, unit, candidates, local.newLong(0)), rounds() / levels);
      }
    }
    return candidates;
  }

  /** In {@link #radius} more rounds, gives each vertex that close to a ruler its nearest one. */
  public RulerForest rulerForest(Network network, Flag rulers) {
    return RulerForest.grow(network, rulers, radius(), edges);
  }

  private static long smallestBase(long largestId, int levels) {
    long low = 2;
    long high = Long.MAX_VALUE;
    while (low < high) {
      long middle = low + (high - low) / 2;
      if (BigInteger.valueOf(middle).pow(levels).compareTo(BigInteger.valueOf(largestId)) > 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /**
   * The turns of one digit. A knock travels until its turn ends, so it carries no word.
   *
   * @param reach the most hops that a knock had left at this vertex; a weaker one stops here
   */
  private record Level(RulingSet plan, long unit, Flag starters, LongVar reach)
      implements Protocol {
    @Override
    public void start(Vertex vertex) {
      long turn = digit(vertex);
      if (turn == 0) {
        vertex.set(reach, turnLength());
        Flooding.toAll(vertex, plan.edges, port -> vertex.send(port, KNOCK));
      } else if (turn < plan.base - 1) {
        vertex.wakeAt(turn * turnLength());
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      long hopsLeft = Math.floorMod(-vertex.round(), turnLength());
      if (vertex.is(starters) && digit(vertex) * turnLength() >= vertex.round()) {
        if (inbox.next()) {
          vertex.set(starters, false);
        } else {
          hopsLeft = turnLength();
        }
      }
      if (hopsLeft > vertex.get(reach)) {
        vertex.set(reach, hopsLeft);
        Flooding.onward(vertex, inbox, plan.edges, port -> vertex.send(port, KNOCK));
      }
    }

    private long digit(Vertex vertex) {
      return plan.id.at(vertex) / unit % plan.base;
    }

    private long turnLength() {
      return plan.separation - 1;
    }
  }
}
