package io.lightnet.internal.protocol.paths;

/** How explorations cover paths of many hops. */
public enum PathMethod {
  /** Hop by hop. Distances are exact. */
  BELLMAN_FORD,
  /** Over a hopset. Distances are exact but for a tolerance that absorbs rounding. */
  HOPSET,
  /** Over a hopset of several levels. Distances are within a given error. */
  MULTILEVEL;

  /** Estimates the bytes that the method needs beside the explorations' own labels. */
  public double stateBytes(int vertexCount) {
    int lists =
        switch (this) {
          case BELLMAN_FORD -> 0;
          case HOPSET -> Labels.FIRST_BYTES + Hopset.listLength(vertexCount) * Labels.BYTES;
          case MULTILEVEL ->
              Labels.FIRST_BYTES
                  + LinkSearch.FIRST_BYTES
                  + HopsetBound.bunch(Skeleton.expectedSize(vertexCount))
                      * (Labels.BYTES + LinkSearch.BYTES);
        };
    return (double) vertexCount * (Double.BYTES + lists);
  }
}
