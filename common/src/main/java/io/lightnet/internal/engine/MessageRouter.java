package io.lightnet.internal.engine;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Outgoing;
import io.lightnet.internal.engine.Engine.Traffic;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectAVLTreeMap;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/** Carries a partition's messages and alarms from one superstep to the next. */
final class MessageRouter implements Outgoing {
  /** A batch ends with its sender's {@link Traffic}. */
  static final int TRAILER_WORDS = 3;

  private final Peers peers;
  private final int self;
  private final VertexCursor sender;
  private final Long2ObjectAVLTreeMap<IntArrayList> alarms = new Long2ObjectAVLTreeMap<>();
  private MessageStore filling;
  private MessageStore delivered;
  private long messages;
  private int maxWords;
  private boolean dueNextRound;

  // The message being written.
  private WordBuffer draft = new WordBuffer();
  private int draftAt;
  private long draftHeader;

  MessageRouter(Peers peers, int places, VertexCursor sender) {
    this.peers = peers;
    this.self = peers.self();
    this.sender = sender;
    this.filling = new MessageStore(places);
    this.delivered = new MessageStore(places);
  }

  Outgoing send(long address, MessageType type) {
    int wordCount = type.words();
    int place = Topology.place(address);
    int partition = Topology.partition(address);
    long header = MessageStore.header(place, Topology.port(address), type.tag(), wordCount);
    WordBuffer target = partition == self ? filling.streamTo(place) : peers.to(partition);
    int at = target.extend(1 + wordCount);
    target.array[at] = header;
    for (int word = 1; word <= wordCount; word++) {
      target.array[at + word] = 0;
    }
    draft = target;
    draftAt = at;
    draftHeader = header;
    messages++;
    maxWords = Math.max(maxWords, wordCount);
    return this;
  }

  /** Ends a vertex's turn, after which its last message can no longer be changed. */
  void seal() {
    draftHeader = 0;
  }

  void wakeNextRound(int place) {
    filling.wake(place);
    dueNextRound = true;
  }

  void wakeAt(int place, long round) {
    alarms.computeIfAbsent(round, unused -> new IntArrayList()).add(place);
  }

  /** Swaps the superstep's messages with the peers, and returns the whole graph's traffic. */
  Traffic dispatch(long round) {
    long nextAlarm = alarms.isEmpty() ? Traffic.NO_ALARM : alarms.firstLongKey();
    for (int peer = 0; peer < peers.count(); peer++) {
      WordBuffer batch = peers.to(peer);
      batch.add(messages);
      batch.add(maxWords);
      batch.add(dueNextRound ? round + 1 : nextAlarm);
    }
    messages = 0;
    maxWords = 0;
    dueNextRound = false;
    Traffic total = Traffic.QUIET;
    for (WordBuffer batch : peers.swap()) {
      int end = batch.size - TRAILER_WORDS;
      long[] words = batch.array;
      total = total.plus(new Traffic(words[end], (int) words[end + 1], words[end + 2]));
      filling.postAll(batch, end);
    }
    return total;
  }

  /** Returns the store of the given round, with the vertices whose alarm rings marked due. */
  MessageStore deliver(long round) {
    MessageStore full = filling;
    filling = delivered;
    delivered = full;
    IntArrayList ringing = alarms.remove(round);
    if (ringing != null) {
      ringing.forEach((int place) -> full.wake(place));
    }
    return full;
  }

  /**
   * Drops what a protocol that was cut off left behind. A protocol's first round is often its
   * heaviest, so that gets the larger store, and the other need not grow.
   */
  void discard() {
    alarms.clear();
    filling.clear();
    if (delivered.capacity() > filling.capacity()) {
      MessageStore larger = delivered;
      delivered = filling;
      filling = larger;
    }
  }

  /** Writes the next round's messages and the alarms. */
  void save(ObjectOutputStream out) throws IOException {
    filling.save(out);
    out.writeInt(alarms.size());
    for (var alarm : alarms.long2ObjectEntrySet()) {
      out.writeLong(alarm.getLongKey());
      out.writeObject(alarm.getValue().toIntArray());
    }
  }

  void restore(ObjectInputStream in) throws IOException, ClassNotFoundException {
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
    sender.checkField(draftHeader, tag, word);
    draft.array[draftAt + 1 + word] = value;
    return this;
  }
}
