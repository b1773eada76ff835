package io.lightnet.internal.rows;

import io.lightnet.internal.input.reader.Split;
import java.util.BitSet;

/**
 * The rows of one split that hold kept edges.
 *
 * @param edges their numbers among the split's edges, from 0 and without loops
 */
record ChosenRows(Split split, BitSet edges) {}
