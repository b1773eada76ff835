/** Spanners of unbalanced bipartite graphs: Grossman and Parter, lemma 2 and section 4.2. */
@NullMarked
package io.lightnet.internal.construction.deterministic.bipartite;

import org.jspecify.annotations.NullMarked;
