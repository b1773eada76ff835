package io.lightnet.internal.engine;

import io.lightnet.congest.Inbox;

/** The inbox of every engine, which also tells a message's length. */
public interface SizedInbox extends Inbox {
  /** The number of words in the current message. */
  int words();
}
