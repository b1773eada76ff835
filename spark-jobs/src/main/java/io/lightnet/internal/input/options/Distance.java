package io.lightnet.internal.input.options;

import io.lightnet.BadInputException;
import java.util.Arrays;
import java.util.Locale;

/** How far apart two points are. */
public enum Distance {
  /** Along a straight line. */
  EUCLIDEAN,
  /** In kilometres on a sphere of the Earth's mean radius. */
  GREAT_CIRCLE;

  /** The one that {@code --distance} names. */
  public static Distance named(String name) {
    return Arrays.stream(values())
        .filter(distance -> distance.label().equalsIgnoreCase(name.replace('_', '-')))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--distance must be euclidean or great-circle, not '" + name + "'"));
  }

  /** Its name in options and reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
