/** The construction {@code weighted-bfs}. */
@NullMarked
package io.lightnet.internal.construction.weightedbfs;

import org.jspecify.annotations.NullMarked;
