package io.lightnet.internal.job;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.report.RunReport;
import java.io.Serializable;
import java.util.Map;

/**
 * What to build on one particular graph.
 *
 * @param name the construction's name in the report
 * @param parameters its options in the report
 * @param key stands for the construction with all of its parameters, in the key of a checkpoint
 * @param formerKey the same for the {@link FormerOptions}
 */
@DefaultSerializer(JavaSerializer.class)
public record Plan(
    String name,
    Map<String, Serializable> parameters,
    Buildable construction,
    RunReport.About about,
    String key,
    String formerKey)
    implements Serializable {
  /** A plan without an entry, whose key has always been the same. */
  public Plan(
      String name, Map<String, Serializable> parameters, Buildable construction, String key) {
    this(
        name,
        parameters,
        construction,
        new RunReport.About("", construction.coversAllPairs(), null),
        key,
        key);
  }

  /** The same plan under another key. */
  public Plan withKey(String other) {
    return new Plan(name, parameters, construction, about, other, other);
  }
}
