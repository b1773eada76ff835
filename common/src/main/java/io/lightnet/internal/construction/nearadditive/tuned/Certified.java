package io.lightnet.internal.construction.nearadditive.tuned;

import io.lightnet.congest.State.PortSet;

/** A subgraph in which every distance d is at most (1 + epsilon) d + beta. */
public record Certified(PortSet edges, double beta) {}
