package io.lightnet.internal.engine;

import io.lightnet.congest.Vertex;

/** A vertex as an engine holds it. Algorithms never see more than the {@link Vertex}. */
public interface CountedVertex extends Vertex {
  /** The messages that it has sent on a port in this run, without those that were cut off. */
  long sentOn(int port);

  /** Whether the input marks a port's edge as one that the result must have. */
  boolean isRequired(int port);
}
