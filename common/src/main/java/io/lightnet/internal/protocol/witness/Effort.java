package io.lightnet.internal.protocol.witness;

/** How much work the filter may spend on finding witnesses. */
public enum Effort {
  /** Work that is about linear in the number of edges. */
  NORMAL,
  /** A search for every edge, each of about sqrt n messages. */
  HIGH
}
