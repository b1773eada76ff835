package io.lightnet.internal.engine.messages;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.ModelViolation;
import io.lightnet.congest.Outgoing;
import io.lightnet.internal.engine.Engine.Traffic;
import io.lightnet.internal.engine.topology.Address;
import io.lightnet.internal.engine.transport.Peers;
import io.lightnet.internal.engine.transport.WordBuffer;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectAVLTreeMap;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Carries a partition's messages and alarms from one superstep to the next.
 *
 * <p>In a batch for a peer, a message is one word: its receiver's place and port, a bit that says
 * whether its words follow or are those of the message before, and its kind. The batch ends with
 * its sender's {@link Traffic}.
 */
public final class MessageRouter implements Outgoing {
  private static final int TRAILER_WORDS = 5;
  private static final int WORDS_FOLLOW = 1 << Header.KIND_BITS;
  private static final int RECEIVER_SHIFT = Header.KIND_BITS + 1;
  private static final int NO_DRAFT = -1;

  private final Peers peers;
  private final int self;
  private final Supplier<ModelViolation> foreignField;
  private final Long2ObjectAVLTreeMap<IntArrayList> alarms = new Long2ObjectAVLTreeMap<>();

  /** For each peer, the kind and the index of the words of the last message to it. */
  private final long[] lastSent;

  private MessageStore filling;
  private MessageStore delivered;
  private long messages;
  private long crossing;
  private long sentWords;
  private int maxWords;
  private boolean dueNextRound;

  // The message being written, whose words stand at the end of the log.
  private long draftAddress;
  private int draftKind;
  private int draftIndex = NO_DRAFT;

  /** Takes the breach to throw when a message lacks a field. */
  public MessageRouter(Peers peers, int places, Supplier<ModelViolation> foreignField) {
    this.peers = peers;
    this.self = peers.self();
    this.foreignField = foreignField;
    ArrayDeque<long[]> pages = new ArrayDeque<>();
    filling = new MessageStore(places, pages);
    delivered = new MessageStore(places, pages);
    lastSent = new long[peers.count()];
  }

  public Outgoing send(long address, MessageType type) {
    seal();
    draftAddress = address;
    draftKind = Header.kindOf(type);
    draftIndex = filling.reserve(type.words());
    return this;
  }

  /** Sends the last message off, after which it can no longer be changed. */
  public void seal() {
    if (draftIndex != NO_DRAFT) {
      post(draftAddress, draftKind, filling.share(draftIndex));
      draftKind = Header.NO_KIND;
      draftIndex = NO_DRAFT;
    }
  }

  private void post(long address, int kind, int index) {
    messages++;
    sentWords += Header.wordCount(kind);
    maxWords = Math.max(maxWords, Header.wordCount(kind));
    if (Address.partition(address) == self) {
      filling.post(Address.place(address), Address.port(address), kind, index);
    } else {
      postAcross(address, kind, index);
    }
  }

  private void postAcross(long address, int kind, int index) {
    crossing++;
    int peer = Address.partition(address);
    WordBuffer batch = peers.to(peer);
    long head = Address.of(0, Address.place(address), Address.port(address)) << RECEIVER_SHIFT;
    long content = Header.of(0, kind, index);
    if (content == lastSent[peer]) {
      batch.add(head | kind);
      return;
    }
    lastSent[peer] = content;
    int at = batch.extend(1 + Header.wordCount(kind));
    batch.array[at] = head | WORDS_FOLLOW | kind;
    for (int word = 0; word < Header.wordCount(kind); word++) {
      batch.array[at + 1 + word] = filling.log.array[index + word];
    }
  }

  public void wakeNextRound(int place) {
    filling.wake(place);
    dueNextRound = true;
  }

  public void wakeAt(int place, long round) {
    alarms.computeIfAbsent(round, unused -> new IntArrayList()).add(place);
  }

  /** Swaps the superstep's messages with the peers, and returns the whole graph's traffic. */
  public Traffic dispatch(long round) {
    seal();
    long nextAlarm = alarms.isEmpty() ? Traffic.NO_ALARM : alarms.firstLongKey();
    for (int peer = 0; peer < peers.count(); peer++) {
      WordBuffer batch = peers.to(peer);
      batch.add(messages);
      batch.add(crossing);
      batch.add(sentWords);
      batch.add(maxWords);
      batch.add(dueNextRound ? round + 1 : nextAlarm);
    }
    messages = 0;
    crossing = 0;
    sentWords = 0;
    maxWords = 0;
    dueNextRound = false;
    Arrays.fill(lastSent, 0);
    Traffic total = Traffic.QUIET;
    for (WordBuffer batch : peers.swap()) {
      int end = batch.size - TRAILER_WORDS;
      long[] words = batch.array;
      total =
          total.plus(
              new Traffic(
                  words[end],
                  words[end + 1],
                  words[end + 2],
                  (int) words[end + 3],
                  words[end + 4]));
      receive(words, end);
    }
    return total;
  }

  private void receive(long[] words, int end) {
    int index = 0;
    for (int at = 0; at < end; ) {
      long head = words[at++];
      int kind = (int) head & (WORDS_FOLLOW - 1);
      if ((head & WORDS_FOLLOW) != 0) {
        index = filling.reserve(Header.wordCount(kind));
        for (int word = 0; word < Header.wordCount(kind); word++) {
          filling.log.array[index + word] = words[at++];
        }
      }
      long address = head >>> RECEIVER_SHIFT;
      filling.post(Address.place(address), Address.port(address), kind, index);
    }
  }

  /** Returns the store of the given round, with the vertices whose alarm rings marked due. */
  public MessageStore deliver(long round) {
    MessageStore full = filling;
    filling = delivered;
    filling.log.clear();
    delivered = full;
    IntArrayList ringing = alarms.remove(round);
    if (ringing != null) {
      ringing.forEach((int place) -> full.wake(place));
    }
    return full;
  }

  /**
   * Drops what a protocol that was cut off left behind. A protocol's first round is often its
   * heaviest, so that gets the larger log, and the other need not grow.
   */
  public void discard() {
    alarms.clear();
    filling.clear();
    if (delivered.log.array.length > filling.log.array.length) {
      MessageStore larger = delivered;
      delivered = filling;
      filling = larger;
      filling.log.clear();
    }
  }

  /** Writes the next round's messages and the alarms. */
  public void save(ObjectOutputStream out) throws IOException {
    filling.save(out);
    out.writeInt(alarms.size());
    for (var alarm : alarms.long2ObjectEntrySet()) {
      out.writeLong(alarm.getLongKey());
      out.writeObject(alarm.getValue().toIntArray());
    }
  }

  public void restore(ObjectInputStream in) throws IOException, ClassNotFoundException {
    filling.restore(in);
    for (int left = in.readInt(); left > 0; left--) {
      alarms.put(in.readLong(), IntArrayList.wrap((int[]) in.readObject()));
    }
  }

  @Override
  public Outgoing set(IntField field, int value) {
    return write(field.tag(), field.word(), value);
  }

  @Override
  public Outgoing set(LongField field, long value) {
    return write(field.tag(), field.word(), value);
  }

  @Override
  public Outgoing set(DoubleField field, double value) {
    return write(field.tag(), field.word(), Double.doubleToRawLongBits(value));
  }

  private Outgoing write(int tag, int word, long value) {
    if (!Header.hasField(draftKind, tag, word)) {
      throw foreignField.get();
    }
    filling.log.array[draftIndex + word] = value;
    return this;
  }
}
