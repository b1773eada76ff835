package io.lightnet.internal.protocol.paths;

import io.lightnet.congest.Vertex;
import java.io.Serializable;

/** Which labels a vertex keeps. */
public sealed interface LabelRule extends Serializable {
  /**
   * Judges an offer, and removes what it makes obsolete.
   *
   * @param tolerated the largest distance that counts as no worse than the offer's
   * @return the number of the label that it becomes, or {@link Labels#ABSENT}
   */
  int admit(Labels labels, long source, double distance, double tolerated);

  /** The most labels that a vertex passes on at any one time, in a graph of this size. */
  int width(int vertexCount);

  /** The label that a path from this source competes with, or {@link Labels#ABSENT}. */
  default int rival(Labels labels, long source) {
    return labels.find(source);
  }

  /** Whether the neighbours should still hear of a label. */
  default boolean passesOn(Labels labels, int label) {
    return true;
  }

  /** The nearest source alone: a forest of shortest paths. */
  record Nearest() implements LabelRule {
    @Override
    public int admit(Labels labels, long source, double distance, double tolerated) {
      return labels.size() == 0 || tolerated < labels.distance(0) ? 0 : Labels.ABSENT;
    }

    @Override
    public int width(int vertexCount) {
      return 1;
    }

    @Override
    public int rival(Labels labels, long source) {
      return labels.size() == 0 ? Labels.ABSENT : 0;
    }
  }

  /** Least-element lists: each source that has a smaller name than all that are no farther. */
  record LeastElements() implements LabelRule {
    @Override
    public int admit(Labels labels, long source, double distance, double tolerated) {
      for (int label = 0; label < labels.size(); label++) {
        if (labels.source(label) <= source && labels.distance(label) <= tolerated) {
          return Labels.ABSENT;
        }
      }
      for (int label = labels.size() - 1; label >= 0; label--) {
        if (labels.source(label) >= source && labels.distance(label) >= distance) {
          labels.remove(label);
        }
      }
      return labels.size();
    }

    /**
     * A list of a random order has ln n labels in the mean, and more than this with chance n^-2.5.
     */
    @Override
    public int width(int vertexCount) {
      return 1 + (int) (4 * StrictMath.log1p(vertexCount));
    }
  }

  /** Every source, up to the given number of them; those that come later are turned away. */
  record Every(int capacity) implements LabelRule {
    @Override
    public int admit(Labels labels, long source, double distance, double tolerated) {
      int earlier = labels.find(source);
      if (earlier != Labels.ABSENT) {
        return tolerated < labels.distance(earlier) ? earlier : Labels.ABSENT;
      }
      labels.crowded |= labels.size() >= capacity;
      return labels.size() >= capacity ? Labels.ABSENT : labels.size();
    }

    @Override
    public int width(int vertexCount) {
      return capacity;
    }
  }

  /** The nearest few sources. One that is displaced is forgotten. */
  record Bunch(int count) implements LabelRule {
    @Override
    public int admit(Labels labels, long source, double distance, double tolerated) {
      int rival = labels.find(source);
      if (rival == Labels.ABSENT) {
        if (labels.size() < count) {
          return labels.size();
        }
        rival = labels.farthest();
      }
      return tolerated < labels.distance(rival) ? rival : Labels.ABSENT;
    }

    @Override
    public int width(int vertexCount) {
      return count;
    }
  }

  /**
   * The nearest few sources over paths that pass no other source. One that is displaced stays, as
   * paths may lead through its port.
   */
  record NearestFew(int count) implements LabelRule {
    @Override
    public int admit(Labels labels, long source, double distance, double tolerated) {
      if (labels.distanceFrom(source) <= tolerated || countWithin(labels, tolerated) >= count) {
        return Labels.ABSENT;
      }
      int earlier = labels.find(source);
      return earlier == Labels.ABSENT ? labels.size() : earlier;
    }

    /**
     * Fewer than the count are nearer than the last near label, and at most the count tie with it.
     */
    @Override
    public int width(int vertexCount) {
      return 2 * count - 1;
    }

    @Override
    public boolean passesOn(Labels labels, int label) {
      // A source's own label is its first.
      return labels.port(0) == Vertex.NONE ? label == 0 : isNear(labels, label);
    }

    /** Whether a label is still among the nearest few. */
    boolean isNear(Labels labels, int label) {
      return countWithin(labels, Math.nextDown(labels.distance(label))) < count;
    }

    private static int countWithin(Labels labels, double radius) {
      int found = 0;
      for (int label = 0; label < labels.size(); label++) {
        found += labels.distance(label) <= radius ? 1 : 0;
      }
      return found;
    }
  }
}
