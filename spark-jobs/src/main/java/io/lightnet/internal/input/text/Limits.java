package io.lightnet.internal.input.text;

/** Sizes past which an input is refused. */
public final class Limits {
  /** The bytes in a line, in a row that spans lines, or in one piece of XML. */
  public static final int LINE_BYTES = 64 << 20;

  /** The characters in a vertex name. */
  public static final int NAME_LENGTH = 65_536;

  /** The columns in a table. */
  public static final int COLUMNS = 10_000;

  /** The levels of nesting in XML, GML and DOT. */
  public static final int NESTING = 100;

  /** The vertices in a graph. */
  public static final int VERTICES = 1_000_000_000;

  /** The vertices that a header may declare beyond two for each edge. */
  public static final int UNBACKED_VERTICES = 10_000_000;

  /** The points that stand for a complete graph. */
  public static final int COMPLETE_VERTICES = 20_000;

  /** The coordinates of a point. */
  public static final int DIMENSIONS = 64;

  /** The neighbours in one row of an adjacency list. */
  public static final int NEIGHBOURS = 5_000_000;

  /** The edges that DOT's statements between subgraphs may stand for, in all. */
  public static final int IMPLIED_EDGES = 2_000_000;

  /** The attributes in a statement of DOT, with its defaults, which every edge repeats. */
  public static final int STATEMENT_ATTRIBUTES = 50;

  /** The files of an archive that are read. A tar archive is unpacked anew for each. */
  public static final int MEMBERS_READ = 32;

  /** The files in an archive. */
  public static final int MEMBERS = 100_000;

  /** How many times its size an archive may expand to, beyond {@link #FREE_EXPANSION_BYTES}. */
  public static final int EXPANSION = 100;

  /** The bytes that any archive may expand to. */
  public static final long FREE_EXPANSION_BYTES = 64 << 20;

  /** The readings that a refusal lists. */
  public static final int READINGS_SHOWN = 16;

  private Limits() {}
}
