package io.lightnet.internal.engine.barrier.exchange;

import io.lightnet.BadInputException;
import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The TCP ports on which the exchange may listen, both ends included. Port 0 is any free one. */
public record PortRange(int first, int last) implements Serializable {
  /** The Spark setting that names the range. */
  public static final String SETTING = "spark.lightnet.exchangePorts";

  /** An ephemeral port. */
  public static final PortRange ANY = new PortRange(0, 0);

  private static final int HIGHEST = 65_535;
  private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,5})\\s*(?:-\\s*(\\d{1,5})\\s*)?");

  /** Reads FIRST-LAST, or one port. */
  public static PortRange parse(String text) {
    Matcher form = FORM.matcher(text);
    if (form.matches()) {
      int first = Integer.parseInt(form.group(1));
      int last = form.group(2) == null ? first : Integer.parseInt(form.group(2));
      if (last == 0 ? first == 0 : 0 < first && first <= last && last <= HIGHEST) {
        return new PortRange(first, last);
      }
    }
    throw new BadInputException(
        "%s must be a range of ports from 1 to %d, such as 41000-41015, not '%s'"
            .formatted(SETTING, HIGHEST, text));
  }

  @Override
  public String toString() {
    return last == 0 ? "any port" : first == last ? "port " + first : "ports " + first + "-" + last;
  }
}
