package io.lightnet.internal.sync;

import io.lightnet.congest.State;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import java.io.Serializable;

/**
 * The breadth-first trees over which the vertices synchronize.
 *
 * @param parent each vertex's port to its parent, {@link Vertex#NONE} at a root
 * @param children each vertex's ports to its children
 * @param depth each vertex's hops from its root
 * @param height the height of the tallest tree, which every vertex knows
 */
public record SyncTree(IntVar parent, PortSet children, IntVar depth, long height)
    implements Serializable {
  /** Whether a vertex is the root of its tree. */
  public boolean isRoot(Vertex vertex) {
    return vertex.get(parent) == Vertex.NONE;
  }

  /** Whether a vertex has edges but is in no tree, as where a component had no candidate. */
  public boolean leavesOut(Vertex vertex) {
    return vertex.degree() > 0 && isRoot(vertex) && vertex.first(children) == Vertex.NONE;
  }

  /** Whether a variable is one of these. */
  public boolean uses(State variable) {
    return variable.equals(parent) || variable.equals(children) || variable.equals(depth);
  }
}
