/** The construction {@code bipartite-spanner}. */
@NullMarked
package io.lightnet.internal.construction.bipartite;

import org.jspecify.annotations.NullMarked;
