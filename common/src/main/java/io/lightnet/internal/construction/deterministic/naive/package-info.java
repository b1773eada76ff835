/** Clustering by a greedy selection: Grossman and Parter, section 4.1. */
@NullMarked
package io.lightnet.internal.construction.deterministic.naive;

import org.jspecify.annotations.NullMarked;
