package example;

import io.lightnet.Output;
import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Construction;
import io.lightnet.algorithm.LocalVerifier;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.Vertex;

/**
 * Luby's maximal independent set. In an odd round, each vertex that is still running sends a random
 * priority. In the next, each that beat all its neighbours says that it has joined the set, and it
 * and its neighbours halt.
 */
public final class Luby implements Construction {
  private static final MessageType BID = new MessageType(0);
  private static final LongField PRIORITY = BID.longField();
  private static final MessageType JOINED = new MessageType(1);

  /** Makes it {@code lightnet build luby}. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super("luby", "a maximal independent set", "Luby, 1986");
    }

    @Override
    public Construction create(Arguments arguments) {
      return new Luby();
    }
  }

  @Override
  public Output run(Network network) {
    Flag member = network.newFlag();
    Flag halted = network.newFlag();
    network.runUntilHalted(new Bidding(member, halted), halted);
    return Output.noEdges().withLong("member", vertex -> vertex.is(member) ? 1 : 0);
  }

  @Override
  public RoundBound roundBound() {
    return new RoundBound("O(log n)", 0);
  }

  @Override
  public LocalVerifier verifier() {
    return vertex -> {
      boolean nextToMember = false;
      for (int port = 0; port < vertex.degree(); port++) {
        nextToMember |= vertex.neighbour(port).getLong("member") == 1;
      }
      if (vertex.getLong("member") == 1) {
        return nextToMember ? "is in the set, and so is a neighbour" : null;
      }
      return nextToMember ? null : "could join the set";
    };
  }

  private record Bidding(Flag member, Flag halted) implements Protocol {
    @Override
    public void start(Vertex vertex) {
      long priority = vertex.randomBits(vertex.round());
      for (int port = 0; port < vertex.degree(); port++) {
        vertex.send(port, BID).set(PRIORITY, priority);
      }
      // If all its neighbours have halted, no message will wake it.
      vertex.stayAwake();
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      if (vertex.round() % 2 == 1) {
        compare(vertex, inbox);
      } else if (inbox.next()) {
        vertex.set(halted, true);
      } else {
        start(vertex);
      }
    }

    private void compare(Vertex vertex, Inbox bids) {
      // The same draw gives the same bits, so the priority needs no variable.
      long own = vertex.randomBits(vertex.round() - 1);
      while (bids.next()) {
        if (bids.get(PRIORITY) >= own) {
          vertex.stayAwake();
          return;
        }
      }
      vertex.set(member, true);
      vertex.set(halted, true);
      for (bids.rewind(); bids.next(); ) {
        vertex.send(bids.port(), JOINED);
      }
    }
  }
}
