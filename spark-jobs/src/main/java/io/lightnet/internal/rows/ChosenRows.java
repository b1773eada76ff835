package io.lightnet.internal.rows;

import io.lightnet.internal.input.reader.Split;
import java.util.BitSet;

/**
 * The rows of one split that hold kept edges.
 *
 * @param numbers their numbers from 0 among the split's edges and loops
 */
record ChosenRows(Split split, BitSet numbers) {}
