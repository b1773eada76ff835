package io.lightnet.internal.construction.nearadditive;

import io.lightnet.congest.State.PortSet;

/** A subgraph in which every distance d is at most (1 + epsilon) d + beta. */
record Certified(PortSet edges, double beta) {}
