package io.lightnet.internal.engine.trace;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Outgoing;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;

/**
 * A message that was sent.
 *
 * @param round the round of the run in which it travels
 * @param words its fields, each as a number of the field's type
 */
public record TracedMessage(
    long round, String phase, String protocol, int from, int to, int tag, Number[] words)
    implements Serializable {
  /** An edge carries one message each way in a round, so this order tells any two apart. */
  public static final Comparator<TracedMessage> ORDER =
      Comparator.comparingLong(TracedMessage::round)
          .thenComparingInt(TracedMessage::from)
          .thenComparingInt(TracedMessage::to);

  static TracedMessage blank(
      long round, String phase, String protocol, int from, int to, MessageType type) {
    Number[] words = new Number[type.words()];
    Arrays.fill(words, 0);
    return new TracedMessage(round, phase, protocol, from, to, type.tag(), words);
  }

  /** A draft that fills both the real message and this copy. */
  Outgoing recording(Outgoing message) {
    return new Outgoing() {
      @Override
      public Outgoing set(IntField field, int value) {
        message.set(field, value);
        words[field.word()] = value;
        return this;
      }

      @Override
      public Outgoing set(LongField field, long value) {
        message.set(field, value);
        words[field.word()] = value;
        return this;
      }

      @Override
      public Outgoing set(DoubleField field, double value) {
        message.set(field, value);
        words[field.word()] = value;
        return this;
      }
    };
  }
}
