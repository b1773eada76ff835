package io.lightnet.internal.job;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.internal.construction.Construction;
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
    Construction construction,
    String key,
    String formerKey)
    implements Serializable {
  /** A plan whose key has always been the same. */
  public Plan(
      String name, Map<String, Serializable> parameters, Construction construction, String key) {
    this(name, parameters, construction, key, key);
  }
}
