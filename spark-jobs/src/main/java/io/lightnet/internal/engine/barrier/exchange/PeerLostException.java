package io.lightnet.internal.engine.barrier.exchange;

/** Another partition can no longer be reached. A new attempt may succeed. */
public final class PeerLostException extends RuntimeException {
  private static final long serialVersionUID = 1;

  PeerLostException(String message) {
    super(message);
  }
}
