package io.lightnet.internal.protocol.mst;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.protocol.Forest;

/**
 * Decides which small fragments take their lightest edge, so that each merges with another and no
 * long chain forms.
 *
 * <p>One step of Cole and Vishkin gives each a colour below 2 log n that differs from its target's.
 * A fragment stays put if its colour is lower than its target's and than that of one that targets
 * it. The latter then joins it. Along a chain of joining fragments the colours rise and then fall.
 *
 * @param small the members of small fragments
 * @param colour their fragment's colour
 * @param findings the bits {@link #BELOW_TARGET} and {@link #BELOW_SUITOR}
 */
record Merging(LightestEdges lightest, Flag small, LongVar colour, IntVar findings)
    implements Protocol {
  private static final int BELOW_TARGET = 1;
  private static final int BELOW_SUITOR = 2;
  private static final MessageType WORD = new MessageType(0);
  private static final LongField VALUE = WORD.longField();

  /**
   * Adds the edges that the fragments of at most {@code cap} vertices take, at both ends. Returns a
   * new flag of the roots that stay roots.
   */
  static Flag connect(
      Network network, Forest forest, LightestEdges lightest, int cap, PortSet edges) {
    try (Scope local = network.scope()) {
      Flag small = local.newFlag();
      Flag joining = local.newFlag();
      Flag roots = network.newFlag();
      Merging merging = new Merging(lightest, small, local.newLong(0), local.newInt(0));
      network.forEach(
          vertex -> {
            vertex.set(roots, forest.isRoot(vertex));
            if (vertex.is(roots) && lightest.found(vertex) && lightest.hasAtMost(vertex, cap)) {
              vertex.set(small, true);
              vertex.set(merging.colour, colour(vertex.id(), vertex.get(lightest.target)));
            }
          });
      lightest.tell(network, forest, small, merging.colour);
      network.runExactly(merging, 2);
      forest.convergecast(network, merging::report, merging::absorb);
      network.forEach(
          small,
          vertex -> {
            if (vertex.is(roots) && vertex.get(merging.findings) != (BELOW_TARGET | BELOW_SUITOR)) {
              vertex.set(joining, true);
              vertex.set(roots, false);
            }
          });
      lightest.tell(network, forest, joining, merging.colour);
      lightest.take(network, owner -> true, edges);
      return roots;
    }
  }

  /** The most fragments in a chain, with the one at its end. */
  static int longestChain(int vertexCount) {
    return 1 + 2 * 2 * Bits.width(vertexCount);
  }

  @Override
  public Flag starters() {
    return lightest.owners;
  }

  @Override
  public void start(Vertex owner) {
    owner.send(owner.get(lightest.via), WORD).set(VALUE, owner.get(colour));
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    while (vertex.is(small) && inbox.next()) {
      if (inbox.get(VALUE) > vertex.get(colour)) {
        note(vertex, vertex.round() == 1 ? BELOW_SUITOR : BELOW_TARGET);
      } else if (vertex.round() == 1) {
        vertex.send(inbox.port(), WORD).set(VALUE, vertex.get(colour));
      }
    }
  }

  /** The lowest bit in which two labels differ, and its value in the first. */
  private static int colour(int label, int target) {
    int bit = Integer.numberOfTrailingZeros(label ^ target);
    return 2 * bit + (label >> bit & 1);
  }

  private void report(Vertex vertex, int parent) {
    if (vertex.is(small)) {
      vertex.send(parent, WORD).set(VALUE, vertex.get(findings));
    }
  }

  private void absorb(Vertex vertex, Inbox child) {
    note(vertex, (int) child.get(VALUE));
  }

  private void note(Vertex vertex, int bits) {
    vertex.set(findings, vertex.get(findings) | bits);
  }
}
