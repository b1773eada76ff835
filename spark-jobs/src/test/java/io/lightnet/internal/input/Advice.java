package io.lightnet.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The flags that a message offers, as a user would copy them. */
public final class Advice {
  private static final String FLAG = "--[a-z-]+(?: (?!if |or |--)(?:'[^']*'|[^\\s;]*[^\\s;,.]))?";
  private static final Pattern OFFER =
      Pattern.compile("(?:[Gg]ive| or) (" + FLAG + "(?: " + FLAG + ")*)");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  private Advice() {}

  public static List<List<String>> in(String message) {
    return OFFER
        .matcher(message)
        .results()
        .map(
            offer ->
                WORD.matcher(offer.group(1))
                    .results()
                    .map(word -> word.group(1) != null ? word.group(1) : word.group())
                    .toList())
        .toList();
  }

  /** What each offer reads; it fails if one is refused. */
  static List<Read> follow(Path file, String message) {
    return in(message).stream().map(flags -> Read.of(file, flags.toArray(String[]::new))).toList();
  }
}
