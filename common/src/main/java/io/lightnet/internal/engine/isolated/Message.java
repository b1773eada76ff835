package io.lightnet.internal.engine.isolated;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/** A message under way. Nobody changes its words once the sender's turn is over. */
@DefaultSerializer(JavaSerializer.class)
public record Message(int sender, int tag, long[] words) implements Serializable {}
