package io.lightnet.internal.input.text;

import io.lightnet.BadInputException;

/** A fault in a file. Readers name the cause; whoever knows the file and the line adds them. */
public final class Malformed extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final long CURRENT_LINE = -1;
  private static final long NO_LINE = 0;

  private final String reason;
  private final long line;

  /** A fault in the line that is being read. */
  public Malformed(String reason) {
    this(CURRENT_LINE, reason);
  }

  /** A fault in a line, counted from the start of the file. */
  public Malformed(long line, String reason) {
    super(reason, null, false, false);
    this.reason = reason;
    this.line = line;
  }

  /** A fault so many lines before the one that is being read. */
  public static Malformed linesAgo(long count, String reason) {
    return new Malformed(CURRENT_LINE - count, reason);
  }

  /** A fault that no single line is to blame for. */
  public static Malformed file(String reason) {
    return new Malformed(NO_LINE, reason);
  }

  /** This fault with more to say. */
  public Malformed and(String more) {
    return new Malformed(line, reason + more);
  }

  /** The cause and, if any, the cure. */
  public String reason() {
    return reason;
  }

  /** The error for the user, given the line that was being read. */
  public BadInputException in(String file, long currentLine) {
    long at = line <= CURRENT_LINE ? currentLine + line - CURRENT_LINE : line;
    return new BadInputException(file + (at == NO_LINE ? "" : ", line " + at) + ": " + reason);
  }
}
