package io.lightnet;

import io.lightnet.congest.Network;
import java.io.Serializable;

/**
 * A CONGEST algorithm of your own: code that runs protocols in order. It is copied to every task
 * and may be replayed, so it must be deterministic; random numbers come from {@link
 * io.lightnet.congest.Vertex#random}.
 */
@FunctionalInterface
public interface Algorithm extends Serializable {
  /** Runs on a network, and says where in the vertices' state the result stands. */
  Output run(Network network);
}
