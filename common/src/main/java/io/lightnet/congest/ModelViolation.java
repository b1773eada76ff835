package io.lightnet.congest;

/** A protocol broke a rule of the CONGEST model, so the run's count would be untrue. */
public final class ModelViolation extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Names the protocol, the vertex's id, the protocol's round and the broken rule. */
  public ModelViolation(String protocol, int vertex, long round, String breach) {
    super("protocol " + protocol + ", vertex " + vertex + ", round " + round + ": " + breach);
  }

  /** Names a breach that belongs to no single turn of a vertex. */
  public ModelViolation(String breach) {
    super(breach);
  }
}
