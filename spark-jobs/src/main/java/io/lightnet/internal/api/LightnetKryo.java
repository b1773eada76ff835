package io.lightnet.internal.api;

import io.lightnet.BadInputException;
import io.lightnet.LightnetKryoRegistrator;
import io.lightnet.internal.graph.GraphPart;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.serializer.KryoSerializer;

/** Whether a session's Kryo can write lightnet's classes. */
final class LightnetKryo {
  private static final String SETTING = "spark.kryo.registrator";

  private LightnetKryo() {}

  /** Refuses a session that would fail on the first of lightnet's classes. */
  static void requireRegistrator(SparkConf conf) {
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
}
