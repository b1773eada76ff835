package io.lightnet.internal.construction.spanner.paper;

import io.lightnet.internal.protocol.Candidates;
import io.lightnet.internal.protocol.SizeLimit;

/** What may thin the edges of a weight class before the paper's step takes the rest. */
public interface ClassFilter {
  /** The paper's own way: the step takes every edge. */
  ClassFilter NONE =
      new ClassFilter() {
        @Override
        public boolean thin(SizeLimit limit, Candidates edges) {
          return true;
        }

        @Override
        public boolean isFree() {
          return true;
        }
      };

  /**
   * Takes edges out of a class that both ends hold, and says whether any may be left. Each edge
   * that it takes must be within the stretch in the spanner, to which it adds no more than the
   * limit.
   */
  boolean thin(SizeLimit limit, Candidates edges);

  /** Whether it costs no round on an empty class. If it does, empty classes are always skipped. */
  default boolean isFree() {
    return false;
  }
}
