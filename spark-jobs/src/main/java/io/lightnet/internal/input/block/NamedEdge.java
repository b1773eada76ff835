package io.lightnet.internal.input.block;

import java.io.Serializable;

/** An edge between two vertex names. */
public record NamedEdge(String source, String target, double weight) implements Serializable {}
