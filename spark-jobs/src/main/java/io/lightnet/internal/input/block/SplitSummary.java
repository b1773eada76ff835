package io.lightnet.internal.input.block;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The little that the driver learns of a split.
 *
 * @param edges the number of edges, with loops and repeats
 * @param selfLoops the number of loops among them
 * @param undirected the number of the others that their format gives no direction
 * @param declared the vertices that a header declared
 * @param numbers the other vertices, if they are small numbers that lie close together
 * @param sample a few of the names
 * @param firstEdges the first few edges
 * @param log what the reader had to say
 */
@DefaultSerializer(JavaSerializer.class)
public record SplitSummary(
    long edges,
    long selfLoops,
    long undirected,
    NumberSet declared,
    @Nullable NumberSet numbers,
    NameSet sample,
    List<NamedEdge> firstEdges,
    SplitLog log)
    implements Serializable {}
