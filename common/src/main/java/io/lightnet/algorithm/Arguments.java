package io.lightnet.algorithm;

import io.lightnet.internal.option.OptionValues;

/** The checked values of a {@link Provider}'s options. */
public final class Arguments {
  private final OptionValues values;

  @SuppressWarnings("UnusedMethod") // Wrappers calls it.
  private Arguments(OptionValues values) {
    this.values = values;
  }

  /** Whether an option was given or has a default. */
  public boolean has(Option<?> option) {
    return values.has(option.name());
  }

  /** The value of an option that {@linkplain #has has one}. */
  @SuppressWarnings("unchecked") // An option's factory chose its type to fit its values.
  public <T> T get(Option<T> option) {
    return (T) values.get(option.name());
  }

  /** The value of an option, or another if it has none. */
  public <T> T get(Option<T> option, T otherwise) {
    return has(option) ? get(option) : otherwise;
  }
}
