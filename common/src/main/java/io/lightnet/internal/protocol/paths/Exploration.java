package io.lightnet.internal.protocol.paths;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.sync.Synchronizer;
import java.io.Serializable;

/**
 * Searches from many sources at once. Local steps start sources, {@link Paths#spread} runs the
 * searches to their end, and the two may alternate.
 *
 * @param metric the edges and their lengths
 * @param rule which labels a vertex keeps
 * @param radius the largest distance of a label
 * @param tolerance the share of its distance by which an offer must win
 * @param labels each vertex's labels
 * @param busy the vertices with a label that their neighbours have yet to hear
 */
public record Exploration(
    Metric metric, LabelRule rule, double radius, double tolerance, Var<Labels> labels, Flag busy)
    implements Serializable {
  /** Makes a vertex a source, named by its id. */
  public void start(Vertex vertex) {
    startRanked(vertex, 0);
  }

  /** Makes a vertex a source, whose name sorts by the given rank and then by id. */
  public void startRanked(Vertex vertex, int rank) {
    accept(vertex, PairKeys.of(rank, vertex.id()), 0, 0, NONE);
  }

  /** Has a vertex announce its labels again, as it must when it gains an edge. */
  public void repeat(Vertex vertex) {
    Labels own = at(vertex);
    for (int label = 0; label < own.size(); label++) {
      own.markUnsent(label);
    }
    vertex.set(busy, true);
  }

  /** Whether any source has reached a vertex. */
  public boolean hasReached(Vertex vertex) {
    Labels own = vertex.get(labels);
    return own != null && own.size() > 0;
  }

  /** Whether a vertex has turned a source away for lack of room. */
  public boolean isCrowded(Vertex vertex) {
    return hasReached(vertex) && at(vertex).crowded;
  }

  /** A vertex's labels. */
  public Labels at(Vertex vertex) {
    return vertex.getOrCreate(labels, Labels::new);
  }

  /** Runs a flood of limited rounds, and says whether it left no vertex busy. */
  boolean settlesIn(Network network, Protocol flood) {
    // The copy keeps the rest of this record out of the lambda, which is serialized.
    Flag unsettled = busy;
    return Synchronizer.of(network).runAndSum(flood, vertex -> vertex.is(unsettled) ? 1 : 0) == 0;
  }

  /** Makes an exploration like this one, without a tolerance, whose sources have just started. */
  Exploration restarted(Network network) {
    Exploration again =
        new Exploration(metric, rule, radius, 0, network.newVar(), network.newFlag());
    network.forEach(
        vertex -> {
          Labels own = at(vertex);
          for (int label = 0; label < own.size(); label++) {
            if (own.port(label) == NONE) {
              again.accept(vertex, own.source(label), 0, 0, NONE);
            }
          }
        });
    return again;
  }

  /** Gives a vertex its labels in another exploration, but keeps a distance that is smaller. */
  void takeLabels(Vertex vertex, Exploration other) {
    Labels own = at(vertex);
    Labels taken = other.at(vertex);
    for (int label = 0; label < taken.size(); label++) {
      int rival = rule.rival(own, taken.source(label));
      if (rival != Labels.ABSENT && own.distance(rival) < taken.distance(label)) {
        taken.put(label, taken.source(label), own.distance(rival), 0, taken.port(label));
      }
    }
    taken.crowded |= own.crowded;
    vertex.set(labels, taken);
  }

  /** Offers a label to a vertex outside a flood, and says whether it was taken. */
  boolean accept(Vertex vertex, long source, double distance, long depth, int port) {
    boolean taken = offer(at(vertex), source, distance, depth, port);
    if (taken) {
      vertex.set(busy, true);
    }
    return taken;
  }

  /** Offers a label to a list, and says whether it was taken. */
  boolean offer(Labels own, long source, double distance, long depth, int port) {
    int label = rule.admit(own, source, distance, distance + distance * tolerance);
    if (label != Labels.ABSENT) {
      own.put(label, source, distance, depth, port);
      own.markUnsent(label);
    }
    return label != Labels.ABSENT;
  }
}
