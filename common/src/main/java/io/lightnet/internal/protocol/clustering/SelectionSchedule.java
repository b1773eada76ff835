package io.lightnet.internal.protocol.clustering;

import io.lightnet.congest.Vertex;
import java.io.Serializable;

/**
 * The timetable of one cycle of a {@link Selection}, in rounds from the leaders' decisions. An edge
 * can be in a supercluster's tree, a cluster's tree and a star at once, so each has its own time.
 *
 * @param superclusterHeight the height of the superclusters' trees
 * @param clusterHeight the height of the clusters' trees
 * @param starHeight 1 if stars have leaves, else 0
 */
record SelectionSchedule(long superclusterHeight, long clusterHeight, long starHeight)
    implements Serializable {
  static SelectionSchedule of(Clustering clustering) {
    return new SelectionSchedule(
        clustering.superclusters().height(),
        clustering.clusters().height(),
        clustering.ofStars() ? 1 : 0);
  }

  /** The news has reached all centres, and goes down the clusters and over the links. */
  long newsAtCentres() {
    return superclusterHeight;
  }

  /** The news has crossed all links, and leaves report the best offer. */
  long newsAtStars() {
    return newsAtCentres() + clusterHeight + 1;
  }

  /** The stars choose, tell their leaves, and send changes over the links and up the clusters. */
  long choice() {
    return newsAtStars() + starHeight;
  }

  /** The changes have reached all centres, and go up the superclusters. */
  long changesAtCentres() {
    return choice() + starHeight + 1 + clusterHeight;
  }

  long length() {
    return changesAtCentres() + superclusterHeight;
  }

  boolean begins(Vertex vertex) {
    return vertex.round() % length() == 0;
  }

  /** Says whether a time of the current cycle has come, and if not, sets an alarm for it. */
  boolean reached(Vertex vertex, long time) {
    long now = vertex.round() % length();
    if (now < time) {
      vertex.wakeAt(vertex.round() - now + time);
    }
    return now >= time;
  }

  void wakeAtNext(Vertex vertex) {
    vertex.wakeAt((vertex.round() / length() + 1) * length());
  }
}
