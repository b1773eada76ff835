package io.lightnet.internal.input;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.BadInputException;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.input.block.EdgeChunk;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.plan.ReadPlan;
import io.lightnet.internal.input.text.Slice;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/**
 * What became of the edges that {@code --keep} names. They are found in the input by their ends, in
 * either direction, and have the input's weights.
 *
 * @param found the number that the input has
 * @param missing the number that it lacks; one at a vertex that it lacks counts as often as it is
 *     listed
 * @param hash stands for those that were found, in the key of a run
 */
public record RequiredEdges(long found, long missing, long hash) implements Serializable {

  /**
   * A graph with such edges marked.
   *
   * @param warning about the missing ones, if there are any
   */
  public record Marked(LoadedGraph graph, RequiredEdges edges, @Nullable String warning) {}

  /**
   * How to read a file of such edges: like the input's table if that fits it, and else as it is
   * detected.
   */
  public static InputOptions reading(
      String path, @Nullable InputOptions input, Configuration hadoop) {
    InputOptions detected = InputOptions.of(path).withoutWeights();
    if (input == null) {
      return detected;
    }
    try {
      ReadPlan.of(input.forEndsIn(path), hadoop, 1);
      return input.forEndsIn(path);
    } catch (BadInputException spelledOtherwise) {
      return detected;
    }
  }

  /** Marks the edges of an input in a graph, which must outlive the marked one. */
  public static Marked mark(
      JavaSparkContext spark, GraphInput source, LoadedGraph graph, LoadControl control) {
    try (ParsedInput input = source.parse(spark, control)) {
      JavaRDD<VertexNames.Resolved> resolved = graph.names().resolve(input.splits());
      Lack foreign =
          resolved.map(RequiredEdges::atUnknownVertices).collect().stream()
              .reduce(Lack.NONE, Lack::plus);
      JavaRDD<GraphPart> wanted =
          GraphAssembly.ofKnown(resolved, graph.graph().ranges()).graph().parts();
      try {
        JavaRDD<long[]> bits =
            graph
                .graph()
                .parts()
                .zipPartitions(
                    wanted,
                    (part, own) -> List.of(arcsBetweenSameEnds(part.next(), own.next())).iterator())
                .setName("required edges")
                .persist(StorageLevel.MEMORY_AND_DISK());
        LoadedGraph marked = graph.requiring(bits);
        long found = 0;
        long hash = 0;
        Lack lack = foreign;
        for (long[] tally :
            marked
                .graph()
                .parts()
                .zipPartitions(
                    wanted, (part, own) -> List.of(tally(part.next(), own.next())).iterator())
                .collect()) {
          found += tally[0];
          hash += tally[1];
          lack =
              lack.plus(
                  new Lack(
                      tally[2],
                      lack.count() > 0 || tally[2] == 0
                          ? List.of()
                          : graph.names().namesOf((int) tally[3], (int) tally[4])));
        }
        return new Marked(
            marked, new RequiredEdges(found, lack.count(), hash), lack.warning(found));
      } finally {
        wanted.unpersist(false);
      }
    }
  }

  /** A number of missing edges, with the ends of the first. */
  @DefaultSerializer(JavaSerializer.class)
  private record Lack(long count, List<String> ends) implements Serializable {

    static final Lack NONE = new Lack(0, List.of());

    Lack plus(Lack later) {
      return new Lack(count + later.count, count > 0 ? ends : later.ends);
    }

    @Nullable String warning(long found) {
      return count == 0
          ? null
          : String.format(
              Locale.ROOT,
              "Warning: the input lacks %,d of the %,d edges of --keep, such as that between %s and %s; the result lacks them too.",
              count,
              count + found,
              Slice.quoted(ends.get(0)),
              Slice.quoted(ends.get(1)));
    }
  }

  private static Lack atUnknownVertices(VertexNames.Resolved resolved) {
    long count = 0;
    List<String> first = List.of();
    for (EdgeChunk chunk : resolved.split().chunks()) {
      int[] ends = chunk.ends();
      for (int i = 0; i < ends.length; i += 2) {
        boolean unknown =
            Math.min(
                    resolved.idOfKey().applyAsInt(ends[i]),
                    resolved.idOfKey().applyAsInt(ends[i + 1]))
                < 0;
        if (unknown && count++ == 0) {
          first = List.of(resolved.split().name(ends[i]), resolved.split().name(ends[i + 1]));
        }
      }
    }
    return new Lack(count, first);
  }

  /**
   * The number and the hash of a part's marked edges, then the number of the wanted ones that it
   * lacks, and the ends of one.
   */
  private static long[] tally(GraphPart marked, GraphPart wanted) {
    GraphPart required =
        marked.withMarks(null, null).withArcs(Objects.requireNonNull(marked.required()));
    long[] present = arcsBetweenSameEnds(wanted, required);

    long[] tally = {required.edgeCount(), GraphAssembly.hash(required), 0, 0, 0};
    for (int u = wanted.first(); u < wanted.end(); u++) {
      for (int arc = wanted.firstArc(u); arc < wanted.endArc(u); arc++) {
        if (!Bits.has(present, arc) && u < wanted.neighbours()[arc] && tally[2]++ == 0) {
          tally[3] = u;
          tally[4] = wanted.neighbours()[arc];
        }
      }
    }
    return tally;
  }

  /** A bit for each arc of a part whose ends another part joins too, at whatever weight. */
  private static long[] arcsBetweenSameEnds(GraphPart part, GraphPart other) {
    long[] bits = Bits.none(part.arcCount());
    for (int u = part.first(); u < part.end(); u++) {
      int[] theirs = Arrays.copyOfRange(other.neighbours(), other.firstArc(u), other.endArc(u));
      Arrays.sort(theirs);
      for (int arc = part.firstArc(u); arc < part.endArc(u); arc++) {
        if (Arrays.binarySearch(theirs, part.neighbours()[arc]) >= 0) {
          Bits.set(bits, arc);
        }
      }
    }
    return bits;
  }
}
