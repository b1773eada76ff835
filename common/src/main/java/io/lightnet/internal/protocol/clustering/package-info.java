/** Grossman and Parter's deterministic clustering, and their spanner of bipartite graphs. */
@NullMarked
package io.lightnet.internal.protocol.clustering;

import org.jspecify.annotations.NullMarked;
