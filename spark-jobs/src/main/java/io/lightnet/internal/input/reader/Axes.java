package io.lightnet.internal.input.reader;

import io.lightnet.internal.input.block.SplitLog;
import io.lightnet.internal.input.text.Slice;
import java.util.Locale;

/** Gathers a vertex's position from its attributes in GraphML or GML. */
public final class Axes {
  private double x = Double.NaN;
  private double y = Double.NaN;

  /** Takes an attribute, which matters only if its name is that of a coordinate. */
  public void offer(String name, Slice value) {
    switch (name.toLowerCase(Locale.ROOT)) {
      case "x", "lon", "lng", "long", "longitude" -> x = value.trim().number();
      case "y", "lat", "latitude" -> y = value.trim().number();
      default -> {
        // Any other attribute.
      }
    }
  }

  public void report(String vertex, SplitLog log) {
    log.position(vertex, x, y);
  }
}
