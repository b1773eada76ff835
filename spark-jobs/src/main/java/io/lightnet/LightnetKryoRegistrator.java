package io.lightnet;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.serializer.KryoRegistrator;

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
              "engine.result.ResultMask",
              "engine.result.ResultPart",
              "engine.isolated.Superstep$Tally",
              "engine.isolated.VertexState",
              "graph.Diagnostic",
              "graph.EdgeList",
              "graph.GraphPart",
              "graph.IdSet",
              "graph.SortedEdges",
              "input.RequiredEdges$Lack",
              "input.SortedNames$Message",
              "input.block.NameSet",
              "input.block.ParsedSplit",
              "input.block.SplitSummary",
              "input.reader.Split",
              "output.ResultShape",
              "report.Drawing$Piece",
              "report.EdgeTally",
              "study.RunOutcome",
              "study.SmallGraph")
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

  private static Class<?> named(String name) {
    try {
      return Class.forName(name, false, LightnetKryoRegistrator.class.getClassLoader());
    } catch (ClassNotFoundException missing) {
      throw new IllegalStateException("cannot register " + name + " with Kryo", missing);
    }
  }
}
