package io.lightnet.internal.verify.parts;

import io.lightnet.internal.engine.transport.Exchange;
import io.lightnet.internal.engine.transport.MemoryExchange;
import io.lightnet.internal.engine.transport.Peers;
import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.ExactSum;
import io.lightnet.internal.graph.IdRanges;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * One partition's line to the <i>homes</i> of all ids: the partitions whose {@link IdRanges} hold
 * them. Every method that involves the peers must be called by all partitions, in the same order.
 */
public final class Homes {
  /**
   * Questions go out in chunks whose answers have about this many words, which stay in the cache.
   */
  private static final int CHUNK_WORDS = 1 << 16;

  private final Peers peers;
  private final IdRanges ranges;
  private final int first;
  private final int size;

  /** Answers a question at the home of its id. */
  @FunctionalInterface
  public interface Answer {
    /** Appends the answer's words. */
    void write(int id, WordBuffer words);
  }

  /** Takes the answers, in the order of the questions. */
  @FunctionalInterface
  public interface Hearer {
    /** Reads the answer that begins at an index, and returns the index after it. */
    int read(int question, long[] words, int at);
  }

  /** Speaks for the partition that has the exchange's number. */
  public Homes(Exchange exchange, int vertexCount) {
    peers = new Peers(exchange);
    ranges = new IdRanges(vertexCount, peers.count());
    first = ranges.first(peers.self());
    size = ranges.size(peers.self());
  }

  /** The only partition of a whole graph. */
  public static Homes alone(int vertexCount) {
    return new Homes(new MemoryExchange(1).member(0), vertexCount);
  }

  /** The line itself. */
  public Peers peers() {
    return peers;
  }

  /** The batch that the next swap takes to an id's home. */
  public WordBuffer to(int id) {
    return peers.to(ranges.partOf(id));
  }

  /** The sum over all partitions. */
  public long sum(long own) {
    return peers.sum(own);
  }

  /** The words of all partitions, in their order. */
  public long[] gather(long... own) {
    for (int peer = 0; peer < peers.count(); peer++) {
      Arrays.stream(own).forEach(peers.to(peer)::add);
    }
    return Stream.of(peers.swap())
        .flatMapToLong(batch -> Arrays.stream(batch.array, 0, batch.size))
        .toArray();
  }

  /** The exact sum over all partitions, rounded once. */
  public double sum(ExactSum own) {
    for (int peer = 0; peer < peers.count(); peer++) {
      own.forEachWord(peers.to(peer)::add);
    }
    ExactSum total = new ExactSum();
    for (WordBuffer words : peers.swap()) {
      total.addWords(words.array, words.size);
    }
    return total.value().doubleValue();
  }

  /** The largest over all partitions. */
  public double max(double own) {
    double largest = own;
    for (long bits : peers.share(Double.doubleToRawLongBits(own))) {
      largest = Math.max(largest, Double.longBitsToDouble(bits));
    }
    return largest;
  }

  /** Whether something holds in any partition. */
  public boolean any(boolean own) {
    return peers.count() == 1 ? own : peers.sum(own ? 1 : 0) > 0;
  }

  /**
   * Puts questions to the homes, in memory that does not grow with their number.
   *
   * @param idOf the id that a question is about; a negative one skips the question
   * @param wordsOf about how many words a question's answer has
   */
  public void ask(
      int questions,
      IntUnaryOperator idOf,
      IntUnaryOperator wordsOf,
      Answer answer,
      Hearer hearer) {
    IntArrayList asked = new IntArrayList();
    int next = 0;
    for (boolean more = true; more; ) {
      asked.clear();
      for (long words = 0; next < questions && words < CHUNK_WORDS; next++) {
        int id = idOf.applyAsInt(next);
        if (id >= 0) {
          int home = ranges.partOf(id);
          peers.to(home).add(id);
          asked.add(next);
          asked.add(home);
          words += wordsOf.applyAsInt(next);
        }
      }
      more = answerAll(next < questions, answer);
      WordBuffer[] answers = peers.swap();
      int[] read = new int[answers.length];
      for (int i = 0; i < asked.size(); i += 2) {
        int home = asked.getInt(i + 1);
        read[home] = hearer.read(asked.getInt(i), answers[home].array, read[home]);
      }
    }
    peers.trim();
  }

  /** Takes the word that belongs to a question. */
  @FunctionalInterface
  public interface WordConsumer {
    /** Takes it. */
    void accept(int question, long word);
  }

  /** Like {@link #ask}, for one word that a home has for the vertex at each of its indexes. */
  public void lookUp(
      int questions, IntUnaryOperator idOf, IntToLongFunction wordAt, WordConsumer hearer) {
    ask(
        questions,
        idOf,
        question -> 1,
        (id, words) -> words.add(wordAt.applyAsLong(id - first)),
        (question, words, at) -> {
          hearer.accept(question, words[at]);
          return at + 1;
        });
  }

  /** The first id of this home. */
  public int first() {
    return first;
  }

  /** The number of ids of this home. */
  public int size() {
    return size;
  }

  /** Answers one chunk of each partition, and says whether any has more. */
  private boolean answerAll(boolean ownMore, Answer answer) {
    for (int peer = 0; peer < peers.count(); peer++) {
      peers.to(peer).add(ownMore ? 1 : 0);
    }
    WordBuffer[] questions = peers.swap();
    boolean more = false;
    for (int asker = 0; asker < questions.length; asker++) {
      long[] ids = questions[asker].array;
      int count = questions[asker].size - 1;
      WordBuffer answers = peers.to(asker);
      for (int i = 0; i < count; i++) {
        answer.write((int) ids[i], answers);
      }
      more |= ids[count] != 0;
    }
    return more;
  }
}
