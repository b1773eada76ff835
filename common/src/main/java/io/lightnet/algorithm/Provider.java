package io.lightnet.algorithm;

import java.util.List;

/**
 * Gives an algorithm a name and options, on the command line, in a study, in SQL and in Python.
 * lightnet's own constructions are registered in the same way.
 *
 * <p>A provider is a public class with a public constructor without parameters. Its jar names it on
 * a line of {@code META-INF/services/io.lightnet.algorithm.Provider}.
 */
public abstract class Provider {
  private final String name;
  private final String summary;
  private final String source;
  private final List<Option<?>> options;

  /**
   * Describes a construction as {@code lightnet list} shows it.
   *
   * @param name lower-case letters, digits and dashes
   * @param summary what it guarantees, in one line
   * @param source where it is published
   */
  protected Provider(String name, String summary, String source, Option<?>... options) {
    this.name = name;
    this.summary = summary;
    this.source = source;
    this.options = List.of(options);
  }

  /**
   * Sets the construction up. This is called before the graph is loaded, to check the options, and
   * again for the run.
   *
   * @throws io.lightnet.BadInputException if the values do not fit together
   */
  public abstract Construction create(Arguments arguments);

  /** The name that a user types. */
  public final String name() {
    return name;
  }

  /** What the construction guarantees, in one line. */
  public final String summary() {
    return summary;
  }

  /** Where it is published. */
  public final String source() {
    return source;
  }

  /** Its own options. */
  public final List<Option<?>> options() {
    return options;
  }
}
