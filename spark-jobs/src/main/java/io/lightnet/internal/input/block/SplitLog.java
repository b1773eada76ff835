package io.lightnet.internal.input.block;

import io.lightnet.internal.input.text.Malformed;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a reader tells the driver about one split, beside its edges. */
public final class SplitLog implements Serializable {
  private static final long serialVersionUID = 1;

  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Position> positions = new ArrayList<>();
  private long lines;
  private long entries;
  private boolean needsWholeFile;
  private @Nullable String weightAttribute;
  private @Nullable Malformed problem;

  /** Adds a sentence for the user. */
  public void note(String note) {
    notes.add(note);
  }

  /** The sentences for the user. */
  public Set<String> notes() {
    return notes;
  }

  /** Adds a vertex's place in a drawing. */
  public void position(String name, double x, double y) {
    if (positions.size() < Position.MOST && Double.isFinite(x) && Double.isFinite(y)) {
      positions.add(new Position(name, x, y));
    }
  }

  /** The places of vertices in a drawing. */
  public List<Position> positions() {
    return positions;
  }

  /** Records how many lines were read. */
  public void setLines(long lines) {
    this.lines = lines;
  }

  /** How many lines were read; after a problem, up to and including its line. */
  public long lines() {
    return lines;
  }

  /** Adds to a count whose meaning the reader chooses. */
  public void addEntries(long count) {
    entries += count;
  }

  /** The number of counted entries. */
  public long entries() {
    return entries;
  }

  /** Says that a record spans lines, so that later splits may have begun inside one. */
  public void askForWholeFile() {
    needsWholeFile = true;
  }

  /** Whether the file must be read again, by one task. */
  public boolean needsWholeFile() {
    return needsWholeFile;
  }

  /** Records which attribute of the edges held the weights. */
  public void setWeightAttribute(String name) {
    weightAttribute = name;
  }

  /** The attribute that held the weights, in a format that has attributes. */
  public @Nullable String weightAttribute() {
    return weightAttribute;
  }

  /** Records why reading stopped. */
  public void fail(Malformed problem) {
    this.problem = problem;
  }

  /** Why reading stopped early, if it did. */
  public @Nullable Malformed problem() {
    return problem;
  }
}
