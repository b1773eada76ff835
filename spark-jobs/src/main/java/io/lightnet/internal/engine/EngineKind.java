package io.lightnet.internal.engine;

import io.lightnet.BadInputException;
import java.util.Locale;

/** The two ways to run CONGEST rounds on Spark. */
public enum EngineKind {
  /** One barrier stage whose tasks exchange messages directly. */
  BARRIER,
  /** One GraphX superstep for each round. */
  GRAPHX;

  /** Reads a {@link #label}. */
  public static EngineKind named(String label) {
    for (EngineKind kind : values()) {
      if (kind.label().equals(label)) {
        return kind;
      }
    }
    throw new BadInputException("--engine must be barrier or graphx, not '" + label + "'");
  }

  /** The name on the command line and in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
