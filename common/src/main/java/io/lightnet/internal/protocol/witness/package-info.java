/**
 * A filter that imitates the greedy spanner: it drops an edge on a <i>witness</i>, a path in the
 * spanner so far that is within the stretch. This package holds what its parts share, and all of
 * its {@link io.lightnet.internal.protocol.witness.Tuning}.
 */
@NullMarked
package io.lightnet.internal.protocol.witness;

import org.jspecify.annotations.NullMarked;
