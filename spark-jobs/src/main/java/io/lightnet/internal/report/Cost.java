package io.lightnet.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.congest.RoundCount;
import io.lightnet.internal.engine.result.Communication;
import io.lightnet.internal.engine.result.Execution;
import io.lightnet.internal.engine.result.RunSummary;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;

/**
 * What a construction with rounds took: a report's {@code congest} and {@code execution} objects.
 *
 * @param busiest the names of the busiest edge's ends and of the busiest vertex; none without
 *     messages
 */
public record Cost(
    String engine,
    RoundCount count,
    Communication communication,
    List<String> busiest,
    Execution execution)
    implements Serializable {
  /** Has the vertices of a run's summary named. */
  public static Cost of(
      String engine,
      RunSummary summary,
      Execution execution,
      Function<int[], List<String>> namesOf) {
    Communication.Busiest most = summary.communication().busiest();
    List<String> names =
        most == null
            ? List.of()
            : namesOf.apply(new int[] {most.source(), most.target(), most.vertex()});
    return new Cost(
        engine, summary.count(), summary.communication(), List.copyOf(names), execution);
  }

  ObjectNode congestJson() {
    ObjectNode json =
        Json.object()
            .put("rounds", count.rounds())
            .put("activeRounds", count.activeRounds())
            .put("idleRounds", count.idleRounds())
            .put("synchronizationRounds", count.synchronizationRounds())
            .put("messages", count.messages())
            .put("maxWordsPerMessage", count.maxWordsPerMessage())
            .putNull("busiestEdge")
            .putNull("busiestVertex");
    Communication.Busiest most = communication.busiest();
    if (most != null) {
      json.putObject("busiestEdge")
          .put("source", busiest.get(0))
          .put("target", busiest.get(1))
          .put("messages", most.onEdge());
      json.putObject("busiestVertex")
          .put("name", busiest.get(2))
          .put("messages", most.fromVertex());
    }
    ArrayNode phases = json.putArray("phases");
    for (Communication.PhaseRounds phase : communication.phases()) {
      phases
          .addObject()
          .put("name", phase.name())
          .put("rounds", phase.rounds())
          .put("activeRounds", phase.active())
          .put("idleRounds", phase.idle())
          .put("synchronizationRounds", phase.synchronization())
          .put("messages", phase.messages());
    }
    Communication.Timeline timeline = communication.timeline();
    ObjectNode overTime =
        json.putObject("timeline").put("roundsPerInterval", timeline.roundsPerInterval());
    timeline.messages().forEach(overTime.putArray("messages")::add);
    return json;
  }

  ObjectNode executionJson() {
    return Json.object()
        .put("partitions", execution.partitions())
        .put("supersteps", execution.supersteps())
        .put("crossingMessages", execution.crossingMessages())
        .put("largestArcShare", execution.largestArcShare());
  }
}
