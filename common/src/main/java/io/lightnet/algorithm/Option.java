package io.lightnet.algorithm;

import io.lightnet.internal.option.OptionDefinition;
import java.util.List;
import java.util.stream.Stream;

/**
 * An option of a {@link Provider}, whose value {@link Arguments#get} gives. Its name has lower-case
 * letters, digits and dashes. Unless it has a default or is mandatory, it may be left out.
 *
 * @param <T> the type of its value
 */
@SuppressWarnings("UnusedTypeParameter") // It types Arguments.get.
public final class Option<T> {
  private final OptionDefinition spec;

  private Option(OptionDefinition spec) {
    this.spec = spec;
  }

  /** A whole number from {@code min} to {@code max}. */
  public static Option<Integer> whole(String name, String help, int min, int max) {
    return of(name, help, new OptionDefinition.Whole(min, max));
  }

  /** A number above {@code low} and below {@code high}, which may be infinite. */
  public static Option<Double> between(String name, String help, double low, double high) {
    return of(name, help, new OptionDefinition.Between(low, high));
  }

  /** A finite number of at least {@code min}. */
  public static Option<Double> atLeast(String name, String help, double min) {
    return of(name, help, new OptionDefinition.AtLeast(min));
  }

  /** One of some words. */
  public static Option<String> choice(String name, String help, String... words) {
    return of(name, help, new OptionDefinition.Choice(List.of(words)));
  }

  /** A vertex's name. The value is its id, and -1 until the graph is loaded. */
  public static Option<Integer> vertex(String name, String help) {
    return of(name, help, OptionDefinition.Vertices.ONE);
  }

  /**
   * Names separated by commas. The value is their ids, ascending; none until the graph is loaded.
   */
  public static Option<int[]> vertices(String name, String help) {
    return of(name, help, OptionDefinition.Vertices.LIST);
  }

  /** Like {@link #vertices}, but the user names a file with a vertex's name on each line. */
  public static Option<int[]> vertexFile(String name, String help) {
    return of(name, help, OptionDefinition.Vertices.FILE);
  }

  /** This option with a default, written as a user would type it. */
  public Option<T> withDefault(String value) {
    return new Option<>(spec.withDefault(value));
  }

  /** This option, which the user must give. */
  public Option<T> mandatory() {
    return new Option<>(spec.mandatory());
  }

  /** This option as another way to say what some others do. If it is given, they have no value. */
  public Option<T> inPlaceOf(Option<?>... others) {
    return new Option<>(spec.inPlaceOf(Stream.of(others).map(Option::name).toList()));
  }

  /** The name, without dashes in front. */
  public String name() {
    return spec.name();
  }

  private static <T> Option<T> of(String name, String help, OptionDefinition.Domain domain) {
    return new Option<>(OptionDefinition.of(name, help, domain));
  }
}
