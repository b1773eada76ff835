package io.lightnet;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.internal.graph.GraphPart;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.serializer.KryoRegistrator;
import org.apache.spark.serializer.KryoSerializer;

/**
 * Registers what lightnet has Spark cache, shuffle, broadcast or collect. Only a session with
 * {@code spark.kryo.registrationRequired} needs it, among the classes of {@code
 * spark.kryo.registrator}.
 */
public final class LightnetKryoRegistrator implements KryoRegistrator {
  /**
   * The Kryo that Spark ships cannot write records. So each of these classes has an annotation that
   * hands it, with all that it holds, to Java serialization, in any session.
   */
  static final List<String> OWN =
      Stream.of(
              "construction.greedy.Batch",
              "construction.greedy.EdgeLayout",
              "construction.greedy.VertexOrder",
              "construction.greedy.VertexOrder$Piece",
              "engine.Gather$Numbered",
              "engine.ResultMask",
              "engine.ResultPart",
              "engine.isolated.Message",
              "engine.isolated.Outbox",
              "engine.isolated.Superstep$Tally",
              "engine.isolated.VertexState",
              "graph.Diagnostic",
              "graph.EdgeList",
              "graph.GraphPart",
              "graph.IdSet",
              "graph.SortedEdges",
              "input.SortedNames$Message",
              "input.block.NameSet",
              "input.block.ParsedSplit",
              "input.block.SplitSummary",
              "output.ResultShape",
              "report.EdgeTally",
              "report.GraphSummary$Trees",
              "report.SpanningForest",
              "verify.Finding")
          .map(name -> "io.lightnet.internal." + name)
          .toList();

  private static final List<String> OF_GRAPHX =
      Stream.of(
              "EdgePartition",
              "RoutingTablePartition",
              "ShippableVertexPartition",
              "VertexAttributeBlock")
          .map(name -> "org.apache.spark.graphx.impl." + name)
          .toList();

  private static final String SETTING = "spark.kryo.registrator";

  /** Spark makes one for each Kryo. */
  public LightnetKryoRegistrator() {}

  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(Object[].class);
    kryo.register(ArrayList.class);
    for (String name : OWN) {
      kryo.register(named(name));
      kryo.register(named(name).arrayType());
    }
    for (String name : OF_GRAPHX) {
      // An application that uses GraphX itself may have chosen a faster way.
      if (kryo.getClassResolver().getRegistration(named(name)) == null) {
        kryo.register(named(name), new JavaSerializer());
      }
    }
  }

  /** Refuses a session that would fail on the first of lightnet's classes. */
  static void requireIfNeeded(SparkConf conf) {
    String own = LightnetKryoRegistrator.class.getName();
    String present = conf.get(SETTING, "");
    // Another registrator may call this one, so the session's Kryo is asked.
    if (SparkEnv.get().serializer() instanceof KryoSerializer serializer
        && conf.getBoolean("spark.kryo.registrationRequired", false)
        && serializer.newKryo().getClassResolver().getRegistration(GraphPart.class) == null) {
      throw new BadInputException(
          "this session requires Kryo registration; start it with %s=%s"
              .formatted(SETTING, present.isBlank() ? own : present + "," + own));
    }
  }

  private static Class<?> named(String name) {
    try {
      return Class.forName(name, false, LightnetKryoRegistrator.class.getClassLoader());
    } catch (ClassNotFoundException missing) {
      throw new IllegalStateException("cannot register " + name + " with Kryo", missing);
    }
  }
}
