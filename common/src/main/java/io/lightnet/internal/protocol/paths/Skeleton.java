package io.lightnet.internal.protocol.paths;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Forest;
import io.lightnet.internal.protocol.PipelineItem;
import io.lightnet.internal.protocol.Upcast;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;

/**
 * About 2 sqrt n random vertices, which meet every path of sqrt n log n hops with high probability,
 * and their line to the leader over the BFS tree.
 *
 * @param routes for each member below a vertex that has reported, the child that leads to it
 */
record Skeleton(Forest bfs, Flag members, Var<Int2IntOpenHashMap> routes) implements Serializable {
  private static final double DENSITY = 2;

  static long expectedSize(int vertexCount) {
    return (long) (DENSITY * Math.sqrt(vertexCount));
  }

  static Skeleton sample(Network network, BfsTree bfs) {
    Flag members = network.newFlag();
    network.forEach(
        vertex ->
            vertex.set(members, vertex.random(0) * Math.sqrt(vertex.vertexCount()) < DENSITY));
    return new Skeleton(bfs.forest(), members, network.newVar());
  }

  /**
   * Takes the members' reports to the leader, and its answers to members that have ever reported,
   * in (items + height) rounds each way. The first half of every key is the member's id.
   */
  <Q extends PipelineItem, A extends PipelineItem> void consult(
      Network network,
      PipelineItem.Source<Q> reports,
      PipelineItem.Reader<Q> reportReader,
      Upcast.Decision<Q, A> decision,
      PipelineItem.Reader<A> answerReader,
      PipelineItem.Sink<A> sink) {
    try (Scope local = network.scope()) {
      Var<ArrayList<Q>> arrived = local.newVar();
      Flag leaders = local.newFlag();
      ItemRouter.run(
          network,
          members,
          reports,
          reportReader,
          (vertex, report, from, onward) -> {
            routesAt(vertex).put(PairKeys.first(report.key()), from);
            if (bfs.isRoot(vertex)) {
              vertex.getOrCreate(arrived, ArrayList::new).add(report);
              vertex.set(leaders, true);
            } else {
              onward.put(vertex.get(bfs.parent()), report);
            }
          });
      ItemRouter.<A>run(
          network,
          leaders,
          (leader, out) ->
              decision.decide(leader, leader.getOrCreate(arrived, ArrayList::new)).forEach(out),
          answerReader,
          (vertex, answer, from, onward) -> {
            int member = PairKeys.first(answer.key());
            if (member == vertex.id()) {
              sink.accept(vertex, answer);
            } else {
              onward.put(routesAt(vertex).get(member), answer);
            }
          });
    }
  }

  private Int2IntOpenHashMap routesAt(Vertex vertex) {
    return vertex.getOrCreate(routes, () -> new Int2IntOpenHashMap(1));
  }
}
