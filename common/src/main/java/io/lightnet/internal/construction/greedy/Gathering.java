package io.lightnet.internal.construction.greedy;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.protocol.Forest;
import io.lightnet.internal.sync.WordsMessage;
import it.unimi.dsi.fastutil.longs.LongArrayFIFOQueue;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Takes every edge up a spanning tree, three in a message, and a bit for each down again, 384 in a
 * message. No barrier lies between the two, since a child marks its last message.
 *
 * <p>One end <i>reports</i> an edge. The answer lists the reporting vertices in preorder, each with
 * its edges in the order of its ports. So it needs no addresses: a vertex keeps the first bits, and
 * gives each child as many of the rest as that child has sent edges.
 */
record Gathering(Greedy greedy, Forest tree, Var<Relay> relays, Flag answered, PortSet spanner)
    implements Protocol {
  private static final int WORDS_PER_EDGE = 2;
  private static final int BITS_PER_MESSAGE = WordsMessage.SIZE * Long.SIZE;

  /** A message's tag is its number of words, and this much more if it is a child's last. */
  private static final int LAST = 8;

  private static final List<WordsMessage> BY_TAG =
      IntStream.rangeClosed(0, LAST + WordsMessage.SIZE)
          .mapToObj(tag -> WordsMessage.of(tag, tag % LAST))
          .toList();

  /** What a vertex holds on the way up and down. */
  static final class Relay implements Serializable {
    private static final long serialVersionUID = 1;

    /** The edges that have yet to go up, as {@link Reports} has them. */
    private final LongArrayFIFOQueue edges = new LongArrayFIFOQueue();

    /** By port, the children's shares. */
    private final TreeMap<Integer, Share> shares = new TreeMap<>();

    private int ownEdges;
    private int childrenSending;
    private final BitSet answer = new BitSet();
    private int answerBits;
  }

  /** The edges that a child has sent, and the bits that it has got back. */
  private static final class Share implements Serializable {
    private static final long serialVersionUID = 1;
    int edges;
    int bits;
  }

  @Override
  public void start(Vertex vertex) {
    Relay relay = vertex.getOrCreate(relays, Relay::new);
    relay.childrenSending = vertex.count(tree.children());
    int parent = vertex.get(tree.parent());
    for (int port = 0; port < vertex.degree(); port++) {
      if (reports(vertex, port)) {
        relay.edges.enqueue(Reports.ends(vertex.id(), vertex.neighbour(port), port == parent));
        relay.edges.enqueue(Double.doubleToRawLongBits(vertex.weight(port)));
        relay.ownEdges++;
      }
    }
    goOn(vertex, relay);
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    Relay relay = Objects.requireNonNull(vertex.get(relays));
    while (inbox.next()) {
      int tag = 0;
      while (!inbox.is(BY_TAG.get(tag).type())) {
        tag++;
      }
      long[] words = new long[tag % LAST];
      for (int i = 0; i < words.length; i++) {
        words[i] = BY_TAG.get(tag).get(inbox, i);
      }
      if (inbox.port() == vertex.get(tree.parent())) {
        BitSet.valueOf(words).stream().forEach(bit -> relay.answer.set(relay.answerBits + bit));
        relay.answerBits += BITS_PER_MESSAGE;
      } else {
        Arrays.stream(words).forEach(relay.edges::enqueue);
        relay.shares.computeIfAbsent(inbox.port(), port -> new Share()).edges +=
            words.length / WORDS_PER_EDGE;
        relay.childrenSending -= tag / LAST;
      }
    }
    goOn(vertex, relay);
  }

  /** A child reports its tree edge. Chance picks the end of any other, which spreads the load. */
  private boolean reports(Vertex vertex, int port) {
    if (port == vertex.get(tree.parent()) || vertex.has(tree.children(), port)) {
      return port == vertex.get(tree.parent());
    }
    int smaller = Math.min(vertex.id(), vertex.neighbour(port));
    int larger = Math.max(vertex.id(), vertex.neighbour(port));
    return vertex.id() == (Hashing.mix(smaller, larger) < 0 ? smaller : larger);
  }

  private void goOn(Vertex vertex, Relay relay) {
    if (!tree.isRoot(vertex)) {
      sendEdges(vertex, relay);
    } else if (relay.childrenSending == 0 && !relay.edges.isEmpty()) {
      relay.answerBits = relay.edges.size() / WORDS_PER_EDGE;
      relay.answer.or(Reports.takeFrom(relay.edges).answer(vertex.id(), greedy));
    }
    if (relay.childrenSending == 0 && relay.edges.isEmpty() && passAnswerOn(vertex, relay)) {
      int bit = 0;
      for (int port = 0; port < vertex.degree(); port++) {
        if (reports(vertex, port) && relay.answer.get(bit++)) {
          vertex.add(spanner, port);
        }
      }
      vertex.set(relays, null);
      vertex.set(answered, true);
    }
  }

  /** A child's last message has at least one edge, so there is always one to mark as the last. */
  private void sendEdges(Vertex vertex, Relay relay) {
    long[] words = new long[Math.min(WordsMessage.SIZE, relay.edges.size())];
    Arrays.setAll(words, i -> relay.edges.dequeueLong());
    if (words.length > 0) {
      int last = relay.edges.isEmpty() && relay.childrenSending == 0 ? LAST : 0;
      BY_TAG
          .get(words.length + last)
          .send(vertex, vertex.get(tree.parent()), words, 0, words.length);
    }
    if (!relay.edges.isEmpty()) {
      vertex.stayAwake();
    }
  }

  /** Sends each child its next bits if they are here, and says whether all is answered. */
  private static boolean passAnswerOn(Vertex vertex, Relay relay) {
    boolean done = relay.answerBits >= relay.ownEdges;
    int first = relay.ownEdges;
    for (Map.Entry<Integer, Share> child : relay.shares.entrySet()) {
      Share share = child.getValue();
      int from = first + share.bits;
      int count = Math.min(BITS_PER_MESSAGE, share.edges - share.bits);
      if (count > 0 && from + count <= relay.answerBits) {
        long[] words = relay.answer.get(from, from + count).toLongArray();
        BY_TAG
            .get(1 + (count - 1) / Long.SIZE)
            .send(vertex, child.getKey(), words, 0, words.length);
        share.bits += count;
        if (share.bits < share.edges) {
          vertex.stayAwake();
        }
      }
      done &= share.bits == share.edges;
      first += share.edges;
    }
    return done;
  }
}
