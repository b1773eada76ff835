package io.lightnet.internal.construction.doubling.paper;

import io.lightnet.congest.Scope;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.paths.Net;
import io.lightnet.internal.protocol.paths.Paths;

/**
 * Section 7.1. An edge of weight w, whose ends are within c of net points, gets a path of at most
 * 2c(1+epsilon) + (w + 2c). That is within the stretch if c is at most w epsilon / (4 + 2 epsilon).
 * Where a vertex has no room for all labels, the scale keeps its edges instead.
 */
public record NetPaths(double epsilon) implements ScaleStep {
  @Override
  public double ratio() {
    return 1 + epsilon / 2;
  }

  @Override
  public boolean span(
      Scope local, Paths paths, EdgeSet edges, PortSet spanner, double scale, int capacity) {
    double covering = (1 - 2 * RESERVE) * (scale / ratio()) * epsilon / (4 + 2 * epsilon);
    local.phase("nets");
    Net net = Net.build(local, paths, vertex -> true, covering / NET_SLACK, covering);
    local.phase("explorations");
    double radius = (scale + 2 * covering) * (1 + RESERVE * epsilon);
    boolean connected = paths.connect(net.points(), radius, capacity, spanner);
    if (!connected) {
      edges.forEach(local, (vertex, port) -> vertex.add(spanner, port));
    }
    edges.clear(local);
    return connected;
  }
}
