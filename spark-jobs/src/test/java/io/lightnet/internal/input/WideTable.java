package io.lightnet.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Writes a graph as a table with further columns of measures, ids and codes. */
final class WideTable {

  private WideTable() {}

  private record Column(String name, IntFunction<String> cell) {}

  /**
   * With a header, the further columns stand anywhere. Without one, the number that follows the
   * ends is the weight by definition, so further numbers stand before the ends or after the weight.
   */
  static String write(RandomGraph graph, Random random, boolean headed) {
    List<String> names =
        List.of(
            pick(
                    random,
                    "source target weight",
                    "from to km",
                    "bus0 bus1 length",
                    "Von Nach Strecke",
                    "stop_a stop_b minutes",
                    "left right fare")
                .split(" "));
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < (graph.weighted() ? 3 : 2); i++) {
      int own = i;
      columns.add(new Column(names.get(i), row -> graph.row(graph.edges().get(row)).get(own)));
    }
    List<Column> before = new ArrayList<>();
    List<Column> extras = new ArrayList<>(labels(random));
    Collections.shuffle(extras, random);
    for (Column extra : extras.subList(0, 1 + random.nextInt(3))) {
      boolean number = Character.isDigit(extra.cell.apply(0).charAt(0));
      if (random.nextBoolean() || (number && !headed && !graph.weighted())) {
        before.add(extra);
      } else {
        columns.add(headed ? 2 + random.nextInt(columns.size() - 1) : columns.size(), extra);
      }
    }
    for (String measure :
        List.of("speed", "load").subList(0, graph.weighted() ? random.nextInt(3) : 0)) {
      boolean whole = random.nextBoolean();
      Column extra =
          new Column(
              measure,
              row ->
                  whole
                      ? "" + (10 + random.nextInt(900))
                      : "" + (1 + random.nextInt(9000)) / 100.0);
      columns.add(headed ? 2 + random.nextInt(columns.size() - 1) : columns.size(), extra);
    }
    columns.addAll(0, before);
    String delimiter = pick(random, ",", ";", "\t");
    StringBuilder text = new StringBuilder();
    for (int row = headed ? -1 : 0; row < graph.edges().size(); row++) {
      int at = row;
      text.append(
          columns.stream()
              .map(column -> at < 0 ? column.name : column.cell.apply(at))
              .collect(Collectors.joining(delimiter, "", "\n")));
    }
    return text.toString();
  }

  private static List<Column> labels(Random random) {
    int[] id = {random.nextBoolean() ? 0 : 5000};
    return List.of(
        new Column(pick(random, "id", "link_no"), row -> "" + (id[0] += 1 + random.nextInt(3))),
        new Column("segment", row -> "S" + row),
        new Column("line", row -> pick(random, "Red", "Blue", "Green")),
        new Column("direction", row -> pick(random, "North", "South")),
        new Column(pick(random, "since", "built"), row -> "" + (1950 + random.nextInt(70))),
        new Column("zone", row -> "" + (100 + random.nextInt(3))),
        new Column("surveyed", row -> "2021-03-" + (10 + random.nextInt(18))));
  }

  static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
