package io.lightnet.internal.engine.counting;

import io.lightnet.congest.Local;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.CountedVertex;
import io.lightnet.internal.engine.Engine;
import io.lightnet.internal.engine.result.Communication;
import java.util.stream.IntStream;

/** Reads the busiest edge and vertex off an engine. That is output, and costs no round. */
final class Congestion {
  private Congestion() {}

  /** Asks an engine that has carried at least one message. */
  static Communication.Busiest busiest(Engine engine) {
    long onEdge = largest(engine, Congestion::mostOnAPort);
    int source = first(engine, vertex -> mostOnAPort(vertex) == onEdge);
    int target = (int) engine.sum(null, v -> v.id() == source ? firstNeighbour(v, onEdge) : 0, 0);
    long fromVertex = largest(engine, Congestion::total);
    int sender = first(engine, vertex -> total(vertex) == fromVertex);
    return new Communication.Busiest(source, target, onEdge, sender, fromVertex);
  }

  private static long largest(Engine engine, Local.DoubleValue value) {
    return (long) engine.max(null, value, 0);
  }

  private static int first(Engine engine, Local.Test test) {
    return (int) -largest(engine, vertex -> test.at(vertex) ? -vertex.id() : Integer.MIN_VALUE);
  }

  private static long mostOnAPort(Vertex vertex) {
    long most = 0;
    for (int port = 0; port < vertex.degree(); port++) {
      most = Math.max(most, sentOn(vertex, port));
    }
    return most;
  }

  private static long total(Vertex vertex) {
    long total = 0;
    for (int port = 0; port < vertex.degree(); port++) {
      total += sentOn(vertex, port);
    }
    return total;
  }

  private static int firstNeighbour(Vertex vertex, long messages) {
    return IntStream.range(0, vertex.degree())
        .filter(port -> sentOn(vertex, port) == messages)
        .map(vertex::neighbour)
        .min()
        .orElseThrow();
  }

  private static long sentOn(Vertex vertex, int port) {
    return ((CountedVertex) vertex).sentOn(port);
  }
}
