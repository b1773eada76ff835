package io.lightnet.internal.input;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.option.OptionDefinition;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.hadoop.conf.Configuration;

/**
 * Finds the ids of the vertices that an option's text names.
 *
 * @param listed by option, the names that stand in for its text
 * @param spelling turns what a user may type for some vertices into their names, as 1.0 into 1
 */
public record VertexLookUp(
    VertexNames names,
    Configuration conf,
    Map<String, List<String>> listed,
    UnaryOperator<List<String>> spelling)
    implements BiFunction<OptionDefinition, String, int[]> {
  private static final String QUOTED = "\"((?:[^\"]++|\"\")*+)\"";
  private static final Pattern LIST_ITEM = Pattern.compile("\\s*" + QUOTED + "\\s*(?=,|$)|[^,]+");
  private static final Pattern QUOTED_LINE = Pattern.compile(QUOTED);

  @Override
  public int[] apply(OptionDefinition option, String text) {
    List<String> wanted =
        listed.containsKey(option.name())
            ? listed.get(option.name())
            : switch ((OptionDefinition.Vertices) option.domain()) {
              case ONE -> List.of(text);
              case LIST -> splitAtCommas(text);
              case FILE -> lines(option, text);
            };
    if (wanted.isEmpty()) {
      throw new BadInputException("--" + option.name() + " names no vertex: '" + text + "'");
    }
    int[] ids = names.idsOf(wanted);
    if (Arrays.stream(ids).anyMatch(id -> id < 0)) {
      int[] respelt = names.idsOf(spelling.apply(wanted));
      Arrays.setAll(ids, i -> ids[i] >= 0 ? ids[i] : respelt[i]);
    }
    for (int i = 0; i < ids.length; i++) {
      if (ids[i] < 0) {
        throw new BadInputException(
            "--%s names '%s', which is no vertex of the input"
                .formatted(option.name(), wanted.get(i)));
      }
    }
    return ids;
  }

  /** Splits at commas; a name that holds one is quoted as in CSV. */
  private static List<String> splitAtCommas(String text) {
    List<String> items = new ArrayList<>();
    for (Matcher item = LIST_ITEM.matcher(text); item.find(); ) {
      items.add(item.group(1) != null ? unescape(item) : item.group().strip());
    }
    return items;
  }

  private List<String> lines(OptionDefinition option, String file) {
    byte[] bytes;
    try (InputStream in =
        InputFile.fileSystem(InputFile.path(file), conf).open(InputFile.path(file))) {
      bytes = in.readAllBytes();
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("cannot read --" + option.name() + ": " + e.getMessage(), e);
    }
    // Only a UTF-16 byte order mark begins with one of these two bytes.
    boolean wide = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
    return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
        .replace(String.valueOf(ByteOrderMark.UTF_BOM), "")
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .map(
            line -> {
              Matcher quoted = QUOTED_LINE.matcher(line);
              return quoted.matches() ? unescape(quoted) : line;
            })
        .toList();
  }

  private static String unescape(Matcher quoted) {
    return quoted.group(1).replace("\"\"", "\"");
  }
}
