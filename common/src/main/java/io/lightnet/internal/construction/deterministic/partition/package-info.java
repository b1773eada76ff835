/** Edge-disjoint trees and the balanced partitioning lemma: Grossman and Parter, lemma 9. */
@NullMarked
package io.lightnet.internal.construction.deterministic.partition;

import org.jspecify.annotations.NullMarked;
