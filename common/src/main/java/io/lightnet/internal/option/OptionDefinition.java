package io.lightnet.internal.option;

import io.lightnet.BadInputException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An option of a construction.
 *
 * @param name the name, without dashes
 * @param help one line for the user
 * @param domain the values that it takes
 * @param fallback the default, as a user would type it
 * @param required whether leaving it out is a mistake
 * @param replaced the names of the options in whose place it stands, if it is given
 */
public record OptionDefinition(
    String name,
    String help,
    Domain domain,
    @Nullable String fallback,
    boolean required,
    List<String> replaced)
    implements Serializable {

  /** An option that may be left out and has no default. */
  public static OptionDefinition of(String name, String help, Domain domain) {
    return new OptionDefinition(name, help, domain, null, false, List.of());
  }

  /** This option with a default. */
  public OptionDefinition withDefault(String value) {
    return new OptionDefinition(name, help, domain, value, false, replaced);
  }

  /** This option, which the user must give. */
  public OptionDefinition mandatory() {
    return new OptionDefinition(name, help, domain, null, true, replaced);
  }

  /** This option as another way to say what some others do. If it is given, they have no value. */
  public OptionDefinition inPlaceOf(List<String> names) {
    String either = help + ", in place of --" + String.join(" and --", names);
    return new OptionDefinition(name, either, domain, fallback, required, names);
  }

  /**
   * Reads a value as an Integer, a Double, a Boolean or a String, or says what is wrong with it.
   */
  public Serializable parse(String text) {
    Serializable value;
    try {
      value = domain.parse(text);
    } catch (NumberFormatException notANumber) {
      value = null;
    }
    if (value == null) {
      throw new BadInputException(
          "--" + name + " must be " + domain.describe() + ", not '" + text + "'");
    }
    return value;
  }

  /** The values that an option takes. */
  public interface Domain extends Serializable {
    /** Returns the value, or null if the text is outside the domain. */
    @Nullable Serializable parse(String text);

    /** Completes the sentence "it must be ...". */
    String describe();
  }

  /** Whole numbers in a closed range. */
  public record Whole(int min, int max) implements Domain {
    @Override
    public @Nullable Integer parse(String text) {
      int value = Integer.parseInt(text.strip());
      return value >= min && value <= max ? value : null;
    }

    @Override
    public String describe() {
      return "a whole number from " + min + " to " + max;
    }
  }

  /** Real numbers in an open range, whose upper end may be infinite. */
  public record Between(double low, double high) implements Domain {
    @Override
    public @Nullable Double parse(String text) {
      double value = new BigDecimal(text.strip()).doubleValue();
      return value > low && value < high ? value : null;
    }

    @Override
    public String describe() {
      return "a number above "
          + plain(low)
          + (Double.isFinite(high) ? " and below " + plain(high) : "");
    }
  }

  /** Finite real numbers from a lower bound on. */
  public record AtLeast(double min) implements Domain {
    @Override
    public @Nullable Double parse(String text) {
      double value = new BigDecimal(text.strip()).doubleValue();
      return value >= min && Double.isFinite(value) ? value : null;
    }

    @Override
    public String describe() {
      return "a number of at least " + plain(min);
    }
  }

  /** One of a few words. */
  public record Choice(List<String> words) implements Domain {
    @Override
    public @Nullable String parse(String text) {
      return words.contains(text) ? text : null;
    }

    @Override
    public String describe() {
      return String.join(" or ", words);
    }
  }

  /** A switch. Off, it has no value, like one that was left out. */
  public record YesOrNo() implements Domain {
    @Override
    public @Nullable Boolean parse(String text) {
      return switch (text.strip().toLowerCase(Locale.ROOT)) {
        case "true", "yes" -> true;
        case "false", "no" -> false;
        default -> null;
      };
    }

    @Override
    public String describe() {
      return "true or false";
    }
  }

  /** Vertices by name, which the job looks up once the graph is loaded. */
  public enum Vertices implements Domain {
    ONE("a vertex's name"),
    LIST("vertex names separated by commas"),
    FILE("a file with a vertex's name on each line");

    private final String description;

    Vertices(String description) {
      this.description = description;
    }

    @Override
    public @Nullable String parse(String text) {
      return text.isEmpty() ? null : text;
    }

    @Override
    public String describe() {
      return description;
    }
  }

  /** A graph whose edges the job marks in the input as required, once that is loaded. */
  public record Edges() implements Domain {
    @Override
    public @Nullable String parse(String text) {
      return text.isEmpty() ? null : text;
    }

    @Override
    public String describe() {
      return "a result folder or a graph file";
    }
  }

  /** Whether the value is a path. */
  public boolean namesFile() {
    return domain == Vertices.FILE || domain instanceof Edges;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
