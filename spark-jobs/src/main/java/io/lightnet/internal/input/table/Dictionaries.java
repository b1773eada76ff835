package io.lightnet.internal.input.table;

import io.lightnet.internal.input.reader.AttributedEdges;
import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.table.Candidate.Support;
import io.lightnet.internal.input.text.Slice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** The attributes that NetworkX writes after an edge, as in {@code a b {'length': 2.5}}. */
final class Dictionaries {
  private static final Pattern ENTRY =
      Pattern.compile(
          "[{,]\\s*+(?:'([^']{1,200}+)'|\"++([^\"]{1,200}+)\"++)\\s*+:\\s*+(?:[\\w.]++\\()?['\"]*+([^,})\\s'\"]*+)");

  private Dictionaries() {}

  /** The start of each value in a line, by its key. */
  static Map<String, String> entries(String line) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (Matcher entry = ENTRY.matcher(line); entry.find(); ) {
      entries.putIfAbsent(entry.group(1) != null ? entry.group(1) : entry.group(2), entry.group(3));
    }
    return entries;
  }

  /** The answers to the question which key is the weight. */
  static List<Candidate> candidates(TableFile table, Reading earlier) {
    String flag = table.options().columns();
    if (table.source().weights.ignored() || (flag != null && EdgeColumns.parts(flag).size() == 2)) {
      return Candidate.only(earlier);
    }
    List<Map<String, String>> rows = rows(table);
    List<String> keys = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    if (flag != null) {
      int found = ColumnNames.find(keys, EdgeColumns.parts(flag).get(2));
      return Candidate.only(
          earlier.withAttribute(
              found == ColumnNames.NONE ? EdgeColumns.parts(flag).get(2) : keys.get(found)));
    }
    List<String> best = ColumnNames.weights(keys);
    if (best.isEmpty()) {
      best =
          numericKeys(table).stream()
              .filter(key -> rows.stream().allMatch(row -> row.containsKey(key)))
              .filter(key -> ColumnNames.mayBeWeightAttribute(key, numbers(rows, key)))
              .toList();
    }
    if (best.isEmpty()
        || (best.size() == 1 && !ColumnNames.mayBeCode(best.get(0), numbers(rows, best.get(0))))) {
      return Candidate.only(earlier.withAttribute(best.isEmpty() ? null : best.get(0)));
    }
    String evidence = EdgeColumns.doubt(best.stream().map(Slice::quoted).toList());
    long line = table.firstLine();
    List<Candidate> candidates = new ArrayList<>();
    best.forEach(
        key ->
            candidates.add(
                new Candidate(
                    earlier.withAttribute(key),
                    Support.PLAUSIBLE,
                    "the weight is " + Slice.quoted(key),
                    AttributedEdges.flagFor(key),
                    evidence,
                    line)));
    candidates.add(
        new Candidate(
            earlier, Support.PLAUSIBLE, "every weight is 1", "--unweighted", evidence, line));
    return candidates;
  }

  /** The keys that have a number in the first rows. */
  static List<String> numericKeys(TableFile table) {
    return rows(table).stream()
        .flatMap(row -> row.entrySet().stream())
        .filter(entry -> !Double.isNaN(Slice.of(entry.getValue()).number()))
        .map(Map.Entry::getKey)
        .distinct()
        .toList();
  }

  private static List<Map<String, String>> rows(TableFile table) {
    return table.rows().stream().map(row -> entries(row.text())).toList();
  }

  private static DoubleStream numbers(List<Map<String, String>> rows, String key) {
    return rows.stream().mapToDouble(row -> Slice.of(row.getOrDefault(key, "")).number());
  }
}
